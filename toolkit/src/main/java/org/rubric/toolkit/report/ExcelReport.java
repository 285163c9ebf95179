package org.rubric.toolkit.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.rubric.syntax.Diagnostic;
import org.rubric.toolkit.rules.Chart;
import org.rubric.toolkit.rules.RuleText;
import org.rubric.toolkit.run.reconcile.Agreement;
import org.rubric.toolkit.run.reconcile.Reconciliation;

/** A workbook with a summary, the long list and the rules. */
final class ExcelReport {
    private static final String APPLICATION = "Rubric";
    private static final int PROPERTIES_READ = 4096;

    private final Document contents;

    ExcelReport(Document contents) {
        this.contents = contents;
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
        list(workbook, contents.list(), Worksheet.MAX_ROWS);
        if (contents instanceof Contents run) {
            rules(new SheetWriter(workbook, "Rules", List.of(32, 14, 16, 12, 10, 110)), run.rules());
            if (!run.agreements().isEmpty()) {
                list(workbook, run.differences(), Worksheet.MAX_ROWS);
            }
            if (!run.problems().isEmpty()) {
                problems(new SheetWriter(workbook, "Problems", List.of(10, 24, 32, 90, 60)), run.problems());
            }
        } else if (contents instanceof ComparisonContents compared) {
            declarations(new SheetWriter(workbook, "Rules", List.of(10, 10, 40, 80, 80)), compared.declarations());
        }
        workbook.finish();
    }

    private void summary(SheetWriter sheet) throws IOException {
        sheet.header(List.of(contents.kind(), contents.name()));
        if (contents instanceof ComparisonContents compared) {
            sheet.row(List.of("Old", compared.before()));
            sheet.row(List.of("New", compared.after()));
        }
        sheet.row(List.of("Rubric version", contents.version()));
        sheet.row(List.of("Time of the run (--now)", contents.now()));
        for (Map.Entry<String, Long> figure : contents.figures().entrySet()) {
            sheet.row(List.of(figure.getKey(), figure.getValue()));
        }
        if (contents instanceof Contents run) {
            agreements(sheet, run.agreements());
            section(sheet, "Rules by status", "Count");
            for (RuleResult.Status status : RuleResult.Status.values()) {
                sheet.row(List.of(status.words(), run.rulesThat(status)));
            }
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

    private static void agreements(SheetWriter sheet, List<Agreement> agreements) throws IOException {
        for (Agreement agreement : agreements) {
            section(sheet, agreement.title(), "Count");
            sheet.row(List.of("Agree with Vault", agreement.agree()));
            sheet.row(List.of("Differ from Vault", agreement.differ()));
            for (String remark : agreement.remarks()) {
                sheet.row(List.of(remark));
            }
        }
        if (!agreements.isEmpty()) {
            sheet.row(List.of(Reconciliation.CAUTION));
        }
    }

    private static void problems(SheetWriter sheet, List<Diagnostic> problems) throws IOException {
        sheet.headerWithFilters(List.of("Severity", "Code", "Rule", "Message", "Place"));
        for (Diagnostic problem : problems) {
            sheet.row(List.of(
                    problem.severityName(),
                    problem.code(),
                    requireNonNullElse(problem.rule(), ""),
                    problem.sentence(),
                    problem.span().place()));
        }
        sheet.finish();
    }

    private static void section(SheetWriter sheet, String... headings) throws IOException {
        sheet.row(List.of());
        sheet.header(List.of(headings));
    }

    /** Writes the long list, on as many sheets as it needs. */
    static void list(Workbook workbook, LongList list, int rowsInSheet) throws IOException {
        List<LongList.Column> columns = list.columns();
        int next = 0;
        for (int number = 1; number == 1 || next < list.size(); number++) {
            SheetWriter sheet = new SheetWriter(
                    workbook,
                    number == 1 ? list.title() : list.title() + " " + number,
                    columns.stream().map(LongList.Column::width).toList());
            sheet.headerWithFilters(
                    columns.stream().map(LongList.Column::heading).toList());
            for (int row = 1; row < rowsInSheet && next < list.size(); row++) {
                int index = next++;
                sheet.row(columns.stream()
                        .map(column -> column.value().apply(index))
                        .toList());
            }
            sheet.finish();
        }
    }

    private static void declarations(SheetWriter sheet, List<DeclarationChange> changes) throws IOException {
        sheet.headerWithFilters(List.of("Change", "Kind", "Name", "Old", "New"));
        for (DeclarationChange each : changes) {
            sheet.row(List.of(
                    each.change().word(),
                    each.kind(),
                    each.title(),
                    String.join("\n", each.before()),
                    String.join("\n", each.after())));
        }
        sheet.finish();
    }

    private static void rules(SheetWriter sheet, List<RuleResult> rules) throws IOException {
        sheet.headerWithFilters(List.of("Rule", "Status", "Action", "Outcomes", "Errors", "Text"));
        for (RuleResult result : rules) {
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
