package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs rules on tables as other programs export them. */
class ExportedTablesTest {
    private static final Path TABLES = Folder.RESOURCES.resolve("tables");

    @TempDir
    Path path;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            legacy-encoding/ae.csv           | --encoding=gbk       | 1: 头痛             |
            redcap-repeat-rows/export.csv    |                      | ''                  | other REDCap instruments: meds
            space-after-separator/ae.csv     |                      | 1: Rash             |
            qualtrics-header-rows/export.csv |                      | R_1: Slept well     | further headings: row 2 (Response ID), row 3
            total-row/ex.csv                 |                      | ''                  | as totals: row 4 (Total); --all-rows
            total-row/ex.csv                 | --all-rows           | Total: DOSE is above the maximum of 200. |
            footer-notes/dm.xlsx             |                      | ''                  | row 5 (Exported on 3 March 2024), row 6 (Page 1 of 1)
            xlsx-escapes/ae.xlsx             |                      | 1: Rash~left arm    |
            merged-subject-cells/ae.xlsx     |                      | 1: Rash; 1: Cough   |
            missing-markers/vs.csv           |                      | 2: blank; 3: blank  | ".", ".A" under PULSE
            missing-markers/vs.csv           | --missing=PULSE=70,1 | 1: blank; 2: blank; 3: blank | under PULSE
            sdtm-dates/cm.csv                |                      | 1: 2021-UN-09       |
            two-digit-year/cm.csv            | --earliest-year=1950 | 1: 2022-08-18       |
            two-digit-year/cm.csv            | --earliest-year=1920 | 1: 1922-08-18       |
            zip-names/dot.zip                |                      | 001: 70             |
            zip-names/backslash.zip          |                      | 001: 70             |
            zip-names/oem.zip                |                      | 001: 70             |
            sas-xpt/dm.xpt                   |                      | X-001: 44; X-002: 67 |
            dataset-json/dm.json             |                      | X-001: 44; X-002: 67 |
            """)
    void readsAnExport(String file, String option, String outcomes, String note) {
        Path data = TABLES.resolve(file);
        Execution run = Execution.of(Stream.of("run", data.resolveSibling("study.yaml"), data, "--format=jsonl", option)
                .filter(Objects::nonNull)
                .toArray());

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(messages(run)).isEqualTo(outcomes);
        if (note == null) {
            assertThat(run.err()).isEmpty();
        } else {
            assertThat(run.err()).containsOnlyOnce(note);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            iso-date           | 0 | S2: T=[] N=[] D=[2024-01-01]; S3: T=[] N=[] D=[2024-01-01]
            openpyxl-iso-dates | 0 | S1: T=[x] N=[1] D=[2024-01-01]
            strict             | 0 | S2: T=[] N=[1] D=[]
            phonetic           | 0 | S2: T=[頭痛] N=[] D=[]; S3: T=[頭痛] N=[] D=[]
            errors             | 1 | error #N/A; S2: the cell holds the spreadsheet error #DIV/0!; S2: T=[] N=[] D=[]
            uncalculated-zero  | 1 | "=100+20" was never calculated; open the workbook in Excel and save it; S2: T=[] N=[] D=[]
            xlsxwriter-real    | 1 | never calculated; open the workbook in Excel and save it; S1: T=[] N=[] D=[]; S2: T=[one~two] N=[] D=[]
            """)
    void readsAWorkbook(String folder, int status, String outcomes) {
        Execution run = run(
                TABLES.resolve("workbooks/study.yaml"),
                TABLES.resolve("workbooks").resolve(folder));

        assertThat(run.status()).isEqualTo(status);
        assertThat(messages(run)).endsWith(outcomes);
    }

    @Test
    void asksForAnEncodingThatTooLittleTextShows() {
        Execution run = run(TABLES.resolve("legacy-encoding/study.yaml"), TABLES.resolve("legacy-encoding/ae.csv"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).containsPattern("--encoding gbk +\"头痛\"");
    }

    @Test
    void asksForTheCenturyOfATwoDigitYear() {
        Execution run = run(TABLES.resolve("two-digit-year/study.yaml"), TABLES.resolve("two-digit-year/cm.csv"));

        assertThat(run.status()).isEqualTo(1);
        assertThat(messages(run)).contains("\"18-Aug-22\" has a two-digit year", "--earliest-year");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            legacy-encoding/ae.csv | encoding: gbk       | 1: 头痛
            two-digit-year/cm.csv  | earliest_year: 1950 | 1: 2022-08-18
            missing-markers/vs.csv | missing: [70]       | 1: blank; 2: blank; 3: blank
            total-row/ex.csv       | all_rows: true      | Total: DOSE is above the maximum of 200.
            """)
    void takesEachSettingFromTheStudy(String file, String setting, String outcomes) throws IOException {
        Path data = TABLES.resolve(file);
        String study =
                Files.readString(data.resolveSibling("study.yaml")).replace("subject: ID", "subject: ID, " + setting);

        assertThat(messages(run(new Folder(path).write("study.yaml", study), data)))
                .isEqualTo(outcomes);
    }

    @Test
    void scoresAnswersUnderAHeaderOfTwoRows() {
        Path folder = TABLES.resolve("two-row-header");
        Execution run = Execution.of(
                "run",
                folder.resolve("survey.json"),
                folder.resolve("answers.csv"),
                "--subject=Respondent ID",
                "--format=jsonl");

        assertThat(run.records())
                .map(record -> record.get("subject") + ": " + record.get("value"))
                .containsExactly("11: 1", "12: 3");
    }

    @Test
    void keepsAnEmptyRedcapInstanceAndMakesNoOther() {
        Path data = new Folder(path).write("export.csv", """
                record_id,redcap_repeat_instrument,redcap_repeat_instance,age,rate
                1,,,50,
                1,pulse,1,,
                2,,,60,
                """);

        assertThat(messages(run(TABLES.resolve("redcap-repeat-rows/study.yaml"), data)))
                .isEqualTo("1: rate is required.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sas-xpt/dm.xpt", "dataset-json/dm.json"})
    void findsADatasetByItsStemAlsoInAZip(String file) throws IOException {
        Path data = TABLES.resolve(file);
        Path study = new Folder(path)
                .write(
                        "study.yaml",
                        Files.readString(data.resolveSibling("study.yaml")).replaceAll("dm\\.\\w+", "dm.csv"));
        Path zip = zip(data);
        String ages = "X-001: 44; X-002: 67";

        assertThat(messages(run(study, data))).isEqualTo(ages);
        assertThat(messages(run(study, zip))).isEqualTo(ages);
        assertThat(messages(run(study, path))).isEqualTo(ages);
        assertThat(run(new Folder(path).write("age.formula", "AGE + 1"), zip).records())
                .map(record -> record.get("value"))
                .containsExactly(45L, 68L);

        Files.copy(data, path.resolve(data.getFileName()));
        assertThat(messages(run(study, path)))
                .as("the zip beside its unpacked file")
                .isEqualTo(ages);
    }

    @Test
    void readsATableOnceThatAFolderHasInTwoFormats() throws IOException {
        Files.copy(TABLES.resolve("sas-xpt/dm.xpt"), path.resolve("dm.xpt"));
        Files.copy(TABLES.resolve("dataset-json/dm.json"), path.resolve("dm.json"));
        Execution run = run(new Folder(path).write("age.formula", "AGE"), path);

        assertThat(run.records()).map(record -> record.get("value")).containsExactly(44L, 67L);
        assertThat(run.err()).contains("another format of a table that is read: dm.xpt");
    }

    @Test
    void passesOverAFileInAnotherEncodingThatIsNoListing() throws IOException {
        Files.copy(TABLES.resolve("zip-names/dot.zip"), path.resolve("listings.zip"));
        Files.writeString(path.resolve("readme.txt"), "头痛 恶心", Charset.forName("gbk"));

        assertThat(messages(run(TABLES.resolve("zip-names/study.yaml"), path))).isEqualTo("001: 70");
    }

    @Test
    void takesNoMissingCodeForASequenceNumberAndRefusesOneForNoColumn() throws IOException {
        Folder folder = new Folder(path);
        Path data = folder.write("vs.csv", "ID,SEQ,PULSE\n99,99,99\n99,1,-1\n");
        String study = Files.readString(TABLES.resolve("missing-markers/study.yaml"));
        Path numbered = folder.write("numbered.yaml", study.replace("subject: ID", "subject: ID, form_sequence: SEQ"));
        Path misspelt = folder.write("misspelt.yaml", study.replace("subject: ID", "subject: ID, missing: PULS=99"));

        assertThat(messages(Execution.of("run", numbered, data, "--missing", "-1,99", "--format=jsonl")))
                .isEqualTo("99: blank; 99: blank");
        assertThat(run(misspelt, data).err()).contains("has no column PULS", "did you mean PULSE?");
    }

    @Test
    void leavesOutARowWhoseKeyIsASpreadsheetError() throws IOException {
        String study = Files.readString(TABLES.resolve("workbooks/study.yaml"));
        Path data = TABLES.resolve("workbooks/errors");
        Folder folder = new Folder(path);

        assertThat(messages(run(folder.write("a.yaml", study.replace("subject: ID", "subject: T")), data)))
                .isEqualTo("null: the row has #N/A in place of its subject, so it is left out");
        assertThat(messages(run(folder.write("b.yaml", study.replace("subject: ID", "subject: ID, site: T")), data)))
                .startsWith("S2: the cell holds the spreadsheet error #N/A");
    }

    @Test
    void readsAWorkbookInAZip() throws IOException {
        Path data = TABLES.resolve("merged-subject-cells/ae.xlsx");

        assertThat(messages(run(data.resolveSibling("study.yaml"), zip(data)))).isEqualTo("1: Rash; 1: Cough");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dm.sav     | anything                      | is an SPSS file, which Rubric does not read
            dm.csv     | $FL2@(#) SPSS DATA FILE       | is an SPSS file
            dm.dta     | anything                      | is a Stata file
            dm.xpt     | **COMPRESSED** **COMPRESSED** | is a SAS CPORT file
            dm.parquet | anything                      | is a Parquet file
            dm.rds     | anything                      | is an R data file
            dm.xls     | <html><table>                 | is a web page or XML
            dm.xpt     | USUBJID,AGE                   | is not a SAS transport file
            """)
    void namesAFormatThatItDoesNotRead(String name, String content, String message) {
        new Folder(path).write(name, content);
        Execution run = run(TABLES.resolve("sas-xpt/study.yaml"), path);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(name + " " + message);
    }

    private Path zip(Path file) throws IOException {
        Path zip = path.resolve("export.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            out.putNextEntry(new ZipEntry("data/" + file.getFileName()));
            Files.copy(file, out);
        }
        return zip;
    }

    private static Execution run(Path rules, Path data) {
        return Execution.of("run", rules, data, "--format=jsonl");
    }

    /** Each outcome's subject and message, with a tilde for a line break. */
    private static String messages(Execution run) {
        return run.records().stream()
                .map(record -> record.get("subject") + ": " + record.get("message"))
                .collect(Collectors.joining("; "))
                .replace('\n', '~');
    }
}
