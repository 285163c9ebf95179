package org.rubric.toolkit.input.mapped;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.rubric.toolkit.input.table.Row;

/** The cells of one column, each under a number. Those with the same text are read once, and have the same number. */
final class ColumnCells {
    /** Past this many different cells, a column is free text, and remembering more would only cost memory. */
    private static final int MOST_REMEMBERED = 20_000;

    private final int index;
    private final int place;
    private final boolean dependsOnSite;
    private final BiFunction<Row, ZoneId, Object> reader;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<Cell> cells = new ArrayList<>();
    private @Nullable String lastText;
    private int lastNumber;

    /**
     * Starts with no cells.
     *
     * @param index of the column in its file
     * @param place of its cell in a {@link StoredRow}
     * @param reader gives the value of a row's cell, in the zone of the subject's site
     */
    ColumnCells(int index, int place, boolean dependsOnSite, BiFunction<Row, ZoneId, Object> reader) {
        this.index = index;
        this.place = place;
        this.dependsOnSite = dependsOnSite;
        this.reader = reader;
    }

    int index() {
        return index;
    }

    int place() {
        return place;
    }

    /** Takes in the row's cell, and gives its number. */
    int add(Row row, ZoneId siteZone) {
        // A workbook's number 1.234 and its text 1.234 may differ.
        boolean shared =
                !dependsOnSite && (row.numeric().isEmpty() || !row.numeric().contains(index));
        if (!shared) {
            return addNew(row, siteZone, false);
        }
        String text = row.cell(index);
        if (!text.equals(lastText)) {
            Integer known = numbers.get(text);
            lastNumber = known == null ? addNew(row, siteZone, true) : known;
            lastText = text;
        }
        return lastNumber;
    }

    private int addNew(Row row, ZoneId siteZone, boolean shared) {
        int number = cells.size();
        cells.add(Cell.read(row.cell(index), () -> reader.apply(row, siteZone)));
        if (shared && numbers.size() < MOST_REMEMBERED) {
            numbers.put(row.cell(index), number);
        }
        return number;
    }

    /** Each at its number. */
    Cell[] cells() {
        return cells.toArray(Cell[]::new);
    }
}
