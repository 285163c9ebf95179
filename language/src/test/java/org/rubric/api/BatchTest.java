package org.rubric.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Period;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

public class BatchTest {
    public record Dose(int amount, Integer days) {}

    /** A host's object whose own code fails. */
    public static class Broken {
        public int getAmount() {
            throw new IllegalStateException("the database is down");
        }
    }

    private static Rule rule(String formula) {
        return SampleStudy.RUBRIC.compile(formula).orElseThrow();
    }

    private static List<Object> values(Results results) {
        return IntStream.range(0, results.size()).mapToObj(results::value).toList();
    }

    @Test
    void eachKindOfValueIsWhatOneCallGives() {
        List<Map<String, Object>> rows = Stream.of(
                        true,
                        3,
                        4.0,
                        0.1 + 0.2,
                        "text",
                        "",
                        null,
                        LocalDate.of(2024, 2, 29),
                        "2024-02-UN",
                        LocalTime.NOON,
                        Instant.parse("2024-03-10T23:30:00Z"),
                        Duration.ofHours(2),
                        Period.ofMonths(1),
                        List.of(1, 2.5),
                        Arrays.asList(1, null, "a"),
                        new Dose(1, 2))
                .map(value -> Collections.<String, Object>singletonMap("a", value))
                .toList();
        Rule rule = rule("a");
        Results results = rule.evaluateAll(rows);
        assertThat(values(results)).isEqualTo(rows.stream().map(rule::evaluate).toList());
        assertThat(values(results)).startsWith(true, 3L, 4L, 0.3, "text", null, null);
        assertThat(results.errors()).isEmpty();
    }

    @Test
    void aRowThatFailsLeavesTheOthersAndABlankDoesNotHold() {
        Results results = rule("amount / days > 10")
                .evaluateAll(Arrays.asList(
                        new Dose(30, 2),
                        new Dose(30, 0),
                        new Dose(30, null),
                        Map.of("amount", 1),
                        null,
                        Map.of("amount", 5, "days", 1)));
        assertThat(results.errors().keySet()).containsExactly(1, 3, 4);
        assertThat(results.errors().get(1).problems())
                .extracting(Problem::column)
                .containsExactly(1);
        assertThatThrownBy(() -> results.holds(1))
                .isInstanceOf(RuleException.class)
                .hasMessage("cannot divide by zero");
        assertThatThrownBy(() -> results.value(3)).hasMessageStartingWith("the data has no days");
        assertThat(results.value(2)).isNull();
        assertThat(IntStream.of(0, 2, 5).mapToObj(results::holds)).containsExactly(true, false, false);
    }

    @Test
    void anEmptyBatchHasNoResults() {
        Results results = rule("1 / 0").evaluateAll(List.of());
        assertThat(results.size()).isZero();
        assertThat(results.errors()).isEmpty();
    }

    @Test
    void aNumberIsNoCondition() {
        assertThatThrownBy(() ->
                        rule("amount").evaluateAll(List.of(new Dose(1, 1))).holds(0))
                .hasMessageContaining("no condition");
    }

    @Test
    void whatTheHostThrowsEndsTheBatch() {
        assertThatThrownBy(() -> rule("amount").evaluateAll(List.of(new Dose(1, 1), new Broken())))
                .isInstanceOf(IllegalStateException.class)
                .hasMessage("the database is down");
    }

    @Test
    void aConditionTakesEventsAndMaps() {
        Rule low = SampleStudy.RUBRIC.condition("anyof(value, [\"low\"])").orElseThrow();
        assertThat(values(low.evaluateAll(
                        List.of(SampleStudy.RUBRIC.event(Map.of("value", "LOW")), Map.of("value", "lower")))))
                .containsExactly(true, false);
    }

    @Test
    void resultsOutliveTheirRubric() {
        Results results;
        try (Rubric rubric = Rubric.create()) {
            results = rubric.compile("NoBlanks(amount / days, 1)")
                    .orElseThrow()
                    .evaluateAll(List.of(new Dose(4, 2), new Dose(4, 0)));
        }
        assertThat(results.value(0)).isEqualTo(List.of(2L, 1L));
        assertThat(results.errors().get(1)).hasMessage("cannot divide by zero");
    }

    @Test
    void threadsKeepTheirLongBatchesApart() throws Exception {
        Rule rule = rule("amount * days / days + amount");
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            List<Future<Results>> all = threads.invokeAll(IntStream.range(0, 8)
                    .<Callable<Results>>mapToObj(batch -> () -> rule.evaluateAll(IntStream.range(0, 1000 + batch)
                            .mapToObj(row -> new Dose(batch + row, row == 300 * batch ? 0 : 7))
                            .toList()))
                    .toList());
            for (int batch = 0; batch < all.size(); batch++) {
                Results results = all.get(batch).get();
                assertThat(results.size()).isEqualTo(1000 + batch);
                for (int row = 0; row < results.size(); row++) {
                    if (row == 300 * batch) {
                        assertThat(results.errors()).containsOnlyKeys(row);
                    } else {
                        assertThat(results.value(row)).isEqualTo(2L * (batch + row));
                    }
                }
            }
        } finally {
            threads.shutdown();
        }
    }
}
