package org.rubric.toolkit.text;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;

/** The stream that results go to could not be written. */
public final class OutputException extends RuntimeException {
    private final String reason;

    public OutputException(IOException cause) {
        super(cause);
        this.reason = String.valueOf(cause.getMessage());
    }

    public String reason() {
        return reason;
    }

    /** Whether the reader left, as {@code head} does, which is not an error. A full disk is an error. */
    public boolean isClosedPipe() {
        return reason.contains("pipe") || reason.equals(closedPipeReason());
    }

    /** Java gives no error number, only the system's words in the user's language. This finds out what they are. */
    private static String closedPipeReason() {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return "";
        } catch (IOException e) {
            return String.valueOf(e.getMessage());
        }
    }
}
