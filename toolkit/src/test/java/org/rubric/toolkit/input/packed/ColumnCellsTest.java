package org.rubric.toolkit.input.packed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rubric.toolkit.input.table.Row;

class ColumnCellsTest {
    private final ColumnCells cells = new ColumnCells(0, row -> row.cell(0));

    private int add(String text) {
        return cells.add(new Row(2, List.of(text)));
    }

    @Test
    void cellsWithTheSameTextShareANumber() {
        List<Integer> first =
                IntStream.range(0, 5_000).mapToObj(n -> add("v" + n)).toList();
        assertThat(first).doesNotHaveDuplicates();
        assertThat(IntStream.range(0, 5_000).mapToObj(n -> add("v" + n))).isEqualTo(first);
    }

    @Test
    void textsWithOneHashKeepTheirOwnValues() {
        List<String> alike = IntStream.range(256, 512)
                .mapToObj(n -> Integer.toBinaryString(n).replace("0", "Aa").replace("1", "BB"))
                .toList();
        assertThat(alike).map(String::hashCode).containsOnly(alike.get(0).hashCode());
        for (int round = 0; round < 2; round++) {
            assertThat(alike).map(text -> cells.get(add(text)).value()).isEqualTo(alike);
        }
    }
}
