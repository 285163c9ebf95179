package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rubric.api.Casebook;
import org.rubric.api.JourneyParticipant;
import org.rubric.api.Outcome;
import org.rubric.api.Rubric;

/**
 * Holds this build to what release 0.1.0 offered. The baseline was written by that release and is never regenerated: a later
 * build may add to it, but may take nothing away.
 */
class ReleasePromisesTest {
    private static final Path BASELINE = Folder.RESOURCES.resolve("release-0.1.0");
    private static final Path FILES = BASELINE.resolve("files");
    private static final Offered OFFERED = new Offered(FILES);

    private static List<String> promised(String file) throws IOException {
        List<String> lines = Files.readAllLines(BASELINE.resolve(file));
        assertThat(lines).as(file).isNotEmpty();
        return lines;
    }

    static List<String> runs() throws IOException {
        return promised("runs.txt");
    }

    @Test
    void everySignatureOfTheApiIsStillThere() throws IOException {
        assertThat(Offered.api()).containsAll(promised("api.txt"));
    }

    @Test
    void everyPolyglotMemberAndOptionIsStillThere() throws IOException {
        assertThat(OFFERED.polyglot()).containsAll(promised("polyglot.txt"));
    }

    @Test
    void everyCommandAndFlagIsStillThere() throws IOException {
        assertThat(Offered.commands()).containsAll(promised("commands.txt"));
    }

    @Test
    void everyColumnAndExitStatusIsStillThere() throws IOException {
        assertThat(runs().stream().flatMap(run -> OFFERED.output(run).stream())).containsAll(promised("output.txt"));
    }

    @Test
    void everyWarningCodeCanStillBeIgnored(@TempDir Path folder) throws IOException {
        String codes = String.join(",", promised("warning-codes.txt"));
        Path study = new Folder(folder)
                .write(
                        "study.yaml",
                        Files.readString(FILES.resolve("hypertension/study.yaml")) + "\nignore_warnings: [" + codes
                                + "]\n");
        Execution check = Execution.of("check", study, "--ignore", codes);
        assertThat(check.status()).as(check.out() + check.err()).isZero();
    }

    @ParameterizedTest
    @MethodSource("runs")
    void eachKindOfFileGivesEveryFieldOfItsOutcomes(String run) throws IOException {
        List<String> before = promised("outcomes/" + run.substring(0, run.indexOf(' ')) + ".jsonl");
        List<Map<String, Object>> now = OFFERED.run(run, "jsonl").records();
        assertThat(now).hasSameSizeAs(before);
        for (int i = 0; i < before.size(); i++) {
            assertThat(now.get(i)).containsAllEntriesOf(Execution.record(before.get(i)));
        }
    }

    @Test
    void itsFilesOfTestsStillPass() {
        Execution tests = Execution.of("test", FILES);
        assertThat(tests.status()).as(tests.out() + tests.err()).isZero();
    }

    @Test
    void aSavedCasebookOpensWhole() throws IOException {
        String saved = promised("saved/casebook.json").get(0);
        try (Rubric rubric =
                Rubric.builder().now(Instant.parse("2025-06-01T00:00:00Z")).build()) {
            Casebook casebook = rubric.study(FILES.resolve("oncology/study.yaml"))
                    .orElseThrow()
                    .open(saved);
            assertThat(Execution.record(casebook.save())).containsAllEntriesOf(Execution.record(saved));
            assertThat(casebook.outcomes())
                    .map(outcome -> outcome.rule() + " " + outcome.target())
                    .isEqualTo(promised("saved/casebook-outcomes.txt"));
            assertThat(casebook.runPostSave().closed())
                    .map(Outcome::rule)
                    .isEqualTo(promised("saved/casebook-post-save.txt"));
        }
    }

    @Test
    void aSavedParticipantKeepsItsStateTagsAndTimers() throws IOException {
        try (Rubric rubric = Rubric.create()) {
            JourneyParticipant participant = rubric.journey(FILES.resolve("coaching/journey.yaml"))
                    .orElseThrow()
                    .restore(promised("saved/participant.json").get(0));
            assertThat(participant.states()).isEqualTo(Map.of("coaching", "measuring"));
            // The tag CALLED keeps a second high reading from asking for another call.
            assertThat(participant.send(Map.of(
                            "datetime",
                            "2025-03-05T08:00:00Z",
                            "code",
                            "HEALTH_MEASURE_REPORTED",
                            "values",
                            Map.of("PRESSURE", "170|95"))))
                    .map(Outcome::rule)
                    .containsExactly("any_reading");
            assertThat(participant.advanceTo(Instant.parse("2025-03-18T00:00:00Z")))
                    .map(Outcome::rule)
                    .containsExactly("silent", "silent", "graduated");
        }
    }
}
