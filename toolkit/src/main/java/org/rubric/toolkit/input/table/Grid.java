package org.rubric.toolkit.input.table;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.FileType;
import org.rubric.toolkit.input.UnreadFormat;

/** The cells of a table in a file, which can be read from the top more than once. */
interface Grid {
    /** Goes by what the file holds, because exports often have a name that says otherwise. */
    static Grid of(DataFile file, Predicate<String> isKnown) {
        String start = file.start();
        UnreadFormat unread = UnreadFormat.ofContent(start);
        UnreadFormat byName = UnreadFormat.ofName(file.name());
        if (byName != null || unread != null) {
            throw requireNonNull(byName == null ? unread : byName).refusal(file.path());
        } else if (WorkbookFile.isWorkbook(file.path())) {
            return new SheetGrid(file.path(), isKnown);
        } else if (DataFile.isDatasetJson(start)) {
            return new DatasetJsonGrid(file);
        } else if (FileType.of(file.path()) == FileType.JSON
                && start.stripLeading().matches("(?s)[\\[{].*")) {
            throw new UnreadableFileException(file.path() + " is JSON, but not CDISC Dataset-JSON, so it is no table");
        }
        return new TextGrid(file, isKnown);
    }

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

    /** What was guessed about the file, such as its encoding. */
    default List<String> notes() {
        return List.of();
    }
}
