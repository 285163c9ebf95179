package org.rubric.toolkit.input.guess;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.rubric.toolkit.input.table.Row;

/** Finds which repeating instrument each column of a REDCap export belongs to, from the rows in which it has a value. */
final class RedcapGroups {
    private final TreeMap<Integer, String> instrumentsByColumn = new TreeMap<>();
    private boolean isClear = true;

    /** {@code instrument} is empty for the row that holds all that does not repeat. */
    void add(String instrument, Row row, IntPredicate holdsItem) {
        for (int column = 0; column < row.cells().size(); column++) {
            if (!row.cell(column).isBlank() && holdsItem.test(column)) {
                isClear &= instrumentsByColumn
                        .computeIfAbsent(column, key -> instrument)
                        .equals(instrument);
            }
        }
    }

    /** Whether no column has values under two instruments. */
    boolean isClear() {
        return isClear;
    }

    /** An empty column goes with the next column that has a value, because each instrument ends in its status. */
    String instrumentOf(int column) {
        Map.Entry<Integer, String> next = instrumentsByColumn.ceilingEntry(column);
        return next == null ? "" : next.getValue();
    }
}
