package org.rubric.launcher.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.rubric.syntax.Diagnostic;
import org.rubric.syntax.Diagnostics;
import org.rubric.toolkit.editing.DocumentKind;

/**
 * Checks open files on a thread of its own, and publishes what it finds. The next check covers all edits that
 * arrive during one, so no timer is needed and no queue builds up.
 */
final class BackgroundChecker implements AutoCloseable {
    private final Workspace workspace;
    private final Consumer<PublishDiagnosticsParams> editor;
    private final ExecutorService thread = Executors.newSingleThreadExecutor();
    private final Set<Path> changed = ConcurrentHashMap.newKeySet();

    /** The last check of each open file. Only the checking thread uses it. */
    private final Map<Path, Result> results = new LinkedHashMap<>();

    /** The problems that the editor was last sent, by file. Only the checking thread uses it. */
    private final Map<Path, List<Diagnostic>> shown = new LinkedHashMap<>();

    /** The check of one file, with an entry for it and for each other file that it tried to read. */
    private record Result(Workspace.Document document, Map<Path, List<Diagnostic>> problems) {}

    BackgroundChecker(Workspace workspace, Consumer<PublishDiagnosticsParams> editor) {
        this.workspace = workspace;
        this.editor = editor;
    }

    /** The file was opened, edited, closed, or changed on disk. */
    void changed(Path path) {
        changed.add(path);
        thread.execute(this::catchUp);
    }

    /** The problems in a file, once every edit so far is checked. */
    CompletableFuture<List<Diagnostic>> problemsIn(Path path) {
        return CompletableFuture.supplyAsync(() -> gather(path), thread);
    }

    private void catchUp() {
        Set<Path> edited = new LinkedHashSet<>(changed);
        changed.removeAll(edited);
        Set<Path> due = new LinkedHashSet<>(edited);
        results.forEach((path, result) -> {
            if (!Collections.disjoint(result.problems().keySet(), edited)) {
                due.add(path);
            }
        });
        due.forEach(results::remove);
        for (Path path : due) {
            Workspace.Document document = workspace.get(path);
            DocumentKind kind = document == null ? DocumentKind.OTHER : DocumentKind.of(path, document.source());
            if (document != null && kind != DocumentKind.OTHER) {
                results.put(path, check(kind, document));
                // The file that is being typed is published first, before the files that name it are checked.
                publish(path);
            }
        }
        Set<Path> all = new LinkedHashSet<>(shown.keySet());
        results.values().forEach(result -> all.addAll(result.problems().keySet()));
        for (Path path : all) {
            if (!gather(path).equals(shown.getOrDefault(path, List.of()))) {
                publish(path);
            }
        }
    }

    private Result check(DocumentKind kind, Workspace.Document document) {
        Map<Path, List<Diagnostic>> problems = new LinkedHashMap<>();
        problems.put(document.path(), new ArrayList<>());
        Diagnostics diagnostics = new Diagnostics();
        try {
            kind.check(
                    document.path(),
                    other -> {
                        problems.putIfAbsent(other.normalize(), new ArrayList<>());
                        return other.equals(document.path()) ? document.source() : workspace.read(other);
                    },
                    diagnostics);
        } catch (RuntimeException | StackOverflowError e) {
            // Without a message, the file would seem to have no problems.
            String message = "Rubric failed because of a bug, so this file is not fully checked: " + e;
            diagnostics.error("internal", document.source().span(0, 0), message, "please report it");
        }
        diagnostics
                .list()
                .forEach(problem -> problems.computeIfAbsent(Workspace.path(problem.span()), path -> new ArrayList<>())
                        .add(problem));
        return new Result(document, problems);
    }

    /** A survey's problems are found by its own check, and again by that of each collection that names it. */
    private List<Diagnostic> gather(Path path) {
        Set<List<Object>> seen = new HashSet<>();
        return results.values().stream()
                .flatMap(result -> result.problems().getOrDefault(path, List.of()).stream())
                .filter(problem ->
                        seen.add(List.of(problem.span().inFile().start(), problem.code(), problem.sentence())))
                .toList();
    }

    private void publish(Path path) {
        Result own = results.get(path);
        List<Diagnostic> problems = gather(path);
        shown.compute(path, (key, old) -> problems.isEmpty() ? null : problems);
        editor.accept(new PublishDiagnosticsParams(
                workspace.uri(path),
                problems.stream().map(ProtocolReplies::diagnostic).toList(),
                own == null ? null : own.document().version()));
    }

    /** Gives the checks that are already waiting some time to finish. */
    @Override
    public void close() {
        CompletableFuture.runAsync(thread::shutdown, thread).join();
    }
}
