package org.rubric.toolkit.input.mapped;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Item;
import org.rubric.model.study.Owner;
import org.rubric.model.study.Study;
import org.rubric.model.study.Table;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.input.CasebookAssembler;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.input.table.Row;
import org.rubric.toolkit.input.table.TableFile;

/** Reads all of a study's tables, several at a time, and makes a subject's casebook from them when it is asked for. */
final class TableImport {
    private static final long PROGRESS_MILLISECONDS = 150;

    private final Study study;
    private final InputListener listener;
    private final Map<String, String> sitesBySubject = new HashMap<>();
    private final List<StoredTable> tables = new ArrayList<>();
    private final Set<String> subjects = new LinkedHashSet<>();
    private final Map<Path, FileNotes> notesByFile = new LinkedHashMap<>();

    private record Surveyed(TableFile file, TableLayout layout, AtomicLong rowsRead) {}

    TableImport(Study study, InputListener listener, List<TableSource> sources) {
        this.study = study;
        this.listener = listener;
        List<Surveyed> surveyed = new ArrayList<>();
        try {
            sources.forEach(source -> surveyed.add(survey(source)));
            noteUnfilledItems(surveyed.stream().map(Surveyed::layout).toList());
            sitesBySubject.values().stream()
                    .distinct()
                    .filter(site -> !study.settings().sites().containsKey(site))
                    .sorted()
                    .forEach(site ->
                            listener.note("site " + site + " is not under sites:, so it has the study's time zone"));
            store(surveyed);
        } finally {
            surveyed.forEach(table -> table.file().close());
        }
        tables.forEach(table -> subjects.addAll(table.subjects()));
    }

    /** Looks at each header first, so that a missing column stops the run before it has given anything. */
    private Surveyed survey(TableSource source) {
        // Tables are read side by side, so their notes wait, to be given in the order of the tables.
        TableFile file = source.open(notesByFile.computeIfAbsent(source.file().path(), path -> new FileNotes()));
        try {
            TableLayout layout = new TableLayout(study.schedule(), source.table(), file);
            file.setSubjectColumn(layout.column(Table.Key.SUBJECT));
            if (layout.has(Table.Key.SITE) && !study.settings().sites().isEmpty()) {
                findSites(source, layout);
            }
            return new Surveyed(file, layout, new AtomicLong());
        } catch (UnreadableFileException e) {
            file.close();
            throw e;
        }
    }

    /** A datetime is read in its site's zone, and the table that gives the site may come after it. */
    private void findSites(TableSource source, TableLayout layout) {
        try (TableFile file = source.open(note -> {})) {
            file.setSubjectColumn(layout.column(Table.Key.SUBJECT));
            file.readOnly(layout.column(Table.Key.SUBJECT), layout.column(Table.Key.SITE));
            for (Row row = file.next(); row != null; row = file.next()) {
                if (file.misfit(row) == null
                        && !layout.cell(row, Table.Key.SITE).isEmpty()) {
                    sitesBySubject.putIfAbsent(layout.cell(row, Table.Key.SUBJECT), layout.cell(row, Table.Key.SITE));
                }
            }
        }
    }

    private void store(List<Surveyed> surveyed) {
        ExecutorService readers =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            List<CompletableFuture<StoredTable>> stored = surveyed.stream()
                    .map(table -> CompletableFuture.supplyAsync(
                            () -> new StoredTable(
                                    table.file(),
                                    table.layout(),
                                    subject -> emptyCasebook(subject).siteZone(),
                                    table.rowsRead()),
                            readers))
                    .toList();
            for (int i = 0; i < stored.size(); i++) {
                Surveyed table = surveyed.get(i);
                String activity = "Reading " + table.file().path().getFileName();
                tables.add(await(stored.get(i), activity, table.rowsRead()));
            }
            notesByFile.values().forEach(notes -> notes.tell(listener));
        } finally {
            readers.shutdownNow();
        }
    }

    /** Waits for a table that another thread reads, and meanwhile reports how many rows it has read. */
    private StoredTable await(CompletableFuture<StoredTable> table, String activity, AtomicLong rowsRead) {
        while (!table.isDone()) {
            listener.progress(activity, rowsRead.get(), "row");
            table.handle((stored, failure) -> true)
                    .completeOnTimeout(false, PROGRESS_MILLISECONDS, TimeUnit.MILLISECONDS)
                    .join();
        }
        return table.join();
    }

    /** In the order in which they first appear. */
    Set<String> subjects() {
        return subjects;
    }

    /** Gives every fault, by table and row. Many show only in a casebook, so this makes each, and lets it go. */
    void tellFaults(Consumer<Outcome> receiver) {
        record Found(int table, Fault fault) {}
        // A file that fills several forms is read for each, and each reading finds the rows that fit no form.
        Set<Map<String, Object>> placesTold = new HashSet<>();
        Stream<Found> ofNoSubject = IntStream.range(0, tables.size())
                .boxed()
                .flatMap(table -> tables.get(table).faults().stream().map(fault -> new Found(table, fault)))
                .filter(found -> placesTold.add(
                        tables.get(found.table()).layout().place(found.fault().row(), -1)));
        List<Found> ofSubjects = List.copyOf(subjects).parallelStream()
                .<Found>mapMulti((subject, found) -> {
                    Casebook casebook = emptyCasebook(subject);
                    for (int i = 0; i < tables.size(); i++) {
                        int table = i;
                        tables.get(table).fill(casebook, fault -> found.accept(new Found(table, fault)));
                    }
                })
                .toList();
        Stream.concat(ofNoSubject, ofSubjects.stream())
                .sorted(Comparator.comparingInt(Found::table)
                        .thenComparingLong(found -> found.fault().row()))
                .forEach(found ->
                        receiver.accept(outcome(tables.get(found.table()).layout(), found.fault())));
    }

    private static Outcome outcome(TableLayout layout, Fault fault) {
        if (fault instanceof Fault.OfRow of) {
            return Outcome.dataError(of.subject(), of.target(), of.message(), layout.place(of.row(), of.column()));
        }
        throw ((Fault.OfFile) fault).refusal();
    }

    /** Makes a subject's casebook anew. Many threads may call it at once. */
    Casebook casebook(String subject) {
        Casebook casebook = emptyCasebook(subject);
        tables.forEach(table -> table.fill(casebook, alreadyTold -> {}));
        return casebook;
    }

    private Casebook emptyCasebook(String subject) {
        Casebook casebook = new Casebook(study, subject);
        casebook.setField(Owner.SITE, Owner.NAME, sitesBySubject.getOrDefault(subject, ""));
        return casebook;
    }

    private void noteUnfilledItems(List<TableLayout> layouts) {
        Set<Item> filled = layouts.stream()
                .flatMap(layout -> layout.columns().stream())
                .flatMap(column -> column.meaning().isValue()
                        ? Stream.ofNullable(column.meaning().item())
                        : Stream.empty())
                .collect(Collectors.toSet());
        layouts.stream()
                .map(TableLayout::form)
                .distinct()
                .forEach(form -> CasebookAssembler.noteUnfilledItems(form, filled, listener));
    }
}
