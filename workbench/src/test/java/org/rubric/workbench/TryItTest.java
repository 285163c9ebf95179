package org.rubric.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rubric.workbench.RunningWorkbench.at;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rubric.workbench.project.Example;

/** The boxes of Try it for each kind of path, and the verdict on what is typed into them. */
class TryItTest {
    private static final String STUDY = """
            study: S
            schedule:
              Start: {events: {One: {forms: [VS]}, Two: {forms: [VS]}}}
              Logs: {events: {Logs: {forms: [AE, CM]}}}
            forms:
              VS:
                groups:
                  G: {items: {A: {type: number}, TWICE: {type: number, derived: true}}}
                  ROW: {repeating: true, items: {B: {type: number}}}
              AE: {repeating: true, links: [CM], groups: {G: {items: {GRADE: {type: number}}}}}
              CM: {repeating: true, groups: {G: {items: {DOSE: {type: number}}}}}
            rules:
              twice: {form: VS, derive: "@Form.G.TWICE", value: "@Form.G.A * 2"}
              vitals: {form: VS, when: "@Form.G.A > 1", query: {target: "@Form.G.A", message: Check.}}
              event: {form: AE, when: "@Form.G.GRADE > 1", query: {target: "@Form.G.GRADE", message: Check.}}
            """;

    @TempDir
    private Path folder;

    private RunningWorkbench workbench;

    @BeforeEach
    void start() throws IOException {
        workbench = new RunningWorkbench(Files.writeString(folder.resolve("study.yaml"), STUDY));
    }

    @AfterEach
    void stop() {
        workbench.close();
    }

    /** Takes each box that the rule must have, in order, with a value that makes the rule fire. */
    private void assertFiresWith(String rule, String when, String... boxesAndValues) {
        Map<String, Object> draft = workbench.draft(rule, "when", when);
        Map<String, String> data = new LinkedHashMap<>();
        for (int i = 0; i < boxesAndValues.length; i += 2) {
            data.put(boxesAndValues[i], boxesAndValues[i + 1]);
        }
        Map<?, ?> empty = workbench.check(draft, Map.of());
        assertThat(((List<?>) at(empty, "form/fields")).stream().map(field -> (String) at(field, "at/1")))
                .containsExactlyInAnyOrderElementsOf(data.keySet());
        assertThat((List<?>) at(empty, "trial/outcomes")).isEmpty();
        assertThat((List<?>) at(empty, "trial/runs")).isNotEmpty();
        assertThat((List<?>) at(workbench.check(draft, Map.of("data", data)), "trial/outcomes"))
                .anyMatch(outcome -> at(outcome, "rule").equals(rule)
                        && at(outcome, "action").equals("query"));
    }

    @Test
    void aDerivedItemHasTheBoxesOfItsSources() {
        assertFiresWith("vitals", "@Form.G.TWICE = 6", "$Start.One.VS.G.A", "3");
    }

    @Test
    void aListHasABoxForEachInstance() {
        assertFiresWith(
                "vitals", "Sum(@Form.ROW[*].B) = 5", "$Start.One.VS.ROW[1].B", "2", "$Start.One.VS.ROW[2].B", "3");
    }

    @Test
    void thePreviousEventNeedsBothDates() {
        assertFiresWith(
                "vitals",
                "@Form.G.A > @PreviousEvent.VS.G.A",
                "$Start.Two.VS.G.A",
                "2",
                "$Start.One.VS.G.A",
                "1",
                "$Start.Two.event_date__v",
                "2024-01-02",
                "$Start.One.event_date__v",
                "2024-01-01");
    }

    @Test
    void theInstanceBeforeHasABoxOfItsOwn() {
        assertFiresWith(
                "event",
                "@Form.G.GRADE > @Form[-1].G.GRADE",
                "$Logs.Logs.AE[2].G.GRADE",
                "2",
                "$Logs.Logs.AE[1].G.GRADE",
                "1");
    }

    @Test
    void aLinkedFormIsLinked() {
        assertFiresWith(
                "event",
                "@Form.G.GRADE > @Form/CM.G.DOSE",
                "$Logs.Logs.AE[1].G.GRADE",
                "2",
                "$Logs.Logs.CM[1].G.DOSE",
                "1");
    }

    @Test
    void aValueThatCannotBeReadIsPlacedAtItsBox() {
        Map<?, ?> reply = workbench.check(
                workbench.draft("vitals", "form", "VS"), Map.of("data", Map.of("$Start.One.VS.G.A", "tall")));
        assertThat(at(reply, "trial/faults/0/at")).isEqualTo(List.of("data", "$Start.One.VS.G.A"));
    }

    @Test
    void aProblemAndItsFixArePlacedInTheTextOfTheField() {
        Object problem = at(
                workbench.check(
                        workbench.draft("vitals", "when", "\"é\" = \"é\" &&\n  Rond(@Form.G.A, 1) > 1"), Map.of()),
                "problems/0");
        assertThat(at(problem, "field")).isEqualTo(List.of("when"));
        assertThat(at(problem, "fix/changes/0")).isEqualTo(Map.of("from", 15L, "to", 19L, "insert", "Round"));
    }

    @Test
    void completionWorksOnAnEmptyLastLine() {
        String when = "#define own @Form.G.A\n";
        Map<?, ?> reply = workbench.call(
                "complete",
                Map.of(
                        "draft",
                        workbench.draft("vitals", "when", when),
                        "field",
                        List.of("when"),
                        "offset",
                        when.length()));
        assertThat(at(reply, "from")).isEqualTo((long) when.length());
        assertThat(at(reply, "options/0/text")).isEqualTo("own");
    }

    /** Every generated case must give in Try it what it was generated to give, and must pass once it is saved as a test. */
    @Test
    void everyRuleOfEveryExampleCanBeTriedAndSavedAsATest() {
        for (Example example : Example.in(RunningWorkbench.EXAMPLES)) {
            workbench.call("open-example", Map.of("folder", example.folder()));
            assertThat(at(workbench.call("findings", Map.of()), "findings/counts"))
                    .as(example.folder())
                    .isNotEqualTo(Map.of());
            for (Map<String, Object> draft : workbench.drafts()) {
                Map<?, ?> reply = workbench.check(draft, Map.of());
                if (at(draft, "value/status") == null) {
                    assertThat((List<?>) at(reply, "trial/faults"))
                            .as(draft.toString())
                            .isEmpty();
                    saveFirstCase(draft);
                }
            }
            assertThat((List<?>) at(workbench.call("tests", Map.of()), "files"))
                    .flatExtracting(file -> new ArrayList<Object>((List<?>) at(file, "cases")))
                    .anyMatch(result -> at(result, "name").toString().startsWith("saved"))
                    .allSatisfy(result -> assertThat(at(result, "verdict"))
                            .as(result.toString())
                            .isEqualTo("pass"));
        }
    }

    private void saveFirstCase(Map<String, Object> draft) {
        // A display condition that only other conditions use has no outcome to expect.
        if (!List.of("strong", "sick").contains(draft.get("name"))) {
            Object given = at(workbench.call("generate", Map.of("draft", draft)), "cases/0/given");
            Map<?, ?> reply = workbench.call(
                    "check",
                    Map.of(
                            "draft",
                            draft,
                            "tried",
                            Map.of("given", given, "place", "", "instances", 2, "isComplete", true)));
            assertThat((List<?>) at(reply, "trial/outcomes"))
                    .as(given.toString())
                    .anyMatch(outcome -> at(outcome, "rule").equals(draft.get("name")));
            workbench.call(
                    "save-test", Map.of("rule", draft.get("name"), "name", "saved", "given", at(reply, "form/given")));
        }
    }
}
