package org.rubric.toolkit.input.veeva.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Field;
import org.rubric.model.study.Form;
import org.rubric.model.study.Heading;
import org.rubric.model.study.Item;
import org.rubric.model.study.ItemGroup;
import org.rubric.model.study.Level;
import org.rubric.model.study.Rule;
import org.rubric.model.study.Schedule;
import org.rubric.model.study.Study;
import org.rubric.model.value.Kind;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;
import org.rubric.toolkit.input.table.WorkbookFile;

/** Reads a Study Design Specification. A property that cannot be used is left out with a warning. */
public final class DesignWorkbook {
    private static final String SCHEDULE = "Schedule - Tree";
    private static final String FORMS = "Form Definitions";

    private final Path file;
    private final WorkbookFile workbook;
    private final Diagnostics diagnostics;

    private DesignWorkbook(Path file, WorkbookFile workbook, Diagnostics diagnostics) {
        this.file = file;
        this.workbook = workbook;
        this.diagnostics = diagnostics;
    }

    public static Study read(Path file, Diagnostics diagnostics) {
        try (WorkbookFile workbook = WorkbookFile.open(file)) {
            return new DesignWorkbook(file, workbook, diagnostics).study();
        }
    }

    private Study study() {
        for (String sheet : List.of(SCHEDULE, FORMS)) {
            if (SheetRow.find(workbook, sheet) == null) {
                throw new UnreadableFileException(
                        file + " is not a Study Design Specification: it has no sheet " + sheet);
            }
        }
        List<SheetRow> scheduleRows = rows(SCHEDULE, "Event Group Name", "Event Name", "Form Name");
        List<SheetRow> ruleRows = rows("Rules", "Name", "Action", RuleRow.FORMULA, RuleRow.TARGET);
        if (scheduleRows.isEmpty()) {
            throw new UnreadableFileException(file + ": the sheet " + SCHEDULE + " has no event");
        } else if (SheetRow.find(workbook, "Rules") == null) {
            diagnostics.warning(
                    "no-rules",
                    scheduleRows.get(0).span("Casebook"),
                    "this workbook has no sheet Rules, so only the properties of items and events are checked",
                    null);
        }
        ListSheets lists = new ListSheets(
                rows("Codelists", "Name", "Choice Code"), rows("Unit Codelists", "Name", "Choice Code"), diagnostics);
        ScheduleSheet tree = new ScheduleSheet(scheduleRows, diagnostics);
        Map<String, Form> forms = new FormSheet(
                        new ItemRows(lists, new ItemUses(ruleRows), diagnostics), tree, diagnostics)
                .forms(rows(FORMS, "Form Name", "Item Group Name", "Item Name", "Data Type"));
        SheetRow first = scheduleRows.get(0);
        String name = first.has("Casebook")
                ? first.text("Casebook")
                : String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        Schedule schedule = tree.schedule(new Heading(name, name, first.span("Casebook")), forms);
        return new Study(
                name,
                Study.Settings.DEFAULT,
                schedule,
                forms,
                lists.units(),
                variables(schedule),
                List.of(),
                rules(ruleRows, schedule, forms));
    }

    private List<SheetRow> rows(String sheet, String... required) {
        return SheetRow.read(file, workbook, sheet, required);
    }

    private Map<String, SourceText> variables(Schedule schedule) {
        Map<String, SourceText> variables = new LinkedHashMap<>();
        for (SheetRow row : rows("Casebook Variables", "Name")) {
            List<String> names = Stream.of("Event Group", "Event", "Form", "Item Group", "Item")
                    .limit(row.has("Form") ? Level.ITEM.depth() : Level.EVENT.depth())
                    .map(row::text)
                    .toList();
            String path = variablePath(schedule, names);
            if (path == null) {
                diagnostics.warning(
                        "bad-variable",
                        row.span("Name"),
                        "the variable " + row.text("Name")
                                + " stands for no item or event of the schedule, so no rule can read it",
                        null);
            } else {
                variables.put(row.text("Name"), row.standingFor("Name", path));
            }
        }
        return variables;
    }

    private static @Nullable String variablePath(Schedule schedule, List<String> names) {
        StringJoiner path = new StringJoiner(".", "$", "");
        Definition part = schedule;
        for (String written : names) {
            if (part instanceof ItemGroup group) {
                Item item = group.item(SheetRow.asName(written));
                return item == null || item.type().kind() == Kind.BLANK
                        ? null
                        : path.add(item.name()).toString();
            }
            String bare = written.replaceFirst("\\[[0-9]+]$", "");
            part = DesignParts.child(part, bare);
            if (part == null) {
                return null;
            }
            path.add(part.name() + (part.repeating() ? written.substring(bare.length()) : ""));
        }
        return path.add(Field.EVENT_DATE.spelling()).toString();
    }

    private List<Rule> rules(List<SheetRow> rows, Schedule schedule, Map<String, Form> forms) {
        Set<String> names = new HashSet<>();
        List<Rule> rules = new ArrayList<>();
        for (SheetRow row : rows) {
            String name = row.text("Name");
            if (name.isEmpty() || !names.add(name)) {
                name = (name + " (row " + row.number() + ")").strip();
            }
            rules.add(new RuleRow(name, row, schedule, forms, diagnostics.inRule(name)).rule());
        }
        return rules;
    }
}
