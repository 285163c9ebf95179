package org.rubric.launcher.table;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rubric.read.UnreadableFileException;

/**
 * The row that holds a table's headings, and the separator under which it does.
 *
 * @param known how many of its cells are headings that the reader looks for
 * @param filled how many of its cells are not empty
 */
record Header(char separator, long row, long known, long filled) {
    /** How far down a title may push the header. */
    private static final int ROWS_SEARCHED = 50;

    /** The row with the most known headings; with none, the first that has two cells, or else one. Null for no rows. */
    static @Nullable Header find(Path file, String start, List<Character> separators, Predicate<String> isKnown) {
        Header best = null;
        for (char separator : separators) {
            for (Row row : firstRows(new CsvRows(file, new StringReader(start), separator))) {
                List<String> cells = row.cells().stream()
                        .map(String::strip)
                        .filter(cell -> !cell.isEmpty())
                        .toList();
                Header candidate = new Header(
                        separator,
                        row.number(),
                        cells.stream().distinct().filter(isKnown).count(),
                        cells.size());
                if (!cells.isEmpty() && (best == null || candidate.beats(best))) {
                    best = candidate;
                }
            }
        }
        return best;
    }

    private boolean beats(Header other) {
        if (known != other.known) {
            return known > other.known;
        }
        boolean widthDecides = row == other.row || other.filled == 1;
        return widthDecides ? filled > other.filled : (row < other.row && filled > 1);
    }

    private static List<Row> firstRows(CsvRows rows) {
        List<Row> first = new ArrayList<>();
        try {
            for (Row row = rows.next(); row != null && first.size() < ROWS_SEARCHED; row = rows.next()) {
                first.add(row);
            }
            return first;
        } catch (UnreadableFileException wrongSeparatorOrCutShort) {
            // A true fault comes up again when the whole file is read.
            return first;
        }
    }
}
