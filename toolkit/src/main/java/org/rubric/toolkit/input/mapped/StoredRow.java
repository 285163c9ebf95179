package org.rubric.toolkit.input.mapped;

import java.util.Arrays;
import org.rubric.model.study.Table;
import org.rubric.toolkit.input.packed.Cell;
import org.rubric.toolkit.input.packed.PackedNumbers;

/** The cells of a row that a study uses: one for each key, then one for each of {@link TableLayout#columns}. */
final class StoredRow {
    private static final int KEYS = Table.Key.values().length;

    private final Cell[] cells;
    private long number;

    StoredRow(TableLayout layout) {
        cells = new Cell[KEYS + layout.columns().size()];
        Arrays.fill(cells, Cell.ABSENT);
    }

    @SuppressWarnings("EnumOrdinal")
    static int placeOf(Table.Key key) {
        return key.ordinal();
    }

    static int placeOf(int column) {
        return KEYS + column;
    }

    /** Becomes the row that follows in a subject's numbers. */
    void advance(PackedNumbers.Cursor numbers, StoredColumn[] columns) {
        number += numbers.next();
        for (StoredColumn column : columns) {
            cells[column.place()] = column.cells().get((int) numbers.next());
        }
    }

    /** As a spreadsheet shows it. */
    long number() {
        return number;
    }

    /** A key's trimmed text; empty if the table has no such column. */
    String text(Table.Key key) {
        return (String) cells[placeOf(key)].value();
    }

    int sequence(Table.Key key) {
        return (Integer) cells[placeOf(key)].value();
    }

    Cell cell(int column) {
        return cells[placeOf(column)];
    }
}
