package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SurveyRunTest {
    private static final Path EXAMPLE = Folder.CHECKOUT.resolve("examples/headache");
    private static final Path SURVEY = EXAMPLE.resolve("headache.survey.json");
    private static final Path COLLECTION = EXAMPLE.resolve("collection.yaml");
    private static final String HEADER = "subject,row,burden,burden_result,percent\n";

    private Folder folder;

    @BeforeEach
    void open(@TempDir Path temp) {
        folder = new Folder(temp);
    }

    private static List<Map<String, Object>> only(String action, Execution run) {
        return run.records().stream()
                .filter(record -> action.equals(record.get("action")))
                .toList();
    }

    private Execution csv(String table) {
        return Execution.of("run", SURVEY, folder.write("answers.csv", table), "--format", "csv");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "subject,pain,symptoms,activity\nA,5,nausea|sound,partly\nB,NA,.,n/a",
                "\uFEFFActivity;PAIN;symptoms;USUBJID\r\nIn part;5.0;Nausea, Sound hurt;A\r\n\r\n;;;B\r\n;;;\r\n",
                "Headache export\n\nsubject\tpain\tsymptoms\tactivity\n A \t 5 \tsound,nausea\tpartly\nB\t\t\t\n"
            })
    void aTableIsReadAsPeopleSaveIt(String table) {
        assertThat(csv(table))
                .isEqualTo(new Execution(
                        0,
                        HEADER + "A,1,10,10 (Moderate),55.6\nB,2,0,0 (Mild),0\n",
                        "note: 1 submission had no answers, so every block scored 0\n"));
    }

    @Test
    void withNoSubjectEvenAnEmptyRowIsASubmission() {
        assertThat(csv("pain,symptoms,activity\n,,\n2,,\n").out())
                .isEqualTo(HEADER + ",1,0,0 (Mild),0\n,2,2,2 (Mild),11.1\n");
        Path survey = folder.write("one.json", """
                {"sections": [{"blocks": [{"type": "singleChoice", "name": "q", "answers": [{"name": "NA", "score": 4}]}]}],
                 "scores": [{"name": "row", "function": "score.q"}]}""");
        assertThat(Execution.of("run", survey, folder.write("q.csv", "q\nNA\n\nn/a\n\n"), "--format", "csv")
                        .out())
                .isEqualTo("subject,row,row_2\n,1,4\n,2,0\n,3,0\n");
    }

    @Test
    void aBadRowGetsNoScoreAndTheOthersRun() {
        Path table = folder.write("bad.csv", "subject,pain,symptoms,activity\nA,lots,,maybe\nB,1\nC,1,,\n");
        Execution run = Execution.of("run", SURVEY, table, "--format", "jsonl");
        assertThat(run.status()).isEqualTo(1);
        assertThat(only("data_error", run))
                .extracting(
                        fault -> tuple(fault.get("subject"), fault.get("row"), fault.get("line"), fault.get("column")))
                .containsExactly(tuple("A", 1L, 2L, "pain"), tuple("A", 1L, 2L, "activity"), tuple(null, 2L, 3L, null));
        assertThat(only("score", run)).extracting("subject", "row").containsOnly(tuple("C", 3L));
        Execution csv = Execution.of("run", SURVEY, table, "--format", "csv");
        assertThat(csv.out()).isEqualTo(HEADER + "A,1,,,\n,2,,,\nC,3,1,1 (Mild),5.6\n");
        assertThat(csv.err()).hasLineCount(3).contains("row 1, line 2, column pain: \"lots\" is not a number");
    }

    @Test
    void aTableThatLacksAScoredColumnIsRefused() {
        Execution run = csv("subject,pain,symptom,activity\nA,1,light,\n");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("has no column for symptoms", "is symptom meant to be symptoms?");
    }

    @Test
    void theSubjectColumnCanBeNamed() {
        Path table = folder.write("t.csv", "patient,pain,symptoms,activity\n007,1,,\n");
        assertThat(Execution.of("run", SURVEY, table, "--subject", "patient", "--format", "csv")
                        .out())
                .contains("\n007,1,1,");
        Execution wrong = Execution.of("run", SURVEY, table, "--subject", "patent");
        assertThat(wrong.status()).isEqualTo(2);
        assertThat(wrong.err()).contains("has no column patent; did you mean patient?");
    }

    @Test
    void jsonLinesHoldAnswersInsideOrBeside() {
        Path lines = folder.write("a.jsonl", """
                {"subject": 1, "datetime": "2025-01-01T10:00", "answers": {"pain": 2}}
                {"subject": 2, "site": "x", "pain": 3, "symptoms": ["light"]}
                {"subject": 3, "status": "MISSED"}
                {"subject": 4, "pian": 3, "symptoms": ["light"]}
                {"subject": 5, "pain": 3, "answers": {}}
                {"subject": 6,
                """);
        Execution run = Execution.of("run", SURVEY, lines, "--format", "csv", "--timezone", "Europe/Oslo");
        assertThat(run.out()).isEqualTo("""
                subject,row,datetime,burden,burden_result,percent
                1,1,2025-01-01T09:00:00Z,2,2 (Mild),11.1
                2,2,,4,4 (Mild),22.2
                3,3,,,,
                4,4,,,,
                5,5,,,,
                ,6,,,,
                """);
        assertThat(run.err())
                .hasLineCount(4)
                .contains(
                        "did you mean pain?",
                        "belongs inside answers",
                        "line 6: this is not JSON",
                        "keys of a.jsonl: site");
    }

    @Test
    void severalFilesAreToldApart() {
        Path first = folder.write("data/a.csv", "subject,pain,symptoms,activity\nA,1,,\n");
        Path second = folder.write("data/b.csv", "subject,pain,symptoms,activity\nA,2,,\n");
        assertThat(only("score", Execution.of("run", SURVEY, first.getParent(), "--format", "jsonl")))
                .extracting("file", "row")
                .containsOnly(tuple(first.toString(), 1L), tuple(second.toString(), 1L));
    }

    @Test
    void theOrderOfLinesChangesNoOutcome() throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(EXAMPLE.resolve("submissions.jsonl")));
        lines.add(lines.get(3).replace("03-04T09", "03-03T19"));
        lines.addAll(lines.stream().map(line -> line.replace("101", "100")).toList());
        Execution first = collection(lines);
        assertThat(only("notify", first))
                .extracting("subject")
                .containsExactly("100", "100", "100", "101", "101", "101");
        Random random = new Random(5);
        for (int i = 0; i < 5; i++) {
            Collections.shuffle(lines, random);
            assertThat(collection(lines)).isEqualTo(first);
        }
        lines.add(lines.get(0));
        assertThat(collection(lines).err()).contains("count as further submissions", "s.jsonl:11");
    }

    private Execution collection(List<String> lines) {
        return Execution.of("run", COLLECTION, folder.write("s.jsonl", String.join("\n", lines)), "--format", "jsonl");
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "jsonl", "csv"})
    void restrictedAnswersShowInNoFormatUnlessAskedFor(String format) {
        folder.write("s.jsonl", """
                {"subject": "A", "survey": "Mood", "datetime": "2025-01-01", "answers": {"mood": 13.579}}
                {"subject": "A", "survey": "Mood", "datetime": "2025-01-02", "answers": {"mood": "gloomy"}}
                {"subject": "A", "survey": "Mood", "datetime": "2025-01-03", "answers": {"mood": wretched}}
                """);
        String[] secrets = {"13.579", "gloomy", "wretched"};
        Execution withheld = Execution.of("run", COLLECTION, folder.path(), "--format", format);
        assertThat(withheld.status()).isEqualTo(1);
        assertThat(withheld.out() + withheld.err()).contains("low_mood").doesNotContain(secrets);
        assertThat(Execution.of("run", COLLECTION, folder.path(), "--format", format, "--show-restricted")
                        .out())
                .contains(secrets);
    }

    @Test
    void checkFollowsACollectionIntoItsSurveys() {
        Path survey = folder.write(
                "in/s.json",
                "{\"sections\": [],\n \"scores\": [{\"name\": \"s\", \"function\": \"score.q\", \"label\": \"S\", \"display\": true}]}");
        Execution check = Execution.of(
                "check",
                folder.write("c.yaml", "# Mine\ncollection: c\nsurveys: {S: {file: in/s.json}}"),
                "--format",
                "jsonl");
        assertThat(check.status()).isEqualTo(1);
        assertThat(check.records())
                .extracting("code", "file", "line", "column")
                .containsExactly(tuple("unknown-block", survey.toString(), 2L, 46L));
    }
}
