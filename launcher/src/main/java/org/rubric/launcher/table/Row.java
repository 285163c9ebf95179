package org.rubric.launcher.table;

import java.util.List;

/**
 * One row of a table.
 *
 * @param number as a spreadsheet shows it
 */
public record Row(long number, List<String> cells) {
    public String cell(int column) {
        return cells.get(column);
    }

    public boolean isEmpty() {
        for (String cell : cells) {
            if (!cell.isBlank()) {
                return false;
            }
        }
        return true;
    }
}
