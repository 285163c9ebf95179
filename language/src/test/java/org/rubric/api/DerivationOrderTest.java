package org.rubric.api;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Derivations go by the places that they read and write, not by their items alone. */
class DerivationOrderTest {
    private static final String START = "$Start.Visit.VS.VS.";
    private static final String DAY1 = "$Cycle[1].Day1.VS.VS.";

    private static String derive(String name, String target, String value) {
        return name + ": {derive: '" + target + "', value: '" + value + "'}\n";
    }

    private static List<Object> values(Study study, String data) {
        return study.run(SampleStudy.casebook(data)).stream()
                .map(outcome -> requireNonNullElse(outcome.value(), outcome.action()))
                .toList();
    }

    @Test
    void oneItemAtTwoEventsIsTwoPlaces() {
        Study study = SampleStudy.with(derive("later", DAY1 + "CHANGE", "$Start.Visit.DM.DM.EVENTS + 1")
                + derive("between", "$Start.Visit.DM.DM.EVENTS", START + "CHANGE * 10")
                + derive("first", START + "CHANGE", START + "PULSE * 2"));
        String data = START + "PULSE = 1\n" + DAY1 + "PULSE = 0\n$Start.Visit.DM.DM.SMOKER = true";
        assertThat(values(study, data)).containsExactly(2L, 20L, 21L);
        assertThat(study.open(SampleStudy.casebook(data))
                        .submit("$Start.Visit.VS", Map.of("VS.PULSE", 2))
                        .raised())
                .map(Outcome::value)
                .containsExactly(4L, 40L, 41L);
    }

    @Test
    void aCycleThroughOneItemIsFound() {
        assertThatThrownBy(() -> SampleStudy.with(derive("a", START + "CHANGE", DAY1 + "CHANGE + 1")
                        + derive("b", DAY1 + "CHANGE", START + "CHANGE + 1")))
                .hasMessageContaining("a needs b needs a");
    }

    @Test
    void aRunningTotalFollowsItsPathAndNotTheSchedule() {
        Study byDate = SampleStudy.with(
                "sum: {form: VS, blanks: as_zero, derive: '@Form.VS.CHANGE', value: '@PreviousEvent.VS.VS.CHANGE + @Form.VS.PULSE'}");
        assertThat(values(byDate, """
                $Start.Visit.event_date__v = "2024-01-01"
                $Start.Visit.VS.VS.PULSE = 1
                $Cycle[1].Day1.event_date__v = "2024-03-01"
                $Cycle[1].Day1.VS.VS.PULSE = 10
                $Cycle[1].Day8.event_date__v = "2024-02-01"
                $Cycle[1].Day8.VS.VS.PULSE = 100
                """)).containsExactly(1L, 111L, 101L);
        String rows = IntStream.rangeClosed(1, 3)
                .mapToObj(n -> "$Cycle[1].Day1.LB.ROW[" + n + "].RESULT = " + n)
                .collect(Collectors.joining("\n"));
        String rule =
                "rest: {form: LB, blanks: as_zero, derive: '@Form.ROW.RUNNING', value: '@Form.ROW[+1].RUNNING + @Form.ROW.RESULT";
        assertThat(values(SampleStudy.with(rule + "'}"), rows)).containsExactly(6L, 5L, 3L);
        assertThat(values(SampleStudy.with(rule + " + @Form.ROW[-1].RUNNING'}"), rows))
                .containsExactly("error");
    }

    @Test
    void aLiveRunningTotalDropsAValueThatNoLongerHolds() {
        Casebook casebook = SampleStudy.with("""
                run: {form: LB, blanks: as_zero, when: '@Form.ROW.RESULT > 0', derive: '@Form.ROW.RUNNING', value: '@Form.ROW[-1].RUNNING + @Form.ROW.RESULT'}
                """).create("S1");
        casebook.submit("$Cycle[1].Day1.LB", Map.of("ROW[1].RESULT", 5, "ROW[2].RESULT", 1));
        assertThat(casebook.submit("$Cycle[1].Day1.LB", Map.of("ROW[1].RESULT", 0))
                        .raised())
                .map(Outcome::value)
                .containsExactly(1L);
        assertThat(casebook.value("$Cycle[1].Day1.LB.ROW[1].RUNNING")).isNull();
    }
}
