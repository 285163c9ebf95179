package org.rubric.launcher.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A workbook with a summary, the findings and the rules. */
final class ExcelReport {
    private static final String APPLICATION = "Rubric";
    private static final int PROPERTIES_READ = 4096;

    private final Contents contents;
    private final int rowsInSheet;

    ExcelReport(Contents contents) {
        this(contents, Worksheet.MAX_ROWS);
    }

    ExcelReport(Contents contents, int rowsInSheet) {
        this.contents = contents;
        this.rowsInSheet = rowsInSheet;
    }

    /** Whether Rubric wrote this file, and no spreadsheet has saved it since. */
    static boolean isOwn(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            ZipEntry properties = zip.getEntry("docProps/app.xml");
            return properties != null
                    && new String(zip.getInputStream(properties).readNBytes(PROPERTIES_READ), UTF_8)
                            .contains("<Application>" + APPLICATION + "</Application>");
        } catch (IOException notAWorkbook) {
            return false;
        }
    }

    void write(OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, APPLICATION, null);
        summary(new SheetWriter(workbook, "Summary", List.of(44, 68)));
        findings(workbook);
        rules(new SheetWriter(workbook, "Rules", List.of(32, 14, 16, 12, 10, 110)));
        workbook.finish();
    }

    private void summary(SheetWriter sheet) throws IOException {
        sheet.header(List.of(contents.kind(), contents.name()));
        sheet.row(List.of("Rubric version", contents.version()));
        sheet.row(List.of("Time of the run (--now)", contents.now()));
        for (Map.Entry<String, Long> figure : contents.figures().entrySet()) {
            sheet.row(List.of(figure.getKey(), figure.getValue()));
        }
        section(sheet, "Rules by status", "Count");
        for (RuleResult.Status status : RuleResult.Status.values()) {
            sheet.row(List.of(status.words(), contents.rulesThat(status)));
        }
        if (!contents.notes().isEmpty()) {
            section(sheet, "Notes", "");
            for (String note : contents.notes()) {
                sheet.row(List.of(note));
            }
        }
        section(sheet, "Input", "SHA-256");
        for (Input input : contents.inputs()) {
            sheet.row(List.of(input.path(), input.sha256()));
        }
        for (Chart chart : contents.charts()) {
            section(sheet, chart.title(), "Count");
            for (Chart.Bar bar : chart.bars()) {
                sheet.row(List.of(bar.label(), bar.count()));
            }
        }
        sheet.finish();
    }

    private static void section(SheetWriter sheet, String... headings) throws IOException {
        sheet.row(List.of());
        sheet.header(List.of(headings));
    }

    private void findings(Workbook workbook) throws IOException {
        List<FindingColumn> columns = contents.columns();
        Iterator<Finding> findings = contents.findings().iterator();
        for (int number = 1; number == 1 || findings.hasNext(); number++) {
            SheetWriter sheet = new SheetWriter(
                    workbook,
                    number == 1 ? "Findings" : "Findings " + number,
                    columns.stream().map(FindingColumn::width).toList());
            sheet.headerWithFilters(columns.stream().map(FindingColumn::heading).toList());
            for (int row = 1; row < rowsInSheet && findings.hasNext(); row++) {
                Finding finding = findings.next();
                sheet.row(columns.stream()
                        .map(column -> column.value().apply(finding))
                        .toList());
            }
            sheet.finish();
        }
    }

    private void rules(SheetWriter sheet) throws IOException {
        sheet.headerWithFilters(List.of("Rule", "Status", "Action", "Outcomes", "Errors", "Text"));
        for (RuleResult result : contents.rules()) {
            RuleText rule = result.rule();
            sheet.row(List.of(
                    rule.name(),
                    result.status().words(),
                    rule.action(),
                    result.outcomes(),
                    result.errors(),
                    rule.text()));
        }
        sheet.finish();
    }
}
