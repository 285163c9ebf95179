package org.rubric.launcher.listing;

/** A row has no place in the design. */
final class MisfitException extends RuntimeException {
    private final int column;

    /** Takes the column that is at fault, or -1 if the file lacks it. */
    MisfitException(int column, String message) {
        super(message);
        this.column = column;
    }

    int column() {
        return column;
    }
}
