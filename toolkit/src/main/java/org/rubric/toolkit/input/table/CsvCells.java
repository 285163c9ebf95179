package org.rubric.toolkit.input.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import java.util.Arrays;
import java.util.List;
import org.rubric.model.value.InvalidValueException;
import org.rubric.syntax.Limits;

/** Collects the cells of a row from FastCSV, and spares itself the text of those that nobody will read. */
final class CsvCells extends AbstractBaseCsvCallbackHandler<List<String>> {

    private final boolean isPadded;
    private boolean[] skipped = {};
    private String[] blank = {""};
    private String[] cells = blank;
    private String[] above = {};
    private boolean isSurelyNotEmpty;

    CsvCells(boolean isPadded) {
        this.isPadded = isPadded;
    }

    /** Takes a flag for each column. */
    void skip(boolean[] columns) {
        skipped = columns;
        blank = new String[Math.max(1, columns.length)];
        Arrays.fill(blank, "");
    }

    @Override
    protected void handleBegin(long line) {
        cells = blank.clone();
        isSurelyNotEmpty = false;
    }

    @Override
    protected void handleField(int column, char[] text, int offset, int length, boolean quoted) {
        boolean isSkipped = isSurelyNotEmpty && column < skipped.length && skipped[column];
        if (!isSkipped || (quoted && endsOpen(text, offset, length))) {
            keep(column, text, offset, length);
            if (isPadded && !quoted) {
                cells[column] = cells[column].strip();
            }
        }
    }

    private void keep(int column, char[] text, int offset, int length) {
        if (column == cells.length) {
            grow();
        }
        // A cell often repeats the one above it, and then its hash is known too.
        cells[column] = column < above.length && spells(above[column], text, offset, length)
                ? above[column]
                : new String(text, offset, length);
        isSurelyNotEmpty |= length > 0 && isVisible(text[offset]);
    }

    private static boolean spells(String cell, char[] text, int offset, int length) {
        if (cell.length() != length) {
            return false;
        }
        for (int i = length - 1; i >= 0; i--) {
            if (cell.charAt(i) != text[offset + i]) {
                return false;
            }
        }
        return true;
    }

    private static boolean isVisible(char first) {
        return first > ' ' && first <= '~';
    }

    /** Whether the cell may have run on to the end of the file, which only its text can show. */
    private static boolean endsOpen(char[] text, int offset, int length) {
        int end = CsvRows.END.length();
        return length >= end && text[offset + length - end] == CsvRows.END.charAt(0);
    }

    private void grow() {
        if (cells.length >= Row.MOST_CELLS) {
            throw new InvalidValueException("this row has more than " + Limits.show(Row.MOST_CELLS) + " cells");
        }
        cells = Arrays.copyOf(cells, Math.min(Row.MOST_CELLS, 2 * cells.length + 8));
    }

    @Override
    protected List<String> buildRecord() {
        above = getFieldCount() == cells.length ? cells : Arrays.copyOf(cells, getFieldCount());
        return Arrays.asList(above);
    }
}
