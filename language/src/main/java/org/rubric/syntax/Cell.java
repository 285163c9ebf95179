package org.rubric.syntax;

import java.util.Comparator;

/**
 * A cell of a workbook.
 *
 * @param row as a spreadsheet shows it
 * @param heading of its column
 */
public record Cell(String sheet, int row, String heading) {
    static final Comparator<Cell> ORDER =
            Comparator.comparing(Cell::sheet).thenComparingInt(Cell::row).thenComparing(Cell::heading);

    @Override
    public String toString() {
        return "sheet " + sheet + ", row " + row + ", column " + heading;
    }
}
