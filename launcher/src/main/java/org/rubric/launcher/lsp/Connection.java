package org.rubric.launcher.lsp;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.rubric.launcher.console.Console;
import org.rubric.toolkit.text.Display;

/** Connects a server to standard input and output. */
public final class Connection {
    private static final Logger LIBRARY = Logger.getLogger("org.eclipse.lsp4j");

    private Connection() {}

    /** Serves until the editor says {@code exit} or disconnects. Returns whether the editor asked for a shutdown first. */
    public static boolean serve(Console console, String version) {
        CompletableFuture<LanguageClient> client = new CompletableFuture<>();
        CompletableFuture<Boolean> ended = new CompletableFuture<>();
        Server server = new Server(version, client::join, () -> ended.complete(true));
        Lifecycle lifecycle = new Lifecycle();
        ExecutorService reader = Executors.newSingleThreadExecutor();
        Launcher<LanguageClient> launcher = new LSPLauncher.Builder<LanguageClient>()
                .setLocalService(server)
                .setRemoteInterface(LanguageClient.class)
                .setInput(console.in())
                .setOutput(new Messages(console))
                .setExecutorService(reader)
                .wrapMessages(lifecycle::guard)
                .setExceptionHandler(Connection::refusal)
                .create();
        client.complete(launcher.getRemoteProxy());

        Handler log = new PlainLog(console);
        LIBRARY.setUseParentHandlers(false);
        LIBRARY.addHandler(log);
        try {
            Future<Void> listening = launcher.startListening();
            // There is one thread, so it reaches this task only when the input has ended.
            reader.execute(() -> ended.complete(true));
            ended.join();
            listening.cancel(false);
            server.finish();
            return lifecycle.isShutDown();
        } finally {
            reader.shutdown();
            LIBRARY.removeHandler(log);
        }
    }

    private static ResponseError refusal(Throwable failure) {
        if (failure instanceof ResponseErrorException refused) {
            return refused.getResponseError();
        } else if (failure instanceof UnsupportedOperationException) {
            return new ResponseError(ResponseErrorCode.MethodNotFound, "Rubric does not offer this", null);
        }
        return failure.getCause() != null
                ? refusal(failure.getCause())
                : new ResponseError(
                        ResponseErrorCode.InternalError, "Rubric failed because of a bug: " + failure, null);
    }

    /** The library writes whole messages in UTF-8, and flushes after each. */
    private static final class Messages extends ByteArrayOutputStream {
        private final Console console;

        Messages(Console console) {
            this.console = console;
        }

        @Override
        public synchronized void flush() throws IOException {
            console.out().write(buf, count);
            reset();
            console.flush();
        }
    }

    /** Reports each message that cannot be understood in one line, with no stack trace. */
    private static final class PlainLog extends Handler {
        private final Console console;

        PlainLog(Console console) {
            this.console = console;
        }

        @Override
        public void publish(LogRecord entry) {
            if (entry.getLevel().intValue() >= Level.WARNING.intValue()) {
                console.error(Display.cut(Display.line(String.valueOf(entry.getMessage())), 300));
            }
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
