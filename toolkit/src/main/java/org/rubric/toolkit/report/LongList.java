package org.rubric.toolkit.report;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.rubric.toolkit.text.FieldText;

/**
 * Rows of a report, of which there may be millions.
 *
 * @param routine the actions that a page leaves out at first
 */
public record LongList(String title, int size, List<Column> columns, List<String> routine) {
    /**
     * A column of the list.
     *
     * @param width in a workbook, in characters
     * @param value gives the cell of a row, by its index
     */
    public record Column(String heading, int width, IntFunction<Object> value) {
        static <R> Column of(List<R> rows, String heading, int width, Function<R, Object> value) {
            return new Column(heading, width, row -> value.apply(rows.get(row)));
        }

        String text(int row) {
            return FieldText.of(value.apply(row));
        }
    }

    /** Keeps the columns in which some row has something. */
    public LongList {
        columns = columns.stream()
                .filter(column -> size == 0
                        || IntStream.range(0, size)
                                .anyMatch(row -> !column.text(row).isEmpty()))
                .toList();
    }
}
