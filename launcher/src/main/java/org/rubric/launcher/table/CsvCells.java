package org.rubric.launcher.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import java.util.Arrays;
import java.util.List;

/** Collects the cells of a row from FastCSV, and spares itself the text of those that nobody will read. */
final class CsvCells extends AbstractBaseCsvCallbackHandler<List<String>> {
    /** Stands for a cell that is not read, and not empty. */
    private static final String UNREAD = "?";

    /** As in a spreadsheet. */
    private static final int MOST_CELLS = 16_384;

    private boolean[] skipped = {};
    private String[] cells = new String[1];

    /** Takes a flag for each column. */
    void skip(boolean[] columns) {
        skipped = columns;
    }

    @Override
    protected void handleBegin(long line) {
        cells = new String[Math.max(1, skipped.length)];
    }

    @Override
    protected void handleField(int column, char[] text, int offset, int length, boolean quoted) {
        if (column == cells.length) {
            grow();
        }
        if (length == 0) {
            cells[column] = "";
        } else if (column < skipped.length
                && skipped[column]
                && isVisible(text[offset])
                && !(quoted && endsOpen(text, offset, length))) {
            cells[column] = UNREAD;
        } else {
            cells[column] = new String(text, offset, length);
        }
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
        if (cells.length >= MOST_CELLS) {
            throw new CsvParseException("too many cells");
        }
        cells = Arrays.copyOf(cells, Math.min(MOST_CELLS, 2 * cells.length + 8));
    }

    @Override
    protected void handleEmpty() {
        cells[0] = "";
    }

    @Override
    protected List<String> buildRecord() {
        return Arrays.asList(getFieldCount() == cells.length ? cells : Arrays.copyOf(cells, getFieldCount()));
    }
}
