package org.rubric.toolkit.input.mapped;

import org.jspecify.annotations.Nullable;
import org.rubric.read.UnreadableFileException;

/** Something wrong in a table. Faults are found in any order, and told in the order of their rows. */
sealed interface Fault {
    long row();

    /**
     * One after which the other rows go on.
     *
     * @param column its index, or -1
     */
    record OfRow(
            long row,
            int column,
            @Nullable String subject,
            @Nullable String target,
            String message) implements Fault {}

    /** One that ends the run. */
    record OfFile(long row, UnreadableFileException refusal) implements Fault {}
}
