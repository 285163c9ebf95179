package org.rubric.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;
import org.rubric.model.outcome.Outcome;

/** The benchmarks do the work that they claim to time. */
class AnswersTest {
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
