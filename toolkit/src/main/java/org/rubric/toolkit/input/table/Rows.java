package org.rubric.toolkit.input.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** The rows of a file or sheet from its top, numbered as a spreadsheet shows them. */
interface Rows extends AutoCloseable {
    /** The next row, which may be empty, or null past the last. */
    @Nullable
    Row next();

    /** From now on, the cells of the columns with a flag may be given as empty, unless the row would then look so. */
    default void skip(boolean[] columns) {}

    @Override
    void close();

    /** Closes what rows were read from. */
    static void close(Closeable source) {
        try {
            source.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
