package org.rubric.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What a Java host is told when it goes wrong. */
class HostErrorsTest {
    private record Hidden(int pulse) {}

    @Test
    void aRefusedChangeHasAProblemWithACode() {
        Casebook casebook =
                SampleStudy.with("r: {when: 'false', assign_arm: A}").create("1");
        RuleException refused = catchThrowableOfType(
                RuleException.class, () -> casebook.submit("$Start.Visit.VS", Map.of("VS.PULSE", "high")));
        assertThat(refused.problems()).singleElement().satisfies(problem -> {
            assertThat(problem.code()).isEqualTo("refused");
            assertThat(problem.message()).contains("VS.PULSE", "is not a number");
        });
    }

    @Test
    void aRecordThatIsNotPublicIsNamedAsTheCause() {
        Rule rule = SampleStudy.RUBRIC.compile("pulse > 100").orElseThrow();
        assertThatThrownBy(() -> rule.test(new Hidden(120)))
                .isInstanceOf(RuleException.class)
                .hasMessageContaining("record " + Hidden.class.getName() + " is not public");
    }

    @Test
    void whatIsUsedAfterCloseSaysSo() {
        Rubric rubric = Rubric.create();
        Rule rule = rubric.compile("a > 1").orElseThrow();
        SignalSet signals = rubric.signals(Map.of("s", "code == \"X\"")).orElseThrow();
        Study study = rubric.study(
                        "s.yaml",
                        "study: S\nschedule: {G: {events: {E: {forms: [F]}}}}\nforms: {F: {groups: {G: {items: {N: {type: number}}}}}}")
                .orElseThrow();
        Casebook casebook = study.create("1");
        rubric.close();
        List<Runnable> uses = List.of(
                () -> rule.test(Map.of("a", 2)),
                () -> rule.evaluateAll(List.of(Map.of("a", 2))),
                () -> signals.match(Map.of("code", "X")),
                () -> rubric.compile("1"),
                () -> rubric.event(Map.of()),
                study::name,
                casebook::outcomes);
        assertThat(uses)
                .allSatisfy(use -> assertThatThrownBy(use::run)
                        .isInstanceOf(IllegalStateException.class)
                        .hasMessageContaining("this Rubric is closed"));
    }

    @Test
    void aKeyWithTheSignOfAPathIsNamedAsTheCause() {
        Rule rule = SampleStudy.RUBRIC.compile("$value__v + 1").orElseThrow();
        assertThatThrownBy(() -> rule.evaluate(Map.of("$value__v", 10)))
                .hasMessage("the data has no value__v; in the data, write the key $value__v as value__v, with no $");
    }
}
