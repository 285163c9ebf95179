package org.rubric.launcher.lsp;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** Handles {@code initialize}, {@code shutdown} and {@code exit}, and tells the editor what the server can do. */
final class Server implements LanguageServer, WorkspaceService {
    private static final String WATCH = "workspace/didChangeWatchedFiles";

    private final String version;
    private final Supplier<LanguageClient> client;
    private final Runnable exit;
    private final BackgroundChecker checks;
    private final DocumentService documents;
    private boolean watchesFiles;

    Server(String version, Supplier<LanguageClient> client, Runnable exit) {
        Workspace workspace = new Workspace();
        this.version = version;
        this.client = client;
        this.exit = exit;
        this.checks = new BackgroundChecker(workspace, found -> client.get().publishDiagnostics(found));
        this.documents = new DocumentService(workspace, checks);
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        Optional<ClientCapabilities> editor = Optional.ofNullable(params.getCapabilities());
        watchesFiles = editor.map(ClientCapabilities::getWorkspace)
                .map(able -> able.getDidChangeWatchedFiles())
                .map(able -> able.getDynamicRegistration())
                .orElse(false);
        documents.markParametersByOffsets(editor.map(ClientCapabilities::getTextDocument)
                .map(able -> able.getSignatureHelp())
                .map(able -> able.getSignatureInformation())
                .map(able -> able.getParameterInformation())
                .map(able -> able.getLabelOffsetSupport())
                .orElse(false));

        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(true);
        ServerCapabilities capabilities = new ServerCapabilities();
        capabilities.setTextDocumentSync(sync);
        capabilities.setCompletionProvider(new CompletionOptions(false, List.of(".", "@", "$", "/", "\"", "'")));
        capabilities.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ",")));
        capabilities.setHoverProvider(true);
        capabilities.setCodeActionProvider(true);
        capabilities.setDefinitionProvider(true);
        return CompletableFuture.completedFuture(new InitializeResult(capabilities, new ServerInfo("rubric", version)));
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // If the editor refuses, saving a file still has it checked again.
    public void initialized(InitializedParams params) {
        if (watchesFiles) {
            DidChangeWatchedFilesRegistrationOptions files = new DidChangeWatchedFilesRegistrationOptions(
                    List.of(new FileSystemWatcher(Either.forLeft("**/*.{json,yaml,yml,formula,signal,condition}"))));
            client.get().registerCapability(new RegistrationParams(List.of(new Registration(WATCH, WATCH, files))));
        }
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        params.getChanges().stream()
                .flatMap(change -> Stream.ofNullable(Workspace.path(change.getUri())))
                .forEach(checks::changed);
    }

    /** The server has no settings. */
    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {}

    /** The server writes no trace. */
    @Override
    public void setTrace(SetTraceParams params) {}

    @Override
    public TextDocumentService getTextDocumentService() {
        return documents;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return this;
    }

    @Override
    public CompletableFuture<@Nullable Object> shutdown() {
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        exit.run();
    }

    void finish() {
        checks.close();
    }
}
