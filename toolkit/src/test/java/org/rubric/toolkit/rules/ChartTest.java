package org.rubric.toolkit.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChartTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3 1 3      | 3  | 1            | 3            | 2
            2.5 2.5    | 1  | 2.5          | 2.5          | 2
            0 99 100   | 11 | 0 to 9       | 100 to 109   | 1
            -0.25 0.5  | 16 | -0.25 to <-0.2 | 0.5 to <0.55 | 1
            """)
    void spreadsScoresOverRoundRanges(String scores, int bars, String first, String last, long inLast) {
        List<BigDecimal> values =
                Stream.of(scores.split(" ")).map(BigDecimal::new).toList();
        List<Chart.Bar> drawn = Chart.distribution("", values).bars();
        assertThat(drawn).hasSize(bars).endsWith(new Chart.Bar(last, inLast));
        assertThat(drawn.get(0).label()).isEqualTo(first);
        assertThat(drawn.stream().mapToLong(Chart.Bar::count).sum()).isEqualTo(values.size());
    }
}
