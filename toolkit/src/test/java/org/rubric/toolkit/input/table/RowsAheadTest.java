package org.rubric.toolkit.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The counts of rows are none, one batch exactly, and more batches than are parsed ahead. */
class RowsAheadTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 12_000, 70_001})
    void givesEveryRowOnceAndInOrder(int count) {
        try (Rows rows = rowsAhead(count, "last,row")) {
            assertNumbered(rows, count);
            assertThat(rows.next()).isEqualTo(new Row(count + 1, List.of("last", "row")));
            assertThat(rows.next()).isNull();
            assertThat(rows.next()).isNull();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 12_000, 70_001})
    void givesAFaultAfterTheRowsBeforeIt(int count) {
        try (Rows rows = rowsAhead(count, "\"open")) {
            assertNumbered(rows, count);
            assertThatThrownBy(rows::next).hasMessageContaining("row " + (count + 1) + ": a quote");
        }
    }

    private static Rows rowsAhead(int count, String lastLine) {
        String lines = IntStream.rangeClosed(1, count)
                .mapToObj(row -> String.join(",", cells(row)) + "\n")
                .collect(Collectors.joining());
        return new RowsAhead(new CsvRows(Path.of("t.csv"), new StringReader(lines + lastLine), ',', false));
    }

    private static void assertNumbered(Rows rows, int count) {
        for (int row = 1; row <= count; row++) {
            assertThat(rows.next()).isEqualTo(new Row(row, cells(row)));
        }
    }

    private static List<String> cells(int row) {
        return List.of(Integer.toString(row), "same");
    }
}
