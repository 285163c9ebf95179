package org.rubric.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RuleTest {
    @Test
    void problemsAreData() {
        Compilation<Rule> compilation = SampleStudy.RUBRIC.compile("“a” = b\n&& Rond(1)");
        assertThat(compilation.result()).isEmpty();
        assertThat(compilation.problems())
                .extracting(Problem::isError, Problem::code, Problem::line, Problem::column)
                .containsExactly(tuple(false, "curly-quotes", 1, 1), tuple(true, "unknown-function", 2, 4));
        assertThatThrownBy(compilation::orElseThrow)
                .isInstanceOf(RuleException.class)
                .hasMessageContaining("did you mean Round?");
    }

    @Test
    void aBlankConditionDoesNotHoldAndANumberIsNoCondition() {
        assertThat(SampleStudy.RUBRIC.compile("a > 1").orElseThrow().test(Collections.singletonMap("a", null)))
                .isFalse();
        assertThatThrownBy(() -> SampleStudy.RUBRIC.compile("a").orElseThrow().test(Map.of("a", 2)))
                .hasMessageContaining("no condition");
    }

    @Test
    void anEvaluationErrorHasItsPlace() {
        RuleException error = catchThrowableOfType(
                RuleException.class,
                () -> SampleStudy.RUBRIC.compile("1 + wieght").orElseThrow().evaluate(Map.of("weight", 1)));
        assertThat(error).hasMessage("the data has no wieght; did you mean weight?");
        assertThat(error.problems()).extracting(Problem::column).containsExactly(5);
    }

    @Test
    void settingsReachTheRule() {
        try (Rubric rubric = Rubric.builder()
                .now(Instant.parse("2024-03-10T23:30:00Z"))
                .timezone(ZoneId.of("Asia/Tokyo"))
                .blanksAsZero()
                .build()) {
            assertThat(rubric.compile("NoBlanks(Today(), a + 1.5, 2 * 3)")
                            .orElseThrow()
                            .evaluate(Collections.singletonMap("a", null)))
                    .isEqualTo(List.of(LocalDate.of(2024, 3, 11), 1.5, 6L));
        }
    }
}
