package org.rubric.toolkit.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Notation;
import org.rubric.model.value.Numbers;

/**
 * The headings of a table.
 *
 * @param row the row that holds them, or the lower of two rows; 0 in a dataset
 * @param hasTwoRows whether the row above it is part of the header
 * @param known how many of them are headings that the reader looks for
 * @param filled how many of them are not empty
 * @param bodyWidth how many cells the rows after it have, where they all agree; else 0
 */
record Header(long row, boolean hasTwoRows, List<String> headings, long known, long filled, int bodyWidth) {
    /** How far down a title may push the header. */
    static final int ROWS_SEARCHED = 50;

    /** What SurveyMonkey writes under a question that has only one column. */
    private static final Set<String> PLAIN_ANSWER = Set.of("Response", "Open-Ended Response");

    /** The header of a dataset, which names its columns apart from its rows. */
    static Header of(List<String> names) {
        return new Header(0, false, names.stream().map(Row::trim).toList(), 0, names.size(), names.size());
    }

    /** The row with the most known headings; with none, the first that has two cells, or else one. Null for no rows. */
    static @Nullable Header find(List<Row> first, Predicate<String> isKnown, Notation stated) {
        Header best = null;
        int index = 0;
        for (int i = 0; i < first.size(); i++) {
            Header candidate = at(first, i, false, trimmed(first.get(i)), isKnown);
            if (candidate.filled > 0 && (best == null || candidate.beats(best))) {
                best = candidate;
                index = i;
            }
        }
        if (best == null || stated.allRows()) {
            return best;
        }
        for (int lower = Math.max(1, index); lower <= index + 1 && lower < first.size(); lower++) {
            List<String> joined = joined(first.get(lower - 1), first.get(lower), isKnown);
            if (joined != null) {
                Header pair = at(first, lower, true, joined, isKnown);
                if (pair.known > best.known || (pair.known == best.known && lower > index)) {
                    return pair;
                }
            }
        }
        return best;
    }

    private static Header at(
            List<Row> first, int index, boolean hasTwoRows, List<String> headings, Predicate<String> isKnown) {
        List<String> filled = headings.stream().filter(cell -> !cell.isEmpty()).toList();
        return new Header(
                first.get(index).number(),
                hasTwoRows,
                headings,
                filled.stream().distinct().filter(isKnown).count(),
                filled.size(),
                width(first.subList(index + 1, first.size())));
    }

    private static List<String> trimmed(Row row) {
        return row.cells().stream().map(Row::trim).toList();
    }

    /**
     * The headings of a header of two rows, in which a question stands above the columns of its choices. Returns null if
     * the rows are not such a header. Nothing stands under its first heading, which is where a row of data has its id.
     */
    private static @Nullable List<String> joined(Row upperRow, Row lowerRow, Predicate<String> isKnown) {
        int width = Math.max(upperRow.cells().size(), lowerRow.cells().size());
        List<String> upper = trimmed(upperRow.withWidth(width));
        List<String> lower = trimmed(lowerRow.withWidth(width));
        int firstHeading = IntStream.range(0, width)
                .filter(column -> !upper.get(column).isEmpty())
                .findFirst()
                .orElse(-1);
        if (lowerRow.number() != upperRow.number() + 1
                || firstHeading < 0
                || !lower.get(firstHeading).isEmpty()) {
            return null;
        }
        List<String> headings = new ArrayList<>();
        String question = "";
        boolean isHeader = false;
        for (int column = 0; column < width; column++) {
            String above = upper.get(column);
            String below = lower.get(column);
            question = above.isEmpty() ? question : above;
            if (below.isEmpty() || PLAIN_ANSWER.contains(below)) {
                isHeader |= !below.isEmpty();
                headings.add(above);
            } else if (isKnown.test(below) && !isKnown.test(question)) {
                isHeader = true;
                headings.add(below);
            } else {
                isHeader |= above.isEmpty() && !Numbers.isNumeric(below);
                headings.add(isKnown.test(below) && above.isEmpty() ? below : question + " - " + below);
            }
        }
        return isHeader ? headings : null;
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
