package org.rubric.benchmarks.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every contender gives the same answers, and the tables say what was measured. Nothing is timed. */
class ComparisonTest {
    private static final List<Visit> VISITS = Visit.seeded();

    private static List<Boolean> expected(Check check) {
        return VISITS.stream().map(PlainJava.onBean(check)::test).toList();
    }

    @ParameterizedTest
    @EnumSource
    void eachRuleGoesBothWays(Check check) {
        assertThat(expected(check).stream().filter(holds -> holds).count())
                .isBetween(Visit.ROWS / 5L, Visit.ROWS * 4 / 5L);
    }

    @ParameterizedTest
    @EnumSource
    void allAgreeOnAMap(Check check) {
        for (Contender contender : Work.RULE.contenders()) {
            OneRuleBenchmark benchmark = new OneRuleBenchmark();
            benchmark.check = check;
            benchmark.contender = contender;
            benchmark.prepare();
            assertThat(Stream.generate(benchmark::call).limit(Visit.ROWS).toList())
                    .as(contender.title())
                    .isEqualTo(expected(check));
            benchmark.close();
        }
    }

    @ParameterizedTest
    @EnumSource
    void allAgreeOnABatch(Check check) {
        for (Contender contender : Work.BATCH.contenders()) {
            BatchBenchmark benchmark = new BatchBenchmark();
            benchmark.check = check;
            benchmark.contender = contender;
            benchmark.prepare();
            boolean[] answers = benchmark.row();
            assertThat(IntStream.range(0, Visit.ROWS)
                            .mapToObj(row -> answers[row])
                            .toList())
                    .as(contender.title())
                    .isEqualTo(expected(check));
            benchmark.close();
        }
    }

    @Test
    void allAgreeOnSignalsAndEachSignalMatchesSomeEvent() {
        for (Contender contender : Work.SIGNALS.contenders()) {
            SignalsBenchmark benchmark = new SignalsBenchmark();
            benchmark.contender = contender;
            benchmark.prepare();
            assertThat(Stream.generate(benchmark::match)
                            .limit(Visit.ROWS)
                            .flatMap(List::stream)
                            .distinct())
                    .hasSize(200);
            benchmark.close();
        }
    }

    @Test
    void aTurnGoesThroughEveryRow() {
        TimedCase timed = TurnTaker.timedCase("rule", Contender.JAVA, Check.DATES);
        timed.prepare();
        assertThat(timed.everyRow()).isEqualTo(Collections.frequency(expected(Check.DATES), true));
    }

    @Test
    void oneWrongAnswerStopsABenchmark() {
        List<Boolean> right = expected(Check.SCORE);
        assertThatThrownBy(() -> Check.SCORE.verify(VISITS, row -> right.get(row) ^ (row == Visit.ROWS - 1)))
                .hasMessageContaining("a wrong answer");
    }

    @Test
    void spelIsRefusedWhereItWouldInterpret() {
        assertThatThrownBy(() -> Spel.compile("readings.?[#this > 140].size() > 0", VISITS.subList(0, 9)))
                .hasMessageContaining("SpEL did not compile");
    }

    @Test
    void nothingIsTimedWithoutGraal() {
        assertThatThrownBy(new OneRuleBenchmark()::open).hasMessageContaining("Graal is not in use");
    }

    @Test
    void eachModeIsSetBesideItsRivals() {
        Map<Contender, Figure> figures = new EnumMap<>(Contender.class);
        Work.RULE.contenders().forEach(contender -> figures.put(contender, new Figure(1200, 0, List.of())));
        figures.put(Contender.RUBRIC, new Figure(60, 56, List.of(400.0, 70.0, 64.0, 60.0)));
        figures.put(Contender.INTERPRETED, new Figure(600, 56, List.of()));
        figures.put(Contender.MVEL, new Figure(50, 16, List.of()));
        Turns turns = new Turns();
        // The machine slows down from round to round, and in the last it holds up one contender alone.
        for (int slowness = 1; slowness <= 3; slowness++) {
            Map<Contender, Double> round = new EnumMap<>(Contender.class);
            for (Contender contender : Work.RULE.compared()) {
                round.put(
                        contender,
                        slowness
                                * figures.get(contender).nanos()
                                * (slowness == 3 && contender == Contender.RUBRIC ? 9 : 1));
            }
            turns.add(round);
        }
        List<Tables.Row> rows = List.of(new Tables.Row("text", figures, turns));
        assertThat(new Tables(Work.RULE, rows).markdown())
                .contains("| text | 60.0 (56) | 600 (56) | 1,200 (0) |")
                .contains("| 1,200 (0) | 1.5 s |")
                .contains("| text | 0.50 | 0.50 | 0.50 | 12.00 | 0.50 | 1.20 | 0.05 |");
    }
}
