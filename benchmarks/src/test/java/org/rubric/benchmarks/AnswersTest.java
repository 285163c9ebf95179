package org.rubric.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;
import org.rubric.model.outcome.Outcome;

/** The benchmarks do the work that they claim to time. */
class AnswersTest {
    @Test
    void theSignalsGiveTheirAnswers() {
        SignalBenchmark sets = new SignalBenchmark();
        sets.work = SignalBenchmark.Work.SETS;
        sets.open();
        assertThat(sets.values)
                .allMatch(value -> sets.test() == (!value.endsWith("good") && value.matches("135.*|.*(LOW|Tired)")));
        sets.close();
        SignalSetBenchmark set = new SignalSetBenchmark();
        set.open();
        IntStream.range(0, SignalSetBenchmark.EVENTS)
                .forEach(i -> assertThat(set.match()).isEqualTo(i % 10 < 5 ? List.of("s" + i) : List.of()));
        set.close();
    }

    @Test
    void theNumericRuleAgreesWithWholeNumberArithmetic() {
        NumericRuleBenchmark benchmark = new NumericRuleBenchmark();
        benchmark.open();
        int fired = 0;
        for (Object[] row : benchmark.rows) {
            long weight = Math.round((Double) row[0] * 10);
            long height = (Integer) row[1];
            long previous = Math.round((Double) row[2] * 10);
            boolean expected =
                    weight * 100_000 >= 3005 * height * height || Math.abs(weight - previous) * 10 >= previous;
            assertThat(benchmark.rule()).as(Arrays.toString(row)).isEqualTo(expected);
            fired += expected ? 1 : 0;
        }
        assertThat(fired).isBetween(NumericRuleBenchmark.ROWS / 4, NumericRuleBenchmark.ROWS * 3 / 4);
        benchmark.close();
    }

    @Test
    void submissionsLeaveWhatAFullRunGives() {
        LiveCasebookBenchmark benchmark = new LiveCasebookBenchmark();
        benchmark.open();
        assertThat(benchmark.study.design().rules()).hasSize(1000);
        List<Outcome> first = benchmark.fullRun();
        assertThat(first)
                .filteredOn(outcome -> outcome.action().equals("derive"))
                .hasSize(3 * 200);
        assertThat(first).extracting(Outcome::action).containsOnly("derive", "query");
        assertThat(benchmark.fullRun()).isEqualTo(first);

        for (int i = 0; i < 250; i++) {
            assertThat(benchmark.submission().getMember("raised").getArraySize())
                    .isPositive();
        }
        Value again = benchmark.study.operations().invokeMember("run", benchmark.live.invokeMember("save"));
        assertThat(records(benchmark.live.invokeMember("outcomes"))).isEqualTo(records(again));
        benchmark.close();
    }

    @Test
    void theAggregateRuleFindsTheTwoHighestResultsOfEachHundred() {
        AggregateBenchmark benchmark = new AggregateBenchmark();
        benchmark.instances = 200;
        benchmark.open();
        assertThat(benchmark.fullRun())
                .extracting(Outcome::target)
                .isEqualTo(Stream.of(98, 99, 198, 199)
                        .map(i -> "$Logs.Logs.LB[" + i + "].LB.RESULT")
                        .toList());
        benchmark.close();
    }

    @Test
    void compiledFiguresAreRefusedWithoutGraal() {
        assertThatThrownBy(Execution.COMPILED::open).hasMessageContaining("Graal is not in use");
    }

    private static List<String> records(Value outcomes) {
        return IntStream.range(0, (int) outcomes.getArraySize())
                .mapToObj(outcomes::getArrayElement)
                .map(outcome -> outcome.getMemberKeys().stream()
                        .map(outcome::getMember)
                        .toList()
                        .toString())
                .toList();
    }
}
