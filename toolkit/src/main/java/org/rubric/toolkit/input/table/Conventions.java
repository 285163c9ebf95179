package org.rubric.toolkit.input.table;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Notation;
import org.rubric.model.study.Notation.DateOrder;
import org.rubric.model.study.Notation.DecimalMark;

/**
 * Settles a table's order of day and month, and its decimal mark. It reads ahead only once a cell has two meanings, and
 * over no row twice.
 */
final class Conventions implements AutoCloseable {
    /** No date or number is written longer than this. */
    private static final int LONGEST = 40;

    private final Grid grid;
    private final long headerRow;
    private final UnaryOperator<Row> fitted;
    private final int width;
    private final Evidence<DateOrder> orders = new Evidence<>();
    private final Evidence<DecimalMark> marks = new Evidence<>();
    private final Notation stated;
    private final Set<Integer> columnsWithValues = new HashSet<>();
    private final Set<Integer> columnsWithText = new HashSet<>();
    private @Nullable Rows ahead;
    private boolean atEnd;

    Conventions(Grid grid, long headerRow, UnaryOperator<Row> fitted, int width, Notation stated) {
        this.stated = stated;
        this.grid = grid;
        this.headerRow = headerRow;
        this.fitted = fitted;
        this.width = width;
    }

    /** Null if the file leaves it open. */
    @Nullable
    DateOrder dateOrder(int column) {
        readAhead(() -> false);
        return only(orders.nearest(column));
    }

    /**
     * Null if the file leaves it open.
     *
     * @param plain whether the cell in question is written as in a clean file, as {@code 1.234}
     */
    @Nullable
    DecimalMark decimalMark(int column, boolean plain) {
        readAhead(() -> plain && marks.in(column).contains(DecimalMark.POINT));
        Set<DecimalMark> proved = marks.nearest(column);
        Character separator = grid.separator();
        if (plain && proved.isEmpty()) {
            // Semicolons are how a spreadsheet parts cells where the comma is decimal.
            return Objects.equals(separator, ';') ? null : DecimalMark.POINT;
        } else if (Objects.equals(separator, ',') && marks.in(column).isEmpty()) {
            // Between commas, another column's "1,2" is as likely a list, and cannot move a number by a thousand.
            return proved.contains(DecimalMark.POINT) && (plain || proved.size() == 1) ? DecimalMark.POINT : null;
        }
        return only(proved);
    }

    /** Whether a column has a number or a date, and no text other than markers of a missing value. */
    boolean holdsNumbersOrDates(int column) {
        readAhead(() -> columnsWithText.contains(column));
        return columnsWithValues.contains(column) && !columnsWithText.contains(column);
    }

    /** Notes a number that can only have a decimal point, which spares a clean file the reading ahead. */
    void sawPoint(int column) {
        marks.add(column, DecimalMark.POINT);
    }

    private static <C> @Nullable C only(Set<C> proved) {
        return proved.size() == 1 ? proved.iterator().next() : null;
    }

    private void readAhead(BooleanSupplier enough) {
        while (!atEnd && !enough.getAsBoolean()) {
            if (ahead == null) {
                ahead = grid.rows();
            }
            Row row = ahead.next();
            if (row == null) {
                atEnd = true;
            } else if (row.number() > headerRow) {
                weigh(fitted.apply(row));
            }
        }
    }

    private void weigh(Row row) {
        if (row.cells().size() != width) {
            return;
        }
        for (int column = 0; column < width; column++) {
            String cell = DateSpellings.withCentury(Row.trim(row.cell(column)), stated.earliestYear());
            if (!cell.isEmpty() && !MissingCodes.isMarker(cell)) {
                (Character.isLetter(cell.charAt(0)) ? columnsWithText : columnsWithValues).add(column);
            }
            if (cell.length() < 2 || cell.length() > LONGEST || row.isNumeric(column)) {
                continue;
            }
            if (orders.in(column).size() < 2 && mayNeedOrder(cell)) {
                orders.add(column, DateSpellings.ofWhole(cell).proof());
            }
            if (!Character.isLetter(cell.charAt(0)) && (cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0)) {
                marks.add(column, NumberSpellings.of(cell).proof());
            }
        }
    }

    private static boolean mayNeedOrder(String cell) {
        return cell.length() >= "1/1/2000".length()
                && cell.chars().limit("UNK/".length()).anyMatch(c -> c == '/' || c == '.' || c == '-');
    }

    @Override
    public void close() {
        if (ahead != null) {
            ahead.close();
        }
    }
}
