package org.rubric.toolkit.input.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class RecentCellsTest {
    private final RecentCells recent = new RecentCells();

    private String of(String cell) {
        return recent.of(("," + cell + ",").toCharArray(), 1, cell.length());
    }

    @Test
    void aCellThatComesAgainIsTheSameString() {
        assertThat(of("01-701-1015")).isSameAs(of("01-701-1015"));
    }

    @Test
    void cellsThatDifferInAnyOnePlaceStayApart() {
        for (int length = 0; length < 22; length++) {
            for (String filler : List.of("a", "\0", "\u007F")) {
                String plain = filler.repeat(length);
                assertThat(of(plain)).isEqualTo(plain);
                for (int place = 0; place < length; place++) {
                    for (char other : "b!\0\u0080\u00E1\u0161".toCharArray()) {
                        String changed = plain.substring(0, place) + other + plain.substring(place + 1);
                        assertThat(of(changed)).isEqualTo(changed);
                        assertThat(of(plain)).isEqualTo(plain);
                    }
                }
            }
        }
    }
}
