package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplainTest {
    private static final Path HEADACHE = Folder.CHECKOUT.resolve("examples/headache");

    @TempDir
    Path temp;

    private static String squeezed(Execution run) {
        return run.out().replaceAll(" +", " ");
    }

    @Test
    void theBlankThatMattersIsMarked() {
        Execution run = Execution.of(
                "eval", "IsBlank(a) && b + 1 > c", "--explain", "--set", "a=", "--set", "b=", "--set", "c=1");
        assertThat(squeezed(run).lines())
                .containsSubsequence(
                        "│ └─ a blank", " │ └─ b blank <- this makes the result blank", " └─ c not reached");
    }

    @Test
    void whatTheCheckerSuppliesIsNotDrawn() {
        Execution run = Execution.of("eval", "Hour() > Day(Today())", "--explain", "--now", "2024-01-02T10:00:00Z");
        assertThat(squeezed(run).lines())
                .containsExactly(
                        "Hour() > Day(Today()) true", "├─ Hour() 10", "└─ Day(Today()) 2", " └─ Today() 2024-01-02");
    }

    @Test
    void theDeepestFormulaCanBeExplained() {
        String formula = "Abs(1 + 1 * ".repeat(255) + "x" + ")".repeat(255);
        assertThat(Execution.of("eval", formula, "--explain", "--set", "x=0")
                        .out()
                        .lines()
                        .findFirst()
                        .orElseThrow())
                .endsWith(" 255");
    }

    @Test
    void aRememberedAggregateIsDrawnInEveryRun() {
        Path study = new Folder(temp).write("study.yaml", """
                study: S
                schedule: {G: {events: {V: {forms: [AE]}}}}
                forms: {AE: {repeating: true, groups: {AE: {items: {N: {type: number}}}}}}
                rules:
                  high:
                    form: AE
                    when: |
                      @Form.AE.N > 1 && @Form.AE.N > Average($G.V.AE[*].AE.N)
                    query: {target: "@Form.AE.N", message: High.}
                """);
        Path data = new Folder(temp).write("d.jsonl", """
                {"subject": "a", "data": {"$G.V.AE[1].AE.N": 2, "$G.V.AE[2].AE.N": 1, "$G.V.AE[3].AE.N": 6}}
                {"subject": "b", "data": {}}
                """);
        Execution run = Execution.of("run", study, data, "--explain", "high");
        assertThat(squeezed(run).lines().filter(line -> line.contains("─ $G.V.AE[*]")))
                .containsExactly(" └─ $G.V.AE[*].AE.N [2, 1, 6]", " └─ $G.V.AE[*].AE.N [2, 1, 6]");
        assertThat(run.out())
                .contains("on $G.V.AE[3]: fired", "high, subject b: did not run; it needs a submitted form AE");
        assertThat(Execution.of("run", study, data, "--explain", "hihg").err()).contains("did you mean high?");
        assertThat(Execution.of("run", study, data, "--only-subject", "c").err())
                .contains("has no subject c");
        assertThat(Execution.of("run", study, data, "--only-subject", "b", "--format", "jsonl")
                        .out())
                .isEmpty();
    }

    @Test
    void restrictedValuesStayWithheld() throws IOException {
        for (String file : List.of("headache.survey.json", "mood.survey.json")) {
            Files.copy(HEADACHE.resolve(file), temp.resolve(file));
        }
        Path collection = new Folder(temp)
                .write(
                        "c.yaml",
                        Files.readString(HEADACHE.resolve("collection.yaml"))
                                .replace(
                                        "file: headache.survey.json",
                                        "file: headache.survey.json\n    restricted: true"));
        Path submissions = HEADACHE.resolve("submissions.jsonl");
        for (String rule : List.of("low_mood", "run_in", "burden", "had_pain", "sick")) {
            assertThat(Execution.of("run", collection, submissions, "--explain", rule)
                            .out()
                            .lines())
                    .isNotEmpty()
                    .allMatch(line -> line.isEmpty() || line.contains(": restricted;") || line.startsWith("=> "));
            assertThat(Execution.of("run", collection, submissions, "--explain", rule, "--show-restricted")
                            .out())
                    .contains("└─");
        }
    }
}
