package org.rubric.toolkit.input.veeva.design;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Study;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.Diagnostics;
import org.rubric.toolkit.input.table.Row;
import org.rubric.toolkit.input.table.WorkbookFile;
import org.rubric.toolkit.text.Display;

/** The sheets about the study as a whole: Summary, Study Settings, and any sheet of rules that Rubric does not read. */
final class StudySheets {
    private static final String SUMMARY = "Summary";
    private static final String VALUE = "Value";
    private static final Pattern RULES_IN_NAME = Pattern.compile("(?i)\\b(rules?|checks?)\\b");
    private static final Set<String> RULE_HEADINGS =
            Set.of(RuleRow.FORMULA, RuleRow.TARGET, "Query Text", "Query Text Override");

    private final Path file;
    private final WorkbookFile workbook;
    private final Map<String, String> summary = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, SheetRow> settings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    StudySheets(Path file, WorkbookFile workbook) {
        this.file = file;
        this.workbook = workbook;
        String sheet = SheetRow.find(workbook, SUMMARY);
        if (sheet != null) {
            Supplier<@Nullable Row> rows = workbook.rows(sheet);
            for (Row row = rows.get(); row != null; row = rows.get()) {
                List<String> cells = row.cells().stream()
                        .map(String::strip)
                        .filter(cell -> !cell.isEmpty())
                        .toList();
                if (cells.size() > 1) {
                    summary.putIfAbsent(cells.get(0).replaceFirst(":$", ""), cells.get(1));
                }
            }
        }
        SheetRow.read(file, workbook, "Study Settings").forEach(row -> settings.putIfAbsent(row.text("Setting"), row));
    }

    /** Without a Summary, the schedule's Casebook cell is the name, unless it is only a version. */
    String name(String casebook) {
        return summary.getOrDefault(
                "Study",
                casebook.matches("[0-9.]*")
                        ? String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "")
                        : casebook);
    }

    Study.Settings settings() {
        Study.Settings usual = Study.Settings.DEFAULT;
        String version = summary.getOrDefault("Casebook Version Number", "").replaceFirst("\\.0+$", "");
        SheetRow rollback = settings.get("Enable Subject Status Date Rollback");
        return new Study.Settings(
                usual.zone(),
                version.matches("[0-9]{1,6}") ? Long.parseLong(version) : usual.version(),
                usual.holidays(),
                usual.sites(),
                rollback == null || !rollback.has(VALUE) || rollback.isYes(VALUE),
                usual.odm());
    }

    /** Whether an event's date outside its window is queried. Null if the workbook does not say. */
    @Nullable
    Boolean queriesWindows() {
        SheetRow row = settings.get(WindowColumns.SETTING);
        return row == null ? null : row.isYes(VALUE);
    }

    /** Warns of the queries that the vendor's system raises and Rubric does not. Takes the sheets that are read. */
    void warnOfUnread(List<String> read, Diagnostics diagnostics) {
        SheetRow labs = settings.get("Enable Local Labs");
        if (labs != null && labs.isYes(VALUE)) {
            diagnostics.warning(
                    "unread-rules",
                    labs.span(VALUE),
                    "this study has local labs, whose queries Rubric cannot raise because the workbook has no normal ranges",
                    "expect Vault to have more queries on lab forms");
        }
        for (String sheet : workbook.sheets()) {
            List<SheetRow> rows =
                    read.stream().anyMatch(sheet.strip()::equalsIgnoreCase) ? List.of() : ruleRows(sheet.strip());
            if (!rows.isEmpty()) {
                SheetRow first = rows.get(0);
                String heading = first.has("Name")
                        ? "Name"
                        : first.headings().stream()
                                .filter(first::has)
                                .findFirst()
                                .orElse("Name");
                diagnostics.warning(
                        "unread-rules",
                        first.span(heading),
                        "Rubric does not read the sheet " + sheet + ", so its " + Display.count(rows.size(), "rule")
                                + " will not run",
                        "to run one, import the workbook and write the rule in study.yaml");
            }
        }
    }

    /** None if the sheet is about something else. */
    private List<SheetRow> ruleRows(String sheet) {
        boolean named = RULES_IN_NAME.matcher(sheet).find();
        try {
            List<SheetRow> rows = SheetRow.read(file, workbook, sheet);
            return named
                            || (!rows.isEmpty()
                                    && RULE_HEADINGS.stream()
                                            .anyMatch(rows.get(0).headings()::contains))
                    ? rows
                    : List.of();
        } catch (UnreadableFileException e) {
            if (named) {
                throw e;
            }
            return List.of();
        }
    }
}
