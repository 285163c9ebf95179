package org.rubric.toolkit.input.packed;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rubric.toolkit.input.table.Row;

/**
 * The cells of one column, each under a number. Cells with the same text are read once and share a number. One thread adds
 * them, and after {@link #finish} any number of threads may look them up.
 */
public final class ColumnCells {
    /** Past this many different cells, a column is free text, and remembering more would only cost memory. */
    private static final int MOST_REMEMBERED = 20_000;

    private final int index;
    private Cell[] cells = new Cell[16];
    private int size;

    /** Null once the file has been read. */
    private @Nullable Intake intake;

    /** What is needed only while the file is read. A workbook's number 1.234 and its text 1.234 may differ, so each has a map. */
    private static final class Intake {
        final Function<Row, Object> reader;
        final NumbersByText texts = new NumbersByText();
        final NumbersByText numerics = new NumbersByText();

        Intake(Function<Row, Object> reader) {
            this.reader = reader;
        }
    }

    /** Takes the column's index in its file, and a function that reads a row's cell of this column. */
    public ColumnCells(int index, Function<Row, Object> reader) {
        this.index = index;
        this.intake = new Intake(reader);
    }

    public int index() {
        return index;
    }

    /** Takes in the row's cell, and returns its number. */
    public int add(Row row) {
        Intake open = requireNonNull(intake);
        String text = row.cell(index);
        NumbersByText numbers = row.isNumeric(index) ? open.numerics : open.texts;
        int known = numbers.get(text);
        return known != NumbersByText.NONE ? known : addNew(row, numbers);
    }

    /** Like {@link #add}, for a cell that will surely be used. Throws at once if the cell makes its file unreadable. */
    public int addUsed(Row row) {
        int number = add(row);
        RuntimeException refusal = cells[number].refusal();
        if (refusal != null) {
            throw refusal;
        }
        return number;
    }

    private int addNew(Row row, NumbersByText numbers) {
        if (numbers.size() < MOST_REMEMBERED) {
            numbers.put(row.cell(index), size);
        }
        return addUnshared(read(row));
    }

    /** Reads the row's cell without keeping it. */
    public Cell read(Row row) {
        return Cell.read(row.cell(index), () -> requireNonNull(intake).reader.apply(row));
    }

    /** Takes in a cell whose value depends on more than its text, and returns its number. */
    public int addUnshared(Cell cell) {
        if (size == cells.length) {
            cells = Arrays.copyOf(cells, size + size / 2);
        }
        cells[size] = cell;
        return size++;
    }

    /** Lets go of the file, and of all else that was needed only for adding cells. */
    public void finish() {
        intake = null;
        cells = Arrays.copyOf(cells, size);
    }

    public Cell get(int number) {
        return cells[number];
    }
}
