package org.rubric.toolkit.input.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * One row of a table.
 *
 * @param number as a spreadsheet shows it
 * @param numeric the columns in which a workbook holds a number and not text, so that a point is surely decimal
 */
public record Row(long number, List<String> cells, Set<Integer> numeric) {
    public Row(long number, List<String> cells) {
        this(number, cells, Set.of());
    }

    /** The cell as it is written. {@link TableFile#cell} gives dates and numbers in one spelling. */
    public String cell(int column) {
        return cells.get(column);
    }

    public boolean isEmpty() {
        return isEmptyFrom(0);
    }

    boolean isEmptyFrom(int column) {
        for (int i = column; i < cells.size(); i++) {
            if (!trim(cells.get(i)).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** The row cut, or filled with empty cells. */
    Row withWidth(int width) {
        List<String> fitted = new ArrayList<>(cells.subList(0, Math.min(width, cells.size())));
        fitted.addAll(Collections.nCopies(width - fitted.size(), ""));
        return new Row(number, fitted, numeric);
    }

    /** Takes a no-break space for a space, as it looks like one. */
    static String trim(String cell) {
        return cell.replace('\u00A0', ' ').strip();
    }
}
