package org.rubric.toolkit.input.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cells of a table in a file, which can be read from the top more than once. */
interface Grid {
    /** Null if there are no rows. */
    @Nullable
    Header header();

    /** The caller closes them. They may begin above the header. */
    Rows rows();

    /** Null unless the table is delimited text. */
    default @Nullable Character separator() {
        return null;
    }

    /** Whether a person may have laid the table out, with totals and notes. A dataset holds only records. */
    default boolean isFreeForm() {
        return false;
    }

    /**
     * Refuses text whose encoding must be asked for. Opening it does not, so that a file can be passed over by its headings
     * whatever its language.
     */
    default void requireKnownEncoding() {}

    /** What was guessed about the file, such as its encoding. */
    default List<String> notes() {
        return List.of();
    }
}
