package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rubric.launcher.command.RubricCommand;
import org.rubric.launcher.console.Console;
import org.rubric.toolkit.input.table.Row;
import org.rubric.toolkit.input.table.WorkbookFile;

class ReportTest {
    private static final Path HEADACHE = Folder.CHECKOUT.resolve("examples/headache");
    private static final String STUDY = """
            study: S
            schedule: {Start: {events: {Visit: {forms: [DM, AE]}}}}
            forms:
              DM: {groups: {DM: {items: {AGE: {type: number}, NOTE: {type: text}, BORN: {type: date, derived: true}}}}}
              AE: {groups: {AE: {items: {TERM: {type: text}}}}}
            tables: {dm.csv: {form: DM, subject: ID, site: SITE}}
            rules:
              old: {form: DM, when: "@Form.DM.AGE > 80", query: {target: "@Form.DM.AGE", message: "{{@Form.DM.NOTE}}"}}
              born: {form: DM, derive: "@Form.DM.BORN", value: "Date(2024 - @Form.DM.AGE, 1, 1)"}
              young: {form: DM, when: "@Form.DM.AGE < 18", query: {target: "@Form.DM.AGE", message: Young}}
              term: {form: AE, when: "IsBlank(@Form.AE.TERM)", query: {target: "@Form.AE.TERM", message: No term}}
              ratio: {form: DM, when: "1 / (@Form.DM.AGE - 40) > 1", query: {target: "@Form.DM.AGE", message: Odd}}
            """;

    @TempDir
    Path path;

    private Path study;
    private Path data;
    private Path workbook;

    @BeforeEach
    void writeStudy() {
        study = new Folder(path).write("study.yaml", STUDY);
        data = new Folder(path).write("data/dm.csv", "ID,SITE,AGE,NOTE\n007,Oslo,83,=1+1\n008,Rome,40,\n");
        workbook = path.resolve("report.xlsx");
    }

    @Test
    void givesEachRuleItsStatus() {
        Execution.of("run", study, data, "--report", workbook);
        assertThat(sheet("Rules"))
                .extracting(row -> row.get(0) + ": " + row.get(1))
                .containsExactly(
                        "Rule: Status",
                        "ratio: error",
                        "old: fired",
                        "born: fired",
                        "young: never fired",
                        "term: never ran");
    }

    @Test
    void showsWhatEachFindingRead() {
        Execution.of("run", study, data, "--report", workbook);
        assertThat(sheet("Findings"))
                .extracting(row -> tuple(row.get(0), row.get(1), row.get(2), row.get(row.size() - 1)))
                .contains(
                        tuple("007", "Oslo", "old", "AGE = 83\nNOTE = =1+1"),
                        tuple("008", "Rome", "ratio", "AGE = 40"));
    }

    @Test
    void keepsTextAsTextAndDatesAsDates() throws IOException {
        Execution.of("run", study, data, "--report", workbook);
        try (ReadableWorkbook book = new ReadableWorkbook(workbook.toFile())) {
            List<Cell> cells = book.findSheet("Findings").orElseThrow().read().stream()
                    .flatMap(row -> row.stream())
                    .filter(Objects::nonNull)
                    .toList();
            assertThat(cells).extracting(Cell::getFormula).containsOnlyNulls();
            assertThat(cells).extracting(Cell::getValue).contains("007", "=1+1").doesNotContain("1941-01-01");
        }
        assertThat(sheet("Findings")).anyMatch(row -> row.contains("1941-01-01"));
    }

    @Test
    void recordsTheClockAndTheInputsAndChangesNoOutcome() throws Exception {
        new Folder(path).write("data/notes.doc", "unread");
        Path page = path.resolve("report.html");
        Execution run = Execution.of(
                "run",
                study,
                data.getParent(),
                "--format=jsonl",
                "--now=2024-06-01T10:00:00Z",
                "--report",
                page,
                "--report",
                workbook);
        assertThat(run.out())
                .isNotEmpty()
                .isEqualTo(Execution.of("run", study, data, "--format=jsonl").out());
        assertThat(List.of(Files.readString(page), sheet("Summary").toString()))
                .allSatisfy(report -> assertThat(report)
                        .contains("2024-06-01T10:00:00", sha256(study), sha256(data))
                        .containsPattern("passed over[^<]*notes.doc")
                        .containsOnlyOnce("notes.doc"));
    }

    @Test
    void chartsASurveysScores() {
        Execution.of(
                "run",
                HEADACHE.resolve("headache.survey.json"),
                HEADACHE.resolve("answers.csv"),
                "--format=csv",
                "--report",
                workbook);
        assertThat(sheet("Summary").toString()).contains("Distribution of ");
        assertThat(sheet("Findings").toString()).contains("score.");
    }

    @Test
    void countsAJourneysParticipantsByState() {
        Path events = new Folder(path).write("events.jsonl", """
                {"subject": "A", "datetime": "2025-03-03T09:00:00Z", "code": "PARTICIPANT_SIGNED_UP"}
                {"subject": "A", "datetime": "2025-03-04T09:00:00Z", "code": "HEALTH_MEASURE_REPORTED", "values": {"PRESSURE": "171|98"}}
                {"subject": "B", "datetime": "2025-03-03T09:00:00Z", "code": "CONTENT_READ"}
                """);
        Execution.of(
                "run",
                Folder.CHECKOUT.resolve("examples/coaching/journey.yaml"),
                events,
                "--now=2025-03-05",
                "--report",
                workbook);
        assertThat(sheet("Summary"))
                .containsSequence(List.of("waiting", "1"), List.of("measuring", "1"), List.of("done", "0"));
        assertThat(sheet("Findings").toString()).contains("values.PRESSURE = 171|98\ntags.CALLED = absent");
        assertThat(sheet("Rules"))
                .extracting(row -> row.get(0) + ": " + row.get(1))
                .contains("high_reading: fired", "any_reading: never fired", "silent: never ran");
    }

    @Test
    void withholdsRestrictedValues() throws Exception {
        Function<String, List<List<String>>> restricted = option -> {
            Execution.of(
                    "run",
                    HEADACHE.resolve("collection.yaml"),
                    HEADACHE.resolve("submissions.jsonl"),
                    option,
                    "--report",
                    workbook);
            return sheet("Findings").stream()
                    .filter(row -> row.toString().contains("restricted: true"))
                    .toList();
        };
        assertThat(restricted.apply("--show-restricted"))
                .isNotEmpty()
                .allMatch(row -> row.get(row.size() - 1).contains(" = "));
        assertThat(restricted.apply("--stats"))
                .isNotEmpty()
                .noneMatch(row -> row.toString().contains(" = "));
        assertThat(sheet("Summary").toString()).contains(sha256(HEADACHE.resolve("mood.survey.json")));
    }

    @Test
    void neverWritesOverAnInput() throws IOException {
        Path input = Files.move(data, data.resolveSibling("dm.xlsx"));
        Path link = Files.createSymbolicLink(path.resolve("link.html"), study);
        for (Path report : List.of(input, link)) {
            Execution run = Execution.of("run", study, input.getParent(), "--report", report);
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains("it is an input of this run");
        }
        assertThat(input).content().startsWith("ID,SITE");
    }

    @ParameterizedTest
    @ValueSource(strings = {"data/report.xlsx", "data/report.html"})
    void replacesItsOwnEarlierReportAmongTheData(String name) {
        Execution first = Execution.of("run", study, data.getParent(), "--report", path.resolve(name));
        assertThat(first.err()).contains("wrote");
        assertThat(Execution.of("run", study, data.getParent(), "--report", path.resolve(name)))
                .isEqualTo(first);
    }

    @Test
    void leavesAnEarlierReportWhenTheRunStops() {
        Path page = new Folder(path).write("out/report.html", "earlier");
        new Folder(path).write("data/dm.csv", "ID,SITE,AGE\n1,a,2\n2,a,\"open");
        assertThat(Execution.of("run", study, data, "--report", page).status()).isEqualTo(2);
        assertThat(page).hasContent("earlier");
        assertThat(page.getParent().toFile().list()).containsExactly("report.html");
    }

    @ParameterizedTest
    @CsvSource({"report.pdf, must end in .html or .xlsx", "absent/report.html, there is no folder"})
    void refusesAPathBeforeItRuns(String name, String cause) {
        Execution run = Execution.of("run", study, data, "--report", path.resolve(name));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            query            | 1 | failed on query: 1 outcome
            send_email,QUERY | 1 | failed on query
            send_email       | 0 | ''
            querry           | 2 | is not one of
            score            | 2 | is not one of
            """)
    void failsOnAnAction(String actions, int status, String message) {
        new Folder(path).write("data/dm.csv", "ID,SITE,AGE,NOTE\n1,a,83,x\n");
        Execution run = Execution.of("run", study, data, "--fail-on", actions);
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err()).contains(message);
    }

    @Test
    void failsEvenIfTheReaderOfItsOutputLeaves() {
        new Folder(path).write("data/dm.csv", "ID,SITE,AGE,NOTE\n1,a,83,x\n");
        OutputStream closed = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("Broken pipe");
            }
        };
        Console console = new Console(
                InputStream.nullInputStream(),
                closed,
                OutputStream.nullOutputStream(),
                new Console.Terminals(false, false));
        assertThat(RubricCommand.execute(
                        console, Map.of(), "run", study.toString(), data.toString(), "--fail-on=query"))
                .isEqualTo(1);
    }

    private List<List<String>> sheet(String name) {
        try (WorkbookFile book = WorkbookFile.open(workbook)) {
            return Stream.generate(book.rows(name))
                    .takeWhile(Objects::nonNull)
                    .map(Row::cells)
                    .toList();
        }
    }

    private static String sha256(Path file) throws Exception {
        return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file)));
    }
}
