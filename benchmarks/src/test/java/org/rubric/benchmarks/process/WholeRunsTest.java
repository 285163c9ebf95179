package org.rubric.benchmarks.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rubric.benchmarks.GeneratedStudy;
import org.rubric.launcher.command.RubricCommand;
import org.rubric.launcher.console.Console;
import org.rubric.read.Json;

/** The benchmarks of whole runs do the work that they claim to time. */
class WholeRunsTest {
    private static final Path MADE_UP = Path.of("src/test/resources/made-up-pilot");

    @TempDir
    Path folder;

    @Test
    void rubricAndTheSqlAgreeOnEveryRuleOfThePilot() throws IOException, SQLException {
        Path outcomes = runBoth(2);
        List<String> lines = Files.readAllLines(outcomes);
        assertThat(DuckDbPilot.requireSameOutcomes(outcomes, folder.resolve("duckdb")))
                .isEqualTo(lines.size());
        assertThat(values(lines, "subject")).containsOnly("A-1", "B-1", "C-1", "D-1", "A-2", "B-2", "C-2", "D-2");
        assertThat(values(lines, "rule"))
                .containsOnly(
                        "study_day_differs",
                        "study_day",
                        "standard_value",
                        "days_treated",
                        "event_before_first_dose",
                        "not_serious",
                        "unresolved_with_end",
                        "duplicate_events",
                        "medication_after_study",
                        "dose_lowered",
                        "high_pressure",
                        "weight_change",
                        "week_2_window",
                        "withdrawn_for_no_severe_event",
                        "range",
                        "required");
    }

    @Test
    void anOutcomeThatIsChangedMissingOrRepeatedIsNoticed() throws IOException, SQLException {
        Path outcomes = runBoth(1);
        String right = Files.readString(outcomes);
        String first = right.substring(0, right.indexOf('\n') + 1);
        for (String wrong : List.of(right.replace("37.06", "37.05"), right.substring(first.length()), right + first)) {
            Files.writeString(outcomes, wrong);
            assertThatThrownBy(() -> DuckDbPilot.requireSameOutcomes(outcomes, folder.resolve("duckdb")))
                    .hasMessageStartingWith("the answers differ");
        }
    }

    @Test
    void theWideStudyRunsOnItsTables() throws IOException {
        GeneratedStudy study = GeneratedStudy.wide();
        Path data = Files.createDirectory(folder.resolve("data"));
        study.writeTables(data, 2);
        Path outcomes = run(Files.writeString(folder.resolve("wide.yaml"), study.yaml()), data);

        assertThat(study.rules()).isEqualTo(1000);
        assertThat(GeneratedStudy.wide(10).rules()).isEqualTo(10_000);
        assertThat(values(Files.readAllLines(outcomes), "action")).containsOnly("derive", "query");
        WideStudy.requireAllDerived(outcomes, study, 2);
        assertThatThrownBy(() -> WideStudy.requireAllDerived(outcomes, study, 3))
                .hasMessage("the run derived 3000 values, and not 4500");
    }

    private Path runBoth(int copies) throws IOException, SQLException {
        Path data = Files.createDirectory(folder.resolve("data"));
        Pilot.writeCopies(MADE_UP, data, copies);
        DuckDbPilot.main(new String[] {
            data.toString(), Files.createDirectory(folder.resolve("duckdb")).toString()
        });
        return run(Pilot.writeStudy(folder.resolve("pilot.yaml")), data);
    }

    private Path run(Path study, Path data) throws IOException {
        Path outcomes = folder.resolve("outcomes.jsonl");
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        try (OutputStream out = Files.newOutputStream(outcomes)) {
            Console console =
                    new Console(InputStream.nullInputStream(), out, errors, new Console.Terminals(false, false));
            int status = RubricCommand.execute(
                    console, Map.of(), "run", study.toString(), data.toString(), "--format=jsonl");
            assertThat(status).as(errors.toString(UTF_8)).isZero();
        }
        return outcomes;
    }

    private static List<String> values(List<String> lines, String field) {
        return lines.stream()
                .map(line -> String.valueOf(((Map<?, ?>) Json.parse(line)).get(field)))
                .toList();
    }
}
