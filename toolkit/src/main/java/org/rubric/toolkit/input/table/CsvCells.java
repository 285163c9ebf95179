package org.rubric.toolkit.input.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import java.util.Arrays;
import java.util.List;
import org.rubric.model.value.InvalidValueException;
import org.rubric.syntax.Limits;

/** Collects the cells of a row from FastCSV, and spares itself the text of those that nobody will read. */
final class CsvCells extends AbstractBaseCsvCallbackHandler<List<String>> {

    private final boolean isPadded;
    private final RecentCells recent = new RecentCells();
    private boolean[] skipped = {};
    private String[] blank = {""};
    private String[] cells = blank;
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
        if (!isSurelyNotEmpty
                || column >= skipped.length
                || !skipped[column]
                || (quoted && endsOpen(text, offset, length))) {
            keep(column, text, offset, length, quoted);
        }
    }

    private void keep(int column, char[] text, int offset, int length, boolean quoted) {
        if (column == cells.length) {
            grow();
        }
        String cell = recent.of(text, offset, length);
        cells[column] = isPadded && !quoted ? cell.strip() : cell;
        isSurelyNotEmpty = isSurelyNotEmpty || (length > 0 && isVisible(text[offset]));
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
        return Arrays.asList(getFieldCount() == cells.length ? cells : Arrays.copyOf(cells, getFieldCount()));
    }
}
