package org.rubric.toolkit.input;

/** Says that a table holds other data than the reader looks for. That is an error only if the user named the file. */
public final class UnrelatedTableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UnrelatedTableException(String message) {
        super(message);
    }
}
