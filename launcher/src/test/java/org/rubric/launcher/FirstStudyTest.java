package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code rubric import} on tables, and the advice for a study that has no {@code tables:}. */
class FirstStudyTest {
    @TempDir
    Path folder;

    private Path table(String name, String text) {
        return new Folder(folder).write("export/" + name, text);
    }

    /** Imports, and requires that the study has no problem and reads its own data with no error. */
    private String imported(Path data, String... options) {
        Execution written = Execution.of(
                Stream.concat(Stream.of("import", data), Stream.of(options)).toArray());
        assertThat(written.status()).as(written.err()).isZero();
        Path study = new Folder(folder).write("study.yaml", written.out());
        assertThat(Execution.of("check", study, "--strict").status())
                .as(written.out())
                .isZero();
        Execution run = Execution.of("run", study, data, "--format", "jsonl");
        assertThat(run.status()).as(run.err() + run.out()).isZero();
        assertThat(run.err()).doesNotContain("no column fills");
        return written.out();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            X    | 1 2.5 NA                    | {type: number}
            X    | 007 12                      | {type: text}
            X    | 12345678901234567890        | {type: text}
            X    | 20240131                    | {type: number}
            DOB  | 20240131                    | {type: date}
            X    | 2024-01-31 2024-02          | {type: date, unknowns: true}
            X    | 1001-01 1002-01             | {type: text}
            X    | 13/01/2024 01/02/2024       | {type: date}
            X    | 2024-01-31T10:00            | {type: datetime}
            X    | 2024-01-31T10:00 2024-02-01 | {type: datetime, unknowns: true}
            X    | 13:30                       | {type: time}
            X    | TRUE false                  | {type: boolean}
            X    | Y Y                         | {type: codelist, codelist: No_Yes}
            X    | F F                         | {type: text}
            X    | a b a b a b a b a b         | {type: codelist, codelist: X}
            X    | a A a A a A a A a A         | {type: text}
            X    | 1 2 <3                      | {type: text}  # perhaps a number, but row 4 has "<3"
            X    | 01/02/2024                  | {type: text}  # perhaps a date, but "01/02/2024" in row 2 has two meanings
            """)
    void aTypeFitsEveryCell(String heading, String cells, String type) {
        assertThat(imported(table("t.csv", "Subject," + heading + "\n1," + cells.replace(" ", "\n1,") + "\n")))
                .contains(heading + ": " + type);
    }

    @Test
    void optionsSettleAGuessAndAreKept() {
        Path file = table("t.csv", "Day,Who,Dose\n01/02/24,a,ND\n02/02/24,b,5\n");
        assertThat(imported(
                        file, "--subject", "who", "--date-order", "dmy", "--earliest-year", "1950", "--missing", "ND"))
                .contains("subject: Who", "Day: {type: date}", "Dose: {type: number}");
    }

    @Test
    void oddHeadingsBecomeNames() {
        String study = imported(table("AE log (final).csv", """
                Adverse events

                Patient No.;Event;Weight (kg);Weight_kg;age;AGE;1st;%;"a: b
                #c";null;Note;Note;;x__v
                001;Rash;70,5;1;2;3;4;5;6;7;8;9;10;11
                001;Cough;71;1;2;3;4;5;6;7;8;9;10;11
                """));
        assertThat(study)
                .contains("AE_log_final:", "Event: {type: text}", "Weight_kg_2: {type: number, label: Weight (kg)}")
                .contains("AGE_2:", "Item_1st:", "Item:", "a_b_c:", "x_v:", "repeating: true")
                .doesNotContain("Note");
    }

    @Test
    void eventsComeInTheOrderThatSubjectsHaveThem() {
        table("codes.csv", "code,meaning\n1,a\n");
        table("dm.csv", "USUBJID,SITEID,AGE\n1,10,50\n2,11,60\n");
        Path file = table("vs.csv", "USUBJID,VISIT,PULSE\n1,Week 2,70\n1,Week 10,70\n2,Screening,70\n2,WEEK 2,70\n");
        assertThat(imported(file.getParent()))
                .containsSubsequence(
                        "Main: {forms: [DM]}", "Screening:", "Week_2:", "Week_10:", "site: SITEID", "event: VISIT")
                .doesNotContain("repeating", "codes.csv");
    }

    @Test
    void theSampleRuleRunsOnARedcapExport() {
        Path file = table("Trial_DATA_2024-01-01_1200.csv", """
                record_id,redcap_event_name,redcap_repeat_instrument,redcap_repeat_instance,age,rate,drug
                1,baseline_arm_1,,,50,,
                1,baseline_arm_1,pulse,1,,72,
                1,baseline_arm_1,pulse,2,,75,
                1,baseline_arm_1,meds,1,,,Zinc
                2,baseline_arm_1,,,,,
                """);
        String study = imported(file);
        assertThat(study).contains("      pulse:\n        repeating: true", "group_sequence: redcap_repeat_instance");
        Path withRule = new Folder(folder).write("study.yaml", study.replaceAll("(?m)^#(?=rules|  )", ""));
        assertThat(Execution.of("run", withRule, file, "--format", "jsonl").records())
                .extracting(Execution.fields("subject", "target"))
                .containsExactly(tuple("2", "$Visits.baseline_arm_1.Trial.Trial.age"));
    }

    @Test
    void aWorkbookOfDataIsATable() throws IOException {
        Path file = folder.resolve("vitals.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Sheet1");
            sheet.value(0, 0, "Subject");
            sheet.value(0, 1, "Pulse");
            sheet.value(1, 0, "A");
            sheet.value(1, 1, 72);
        }
        assertThat(imported(file)).contains("Pulse: {type: number}");
    }

    @Test
    void aRunOnDataAlonePointsToImport() {
        Path file = table("vs.csv", "Subject,Pulse\n1,70\n");
        assertThat(Execution.of("run", file).err()).contains("rubric import " + file + " -o study.yaml");
    }

    @Test
    void aFolderWithNoTableSaysWhatToName() {
        Execution run = Execution.of("import", table("notes.txt", "hello\n").getParent());
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("there is no table to make a study from");
    }

    @ParameterizedTest
    @CsvSource({"pilot, form_sequence: AESEQ", "pilot/raw, subject: PATNUM", "datasets, site: SITEID"})
    void publicExportsRunWithNoError(String name, String line) {
        Path data = Folder.CHECKOUT.resolveSibling("shared/data").resolve(name);
        assumeTrue(Files.isDirectory(data));
        assertThat(imported(data)).contains("study: CDISCPILOT01", line);
    }

    @Test
    void theLinesThatARunAdvisesMakeItWork() {
        String design = """
                study: S
                schedule: {Main: {events: {V1: {label: Day 1, forms: [VS, AE]}, V2: {label: Day 8, forms: [VS]}}}}
                forms:
                  VS: {groups: {G: {items: {PULSE: {type: number, label: Heart rate, max: 100}}}}}
                  AE: {repeating: true, groups: {G: {items: {AE_TERM: {type: text, required: true}}}}}
                """;
        table("ae.csv", "Patient ID,AESEQ,AE term\n1,4,\n");
        Path data = table("vitals.csv", "Patient ID,When,Heart rate\n1,Day 1,70\n1,Day 8,120\n")
                .getParent();
        Execution refused = Execution.of("run", new Folder(folder).write("study.yaml", design), data);
        assertThat(refused.status()).isEqualTo(2);
        String lines = refused.err().substring(refused.err().indexOf("\ntables:\n"));
        assertThat(Execution.of(
                                "run",
                                new Folder(folder).write("study.yaml", design + lines),
                                data,
                                "--format",
                                "jsonl")
                        .records())
                .extracting(Execution.fields("rule", "target"))
                .containsExactly(tuple("required", "$Main.V1.AE[4].G.AE_TERM"), tuple("range", "$Main.V2.VS.G.PULSE"));
    }
}
