package org.rubric.toolkit.input.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * One row of a table.
 *
 * @param number as a spreadsheet shows it. The first record of a SAS or Dataset-JSON file is row 1
 * @param numeric the columns in which a workbook or dataset holds a number and not text, so that a point is surely decimal
 * @param errors the columns in which a workbook holds no value but an error, or a formula that was never calculated
 */
public record Row(long number, List<String> cells, Set<Integer> numeric, Set<Integer> errors) {
    /** As in a spreadsheet. */
    static final int MOST_CELLS = 16_384;

    private static final Set<String> ERROR_TEXTS =
            Set.of("#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!", "#NULL!", "#SPILL!");

    public Row(long number, List<String> cells) {
        this(number, cells, Set.of(), Set.of());
    }

    /** The cell as it is written. {@link TableFile#cell} gives dates and numbers in one spelling. */
    public String cell(int column) {
        return cells.get(column);
    }

    /** Whether a workbook or dataset holds a number in the cell, and not text. */
    public boolean isNumeric(int column) {
        return !numeric.isEmpty() && numeric.contains(column);
    }

    boolean isError(int column) {
        return !errors.isEmpty() && errors.contains(column);
    }

    /** Whether a cell holds a spreadsheet error, or the text that one leaves in a CSV file. */
    boolean looksLikeError(int column) {
        String cell = cells.get(column);
        return isError(column) || (cell.startsWith("#") && ERROR_TEXTS.contains(cell));
    }

    Row with(int column, String cell) {
        List<String> changed = new ArrayList<>(cells);
        changed.set(column, cell);
        return new Row(number, changed, numeric, errors);
    }

    public boolean isEmpty() {
        return isEmptyFrom(0);
    }

    boolean isEmptyFrom(int column) {
        for (int i = column; i < cells.size(); i++) {
            String cell = cells.get(i);
            if (!cell.isEmpty()
                    && (Character.isLetterOrDigit(cell.charAt(0)) || !trim(cell).isEmpty())) {
                return false;
            }
        }
        return true;
    }

    /** The row cut, or filled with empty cells. */
    Row withWidth(int width) {
        List<String> fitted = new ArrayList<>(cells.subList(0, Math.min(width, cells.size())));
        fitted.addAll(Collections.nCopies(width - fitted.size(), ""));
        return new Row(number, fitted, numeric, errors);
    }

    /** Takes a no-break space for a space, as it looks like one. */
    static String trim(String cell) {
        return cell.replace('\u00A0', ' ').strip();
    }
}
