package org.rubric.toolkit.input.table;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The row that holds a table's headings.
 *
 * @param known how many of its cells are headings that the reader looks for
 * @param filled how many of its cells are not empty
 * @param bodyWidth how many cells the rows after it have, where they all agree; else 0
 */
record Header(long row, long known, long filled, int bodyWidth) {
    /** How far down a title may push the header. */
    static final int ROWS_SEARCHED = 50;

    /** The row with the most known headings; with none, the first that has two cells, or else one. Null for no rows. */
    static @Nullable Header find(List<Row> first, Predicate<String> isKnown) {
        Header best = null;
        for (int i = 0; i < first.size(); i++) {
            List<String> cells = first.get(i).cells().stream()
                    .map(Row::trim)
                    .filter(cell -> !cell.isEmpty())
                    .toList();
            Header candidate = new Header(
                    first.get(i).number(),
                    cells.stream().distinct().filter(isKnown).count(),
                    cells.size(),
                    0);
            if (!cells.isEmpty() && (best == null || candidate.beats(best))) {
                best = new Header(
                        candidate.row, candidate.known, candidate.filled, width(first.subList(i + 1, first.size())));
            }
        }
        return best;
    }

    private static int width(List<Row> body) {
        List<Integer> widths = body.stream()
                .filter(row -> !row.isEmpty())
                .map(row -> row.cells().size())
                .toList();
        return widths.size() > 1 && Set.copyOf(widths).size() == 1 ? widths.get(0) : 0;
    }

    boolean beats(Header other) {
        if (known != other.known) {
            return known > other.known;
        }
        boolean widthDecides = row == other.row || other.filled == 1;
        return widthDecides ? filled > other.filled : (row < other.row && filled > 1);
    }
}
