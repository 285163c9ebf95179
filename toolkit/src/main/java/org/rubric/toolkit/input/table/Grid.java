package org.rubric.toolkit.input.table;

import java.nio.file.Path;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The cells of a table in a file, which can be read from the top more than once. */
sealed interface Grid permits TextGrid, SheetGrid {
    /** Goes by what the file holds, for exports often have a name that says otherwise. */
    static Grid of(Path file, Predicate<String> isKnown) {
        return WorkbookFile.isWorkbook(file) ? new SheetGrid(file, isKnown) : new TextGrid(file, isKnown);
    }

    /** Null if there are no rows. */
    @Nullable
    Header header();

    /** The caller closes them. The first call goes on with the file that the search for the header opened. */
    Rows rows();

    /** Null for a sheet. */
    @Nullable
    Character separator();
}
