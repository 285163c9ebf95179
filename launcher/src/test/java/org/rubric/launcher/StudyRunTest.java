package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyRunTest {
    private static final Path ONCOLOGY = Folder.RESOURCES.resolve("oncology");

    private Folder folder;
    private Path study;

    @BeforeEach
    void writeStudy(@TempDir Path temp) {
        folder = new Folder(temp);
        study = folder.write("study.yaml", """
                study: S
                schedule: {G: {events: {V: {forms: [DM, AE]}}}}
                forms:
                  DM: {groups: {DM: {items: {AGE: {type: number}, NOTE: {type: text}, INVERSE: {type: number, derived: true}}}}}
                  AE: {groups: {AE: {items: {TERM: {type: text}}}}}
                tables:
                  dm.csv: {form: DM, subject: ID}
                  ae.csv: {form: AE, subject: ID}
                rules:
                  inverse: {form: DM, derive: "@Form.DM.INVERSE", value: 100 / @Form.DM.AGE}
                  noted: {form: DM, when: Not(IsBlank(@Form.DM.NOTE)), query: {target: "@Form.DM.NOTE", message: "{{@Form.DM.NOTE}}"}}
                  idle: {form: DM, when: "@Form.DM.AGE > 200", query: {target: "@Form.DM.AGE", message: Old.}}
                """);
        folder.write("ae.csv", "ID,TERM\n");
    }

    @Test
    void casebooksGiveTheOutcomesOfTheWorkedExample() throws IOException {
        Execution run = Execution.of(
                "run",
                ONCOLOGY.resolve("study.yaml"),
                ONCOLOGY.resolve("casebooks.jsonl"),
                "--now",
                "2024-06-01T00:00:00Z",
                "--format",
                "jsonl");
        List<String> expected = Files.readAllLines(ONCOLOGY.resolve("expected.jsonl"));
        assertThat(run.status()).isZero();
        assertThat(run.records()).hasSameSizeAs(expected);
        assertThat(expected)
                .allSatisfy(line -> assertThat(run.records())
                        .anySatisfy(outcome -> assertThat(outcome).containsAllEntriesOf(Execution.record(line))));
    }

    @Test
    void everyFieldOfEveryActionHasItsOwnCsvColumn() {
        Execution run = Execution.of(
                "run", ONCOLOGY.resolve("study.yaml"), ONCOLOGY.resolve("casebooks.jsonl"), "--format", "csv");
        assertThat(run.out()).contains("Safety,Serious event for 101-001");
        assertThat(run.out().lines().skip(1)).isNotEmpty().allMatch(line -> line.endsWith(","));
    }

    @Test
    void subjectsComeInTheOrderOfTheData() {
        Execution run =
                Execution.of("run", MadeUpPilot.STUDY, MadeUpPilot.write(folder, 150), "--format", "jsonl", "--stats");
        assertThat(run.records().stream()
                        .map(outcome -> Integer.parseInt(
                                outcome.get("subject").toString().substring(1)))
                        .toList())
                .isSortedAccordingTo(Comparator.reverseOrder())
                .startsWith(150)
                .endsWith(1);
        assertThat(run.err()).contains("subjects: 150\n", "compiled units: 0\n", "weight_change");
    }

    @Test
    void theSummaryPutsErrorsFirstAndDisarmsControlCharacters() {
        folder.write("dm.csv", "ID,AGE,NOTE\n1,50,\"a\u001b[2J\nb\"\n2,0,\n");
        Execution run = Execution.of("run", study, folder.path());
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .startsWith("S: 2 subjects, 3 outcomes\n")
                .contains("1 of 3 rules raised nothing")
                .containsSubsequence("    error: ", "    query: a\uFFFD[2J b\n", "    derive: value 2\n");
    }

    @Test
    void aFolderMustHoldEveryTable() {
        Execution run = Execution.of("run", study, folder.path());
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("the data lacks dm.csv");
    }

    @Test
    void namedFilesMayBeSomeOfTheTables() {
        Execution run = Execution.of("run", study, folder.write("DM.CSV", "ID,AGE\n1,50\n"), "--format", "jsonl");
        assertThat(run.records()).extracting("value").containsExactly(2L);
        assertThat(run.err().lines())
                .containsExactly(
                        "note: not given, so rules see no data from: ae.csv",
                        "note: no column fills these items of form DM, so they are blank: NOTE");
    }

    @Test
    void otherFilesInAFolderShareOneNote() {
        Path table = folder.write("dm.csv", "ID,AGE,NOTE\n1,50,\n");
        folder.write("outcomes.jsonl", "{}");
        folder.write("lab.csv", "");
        Execution run = Execution.of("run", study, folder.path(), table);
        assertThat(run.status()).isZero();
        assertThat(run.err()).isEqualTo("note: passed over, as no table of the study: lab.csv, outcomes.jsonl\n");
    }

    @Test
    void aNamedFileThatIsNoTableIsRefused() {
        Execution run = Execution.of("run", study, folder.write("dn.csv", "ID\n"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("did you mean dm.csv?");
    }

    @Test
    void aStudyNeedsData() {
        assertThat(Execution.of("run", study).err()).startsWith("error: a study needs data");
    }

    @Test
    void aBadCasebookLineStopsNoOther() {
        Path lines = folder.write("casebooks.jsonl", """
                {"subject": "1", "data": {"$G.V.DM.DM.AGE": 50, "$G.V.DM.DM.NOTES": "x"}}
                {"subject":

                {"subject": "1", "data": {"$G.V.DM.DM.AGE": 10}}
                {"subject": "2", "data": {"$G.V.DM.DM.AGE": 25}}
                """);
        Execution run = Execution.of("run", study, lines, "--format", "jsonl");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.records())
                .extracting(Execution.fields("action", "subject", "line", "value"))
                .containsExactly(
                        tuple("data_error", "1", 1L, null),
                        tuple("derive", "1", null, 2L),
                        tuple("data_error", null, 2L, null),
                        tuple("data_error", "1", 4L, null),
                        tuple("derive", "2", null, 4L));
    }
}
