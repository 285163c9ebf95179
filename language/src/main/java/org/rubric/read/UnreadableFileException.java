package org.rubric.read;

import static java.util.Objects.requireNonNull;

/** A file that cannot be used at all. The message names the file and the cause. */
public final class UnreadableFileException extends RuntimeException {
    public UnreadableFileException(String message) {
        super(message);
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
