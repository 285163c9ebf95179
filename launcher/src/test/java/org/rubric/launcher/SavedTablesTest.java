package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The same data gives the same outcomes, however it was saved. */
class SavedTablesTest {
    private static final Path EXAMPLE = Folder.CHECKOUT.resolve("examples/hypertension");
    private static final Pattern DATE = Pattern.compile("(\\d{4})-(\\d\\d)-(\\d\\d)");
    private static final String MAPPED = """
            study: S
            schedule: {Logs: {events: {Logs: {forms: [AE]}}}}
            forms: {AE: {repeating: true, groups: {AE: {items: {TERM: {type: text}, START: {type: date}}}}}}
            tables:
              ae.csv: {form: AE, subject: PATNUM, %s}
            rules:
              show: {form: AE, when: "true", query: {target: "@Form.AE.TERM", message: "{{@Form.AE.TERM}} {{@Form.AE.START}}"}}
            """;

    @TempDir
    Path path;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            UTF-8        | ,    | $2/$3/$1 | . | true  | false
            UTF-16       | '\t' | $2-$3-$1 | . | yes   | NO
            windows-1252 | ;    | $3.$2.$1 | , | WAHR  | FALSCH
            """)
    void readsText(String charset, String separator, String date, String mark, String yes, String no)
            throws IOException {
        for (String name : List.of("dm", "vs", "ae")) {
            String text = rows(name).stream()
                    .map(row -> row.stream()
                            .map(cell -> cell.equals("Y") ? yes : cell.equals("N") ? no : cell)
                            .map(cell -> cell.matches("\\d+\\.\\d+") ? cell.replace(".", mark) : cell)
                            .map(cell -> DATE.matcher(cell).replaceAll(date))
                            .collect(Collectors.joining(separator, "", separator + "\r\n")))
                    .collect(Collectors.joining("", "Exporté\r\n\r\n", separator + "\r\n"));
            Files.writeString(path.resolve(name + ".csv"), text, Charset.forName(charset));
        }
        assertSameAsClean();
    }

    @Test
    void readsWorkbooks() throws IOException {
        for (String name : List.of("dm", "vs", "ae")) {
            try (OutputStream out = Files.newOutputStream(path.resolve(name + ".xlsx"));
                    Workbook book = new Workbook(out, "test", null)) {
                Worksheet sheet = book.newWorksheet(name);
                List<List<String>> rows = rows(name);
                for (int row = 0; row < rows.size(); row++) {
                    for (int column = 0; column < rows.get(row).size(); column++) {
                        put(sheet, row + 2, column, rows.get(row).get(column));
                    }
                }
            }
        }
        assertSameAsClean();
    }

    private static void put(Worksheet sheet, int row, int column, String cell) {
        if (DATE.matcher(cell).matches()) {
            sheet.value(row, column, LocalDate.parse(cell));
            sheet.style(row, column).format("m/d/yyyy").set();
        } else if (cell.matches("[1-9][\\d.]*")) {
            sheet.value(row, column, Double.parseDouble(cell));
        } else if (!cell.isEmpty()) {
            sheet.value(row, column, cell);
        }
    }

    @Test
    void takesColumnsAndOrderFromTheEntryOrTheOption() {
        String columns = "columns: {IT.AETERM: TERM, IT.AESTDAT: AE.START}";
        assertThat(mapped(columns + ", date_order: mdy", "--date-order=dmy").records())
                .extracting(Execution.fields("subject", "target", "message"))
                .containsExactly(
                        tuple("007", "$Logs.Logs.AE[1].AE.TERM", "Rash 2014-01-03"),
                        tuple("007", "$Logs.Logs.AE[2].AE.TERM", "Cough 2014-02-01"));
        assertThat(mapped(columns, "--date-order=dmy").out()).contains("Rash 2014-03-01");
        Execution unsettled = mapped(columns, "--stats");
        assertThat(unsettled.status()).isEqualTo(2);
        assertThat(unsettled.out()).isEmpty();
        assertThat(unsettled.err()).contains("ae.csv, row 2, column IT.AESTDAT", "--date-order");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            columns: {IT.AETERM: TREM}                   | did you mean TERM
            columns: {IT.AETERM: XX.TERM}                | XX.TERM is nothing that a column can fill
            columns: {IT.AETREM: TERM}                   | has no column IT.AETREM
            columns: {IT.AETERM: TERM, IT.AESTDAT: TERM} | two columns for the same thing
            date_order: ydm                              | date_order cannot be
            """)
    void refusesAWrongEntry(String entry, String message) {
        Execution run = mapped(entry, "--date-order=dmy");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void givesAScriptItsNumbersAndDates() {
        Folder folder = new Folder(path);
        Path data = folder.write("data.csv", "Dose;Day;Unread\n1,5;01.02.2014;x\n1,250;13.02.2014;x\n");
        Execution run = Execution.of("run", folder.write("a.formula", "dose * Month(day)"), data);
        assertThat(run.out()).isEqualTo("3\n2.5\n");
    }

    @Test
    void givesASurveyItsNumbers() {
        Folder folder = new Folder(path);
        Path survey = folder.write("dose.survey.json", """
                {"name": "Dose", "sections": [{"blocks": [{"name": "mg", "type": "numberEntry"}]}],
                 "scores": [{"name": "twice", "function": "score.mg * 2"}]}
                """);
        Execution run = Execution.of(
                "run", survey, folder.write("a.csv", "subject;mg\n007;1,250\n008;0,5\n"), "--format=jsonl");
        assertThat(run.records())
                .as(run.err())
                .extracting(Execution.fields("subject", "value"))
                .containsExactly(tuple("007", 2.5), tuple("008", 1L));
    }

    private Execution mapped(String entry, String option) {
        Folder folder = new Folder(path);
        Path data = folder.write(
                "ae.csv", "PATNUM,TERM,IT.AETERM,IT.AESTDAT\n007,x,Rash,01/03/2014\n007,x,Cough,02/01/2014\n");
        return Execution.of("run", folder.write("study.yaml", MAPPED.formatted(entry)), data, "--format=jsonl", option);
    }

    private void assertSameAsClean() {
        Execution clean = run(EXAMPLE.resolve("data"));
        assertThat(clean.records()).isNotEmpty();
        assertThat(run(path)).isEqualTo(clean);
    }

    private static Execution run(Path data) {
        return Execution.of("run", EXAMPLE.resolve("study.yaml"), data, "--format=jsonl");
    }

    private static List<List<String>> rows(String table) throws IOException {
        return Files.readAllLines(EXAMPLE.resolve("data/" + table + ".csv")).stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
    }
}
