package org.rubric.launcher.lsp;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;
import org.rubric.toolkit.completion.Cursor;
import org.rubric.toolkit.editing.EditorCursor;

/** Follows an editor's edits, and answers its questions about a place in a file. */
final class DocumentService implements TextDocumentService {
    private final Workspace workspace;
    private final BackgroundChecker checks;
    private boolean marksParametersByOffsets;

    DocumentService(Workspace workspace, BackgroundChecker checks) {
        this.workspace = workspace;
        this.checks = checks;
    }

    void markParametersByOffsets(boolean able) {
        marksParametersByOffsets = able;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem item = params.getTextDocument();
        Path path = Workspace.path(item.getUri());
        if (path != null) {
            workspace.put(new Workspace.Document(item.getUri(), item.getVersion(), path, item.getText()));
            checks.changed(path);
        }
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        Workspace.Document document = workspace.get(params.getTextDocument().getUri());
        if (document == null) {
            return;
        }
        String text = document.source().text();
        for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
            Range range = change.getRange();
            text = range == null
                    ? change.getText()
                    : text.substring(0, LinePositions.offset(text, range.getStart()))
                            + change.getText()
                            + text.substring(LinePositions.offset(text, range.getEnd()));
        }
        int version = requireNonNullElse(params.getTextDocument().getVersion(), document.version());
        workspace.put(new Workspace.Document(document.uri(), version, document.path(), text));
        checks.changed(document.path());
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        Workspace.Document document = workspace.get(params.getTextDocument().getUri());
        if (document != null) {
            workspace.close(document.path());
            checks.changed(document.path());
        }
    }

    /** If the editor does not watch files, saving this file is how the user gets the files that it names read again. */
    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        Optional.ofNullable(Workspace.path(params.getTextDocument().getUri())).ifPresent(checks::changed);
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return CompletableFuture.completedFuture(Either.forLeft(
                editorCursor(params).map(ProtocolReplies::completions).orElse(List.of())));
    }

    @Override
    public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
        return CompletableFuture.completedFuture(
                meaning(params).map(ProtocolReplies::hover).orElse(null));
    }

    @Override
    public CompletableFuture<@Nullable SignatureHelp> signatureHelp(SignatureHelpParams params) {
        return CompletableFuture.completedFuture(editorCursor(params)
                .map(editorCursor -> editorCursor.cursor().usage())
                .map(usage -> ProtocolReplies.signature(usage, marksParametersByOffsets))
                .orElse(null));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return CompletableFuture.completedFuture(Either.forLeft(meaning(params)
                .map(meaning -> meaning.word().declared())
                .map(span -> new Location(workspace.uri(Workspace.path(span)), LinePositions.range(span)))
                .stream()
                .toList()));
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        Workspace.Document document = workspace.get(params.getTextDocument().getUri());
        List<String> only = params.getContext().getOnly();
        if (document == null || (only != null && !only.contains(CodeActionKind.QuickFix))) {
            return CompletableFuture.completedFuture(List.of());
        }
        return checks.problemsIn(document.path())
                .thenApply(problems -> QuickFixes.of(document, problems, params.getRange()).stream()
                        .map(Either::<Command, CodeAction>forRight)
                        .toList());
    }

    private Optional<Cursor.Meaning> meaning(TextDocumentPositionParams params) {
        return editorCursor(params).map(editorCursor -> editorCursor.cursor().meaning());
    }

    private Optional<EditorCursor> editorCursor(TextDocumentPositionParams params) {
        return Optional.ofNullable(workspace.get(params.getTextDocument().getUri()))
                .map(document -> EditorCursor.find(
                        document.path(),
                        document.source(),
                        LinePositions.offset(document.source().text(), params.getPosition()),
                        workspace::read));
    }
}
