package org.rubric.toolkit.input;

/** A row has no place in a casebook, because of what one of its key cells says. */
public final class MisplacedRowException extends RuntimeException {
    private final int column;

    /** Takes the column that is at fault, or -1 if the file lacks it. */
    public MisplacedRowException(int column, String message) {
        super(message, null, false, false);
        this.column = column;
    }

    public int column() {
        return column;
    }
}
