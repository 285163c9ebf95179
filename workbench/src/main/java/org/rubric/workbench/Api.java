package org.rubric.workbench;

import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.UnreadableFileException;
import org.rubric.workbench.project.ChangedOnDiskException;
import org.rubric.workbench.server.Body;
import org.rubric.workbench.server.Operations;
import org.rubric.workbench.server.Reply;

/** Finds the operation that a request names, and turns what it refuses into an error that the page can show. */
final class Api implements Operations {
    private final Session session;
    private final Map<String, Function<Body, Object>> operations = new HashMap<>();

    Api(Session session, WorkbenchOptions options) {
        this.session = session;
        new FileOperations(session, options.examples()).addTo(operations);
        new EditorOperations(session).addTo(operations);
        new PreviewOperations(session).addTo(operations);
        new ResultOperations(session, options.version()).addTo(operations);
    }

    @Override
    public Reply call(String name, Body request) {
        Function<Body, Object> operation = operations.get(name);
        return operation == null
                ? Reply.error(404, "the workbench has no operation " + name)
                : attempt(() -> operation.apply(request));
    }

    @Override
    public Reply receive(String batch, String name, long size, InputStream content) {
        return attempt(() -> {
            session.scratch().requireRoom(name, size);
            session.scratch().receive(batch, name, content);
            return Map.of();
        });
    }

    private static Reply attempt(Supplier<Object> operation) {
        try {
            Object result = operation.get();
            return result instanceof Reply reply ? reply : Reply.json(result);
        } catch (RuntimeException | StackOverflowError thrown) {
            Throwable failure =
                    thrown instanceof CompletionException && thrown.getCause() != null ? thrown.getCause() : thrown;
            String message = String.valueOf(failure.getMessage());
            if (failure instanceof ChangedOnDiskException) {
                return Reply.error(409, message);
            } else if (failure instanceof InvalidValueException
                    || failure instanceof UnreadableFileException
                    || failure instanceof CancellationException) {
                return Reply.error(400, message);
            }
            return Reply.error(
                    500,
                    "Rubric failed because of a bug: " + failure + ", at "
                            + Stream.of(failure.getStackTrace())
                                    .findFirst()
                                    .map(Object::toString)
                                    .orElse("an unknown place")
                            + ". Please report it.");
        }
    }
}
