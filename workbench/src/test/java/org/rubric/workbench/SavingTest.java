package org.rubric.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rubric.workbench.RunningWorkbench.at;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SavingTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hypertension | study.yaml           | study.yaml           | pressures_swapped | when     | <= @Form | < @Form
            headache     | collection.yaml      | collection.yaml      | pain_rising       | when     | >= 4     | >= 5
            headache     | collection.yaml      | headache.survey.json | percent           | function | 18, 1)   | 18, 2)
            headache     | headache.survey.json | headache.survey.json | had_pain          | operation| >        | >=
            coaching     | journey.yaml         | journey.yaml         | high_reading      | signal   | >= 160   | >= 170
            clearance    | clearance.formula    | clearance.formula    | clearance         | formula  | 140      | 141
            """)
    void anEditChangesOnlyItsOwnLine(
            String example, String opened, String changed, String rule, String key, String old, String fresh)
            throws IOException {
        Path file = RunningWorkbench.copyOf(example, folder).resolve(changed);
        List<String> before = Files.readAllLines(file);
        try (RunningWorkbench workbench = new RunningWorkbench(folder.resolve(opened))) {
            String text = (String) at(workbench.draft(rule, key, ""), "base/" + key);
            workbench.call("save", Map.of("draft", workbench.draft(rule, key, text.replace(old, fresh))));
        }
        List<String> after = Files.readAllLines(file);
        assertThat(after).hasSameSizeAs(before);
        assertThat(IntStream.range(0, before.size())
                        .filter(line -> !before.get(line).equals(after.get(line)))
                        .mapToObj(after::get))
                .singleElement()
                .asString()
                .contains(fresh);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "windows-1252, false"})
    void theEncodingAndTheLineBreaksStay(String encoding, boolean hasMark) throws IOException {
        Path file = RunningWorkbench.copyOf("hypertension", folder).resolve("study.yaml");
        String text = (hasMark ? "\uFEFF" : "") + ("# Étude\n" + Files.readString(file)).replace("\n", "\r\n");
        Files.write(file, text.getBytes(Charset.forName(encoding)));
        try (RunningWorkbench workbench = new RunningWorkbench(file)) {
            workbench.call(
                    "save", Map.of("draft", workbench.draft("pressures_swapped", "when", "@Form.BP.SYSBP\n  < 90")));
        }
        assertThat(file)
                .hasBinaryContent(
                        text.replace(" <= @Form.BP.DIABP", "\r\n        < 90").getBytes(Charset.forName(encoding)));
    }

    @Test
    void aRuleWithAnErrorIsNotSavedAsActive() throws IOException {
        Path file = RunningWorkbench.copyOf("hypertension", folder).resolve("study.yaml");
        String before = Files.readString(file);
        try (RunningWorkbench workbench = new RunningWorkbench(file)) {
            Map<String, Object> draft = workbench.draft("pressures_swapped", "when", "@Form.BP.PULSE > 1");
            assertThat(workbench.post("save", Map.of("draft", draft)).body())
                    .contains("cannot be saved as active", "PULSE");
            assertThat(file).hasContent(before);
            workbench.call("save", Map.of("draft", draft, "orInvalid", true));
            assertThat(Files.readString(file)).contains("    status: invalid\n    reason: ");
        }
    }

    @Test
    void aRuleThatAnotherTabHasSavedIsNotReplacedUnasked() {
        try (RunningWorkbench workbench = new RunningWorkbench(
                RunningWorkbench.copyOf("hypertension", folder).resolve("study.yaml"))) {
            Map<String, Object> mine = workbench.draft("bmi", "description", "Mine");
            workbench.call("save", Map.of("draft", workbench.draft("bmi", "description", "Theirs")));
            assertThat(workbench.post("save", Map.of("draft", mine)).statusCode())
                    .isEqualTo(409);
        }
    }

    @Test
    void aRenamedRuleKeepsItsPlaceAndMayNotTakeAnothersName() throws IOException {
        Path file = RunningWorkbench.copyOf("hypertension", folder).resolve("study.yaml");
        String before = Files.readString(file);
        try (RunningWorkbench workbench = new RunningWorkbench(file)) {
            Map<String, Object> draft = workbench.draft("bmi", "form", "DM");
            draft.put("name", "week_4_window");
            assertThat(workbench.post("save", Map.of("draft", draft)).body())
                    .contains("there is already a rule week_4_window");
            draft.put("name", "body_mass");
            workbench.call("save", Map.of("draft", draft));
        }
        assertThat(file).hasContent(before.replace("  bmi:", "  body_mass:"));
    }

    @ParameterizedTest
    @CsvSource({"veeva, design.xlsx", "odm, study.xml"})
    void aVendorsFileIsNeverWritten(String example, String name) throws IOException {
        Path file = RunningWorkbench.copyOf(example, folder).resolve(name);
        byte[] before = Files.readAllBytes(file);
        Files.writeString(folder.resolve("taken.yaml"), "mine");
        try (RunningWorkbench workbench = new RunningWorkbench(file)) {
            Map<String, Object> draft =
                    workbench.draft((String) workbench.drafts().get(0).get("name"), "description", "Changed");
            assertThat(workbench.post("save", Map.of("draft", draft)).body()).contains("is never written");
            assertThat(workbench
                            .post("save-as-study", Map.of("file", "taken.yaml"))
                            .body())
                    .contains("exists already");
            for (String other : List.of(name, "../study.yaml")) {
                assertThat(workbench
                                .post("save-as-study", Map.of("file", other))
                                .statusCode())
                        .isEqualTo(400);
            }
            workbench.call("save-as-study", Map.of("file", "new.yaml", "draft", draft));
        }
        assertThat(file).hasBinaryContent(before);
        assertThat(Files.readString(folder.resolve("new.yaml"))).contains("description: Changed");
    }
}
