package org.rubric.toolkit.input.veeva.design;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Field;
import org.rubric.model.study.Form;
import org.rubric.model.study.Heading;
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
    private static final String RULES = "Rules";
    private static final Pattern VARIABLE = Pattern.compile("(?i)@Var\\.(\\w+)");

    private final Path file;
    private final WorkbookFile workbook;
    private final Diagnostics diagnostics;
    private final List<String> sheetsRead = new ArrayList<>();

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
        List<SheetRow> ruleRows = rows(RULES, "Name", "Action", RuleRow.FORMULA, RuleRow.TARGET);
        if (scheduleRows.isEmpty()) {
            throw new UnreadableFileException(file + ": the sheet " + SCHEDULE + " has no event");
        } else if (SheetRow.find(workbook, RULES) == null) {
            diagnostics.warning(
                    "no-rules",
                    scheduleRows.get(0).span("Casebook"),
                    "this workbook has no sheet Rules, so only the properties of items and events are checked",
                    null);
        }
        ListSheets lists = new ListSheets(
                rows("Codelists", "Name", "Choice Code"), rows("Unit Codelists", "Name", "Choice Code"), diagnostics);
        StudySheets whole = new StudySheets(file, workbook);
        ScheduleSheet tree =
                new ScheduleSheet(scheduleRows, rows("Repeating Event Groups"), whole.queriesWindows(), diagnostics);
        Map<String, Form> forms = new FormSheet(
                        new ItemRows(lists, new ItemUses(ruleRows), diagnostics), tree, diagnostics)
                .forms(rows(FORMS, "Form Name", "Item Group Name", "Item Name", "Data Type"));
        SheetRow first = scheduleRows.get(0);
        String name = whole.name(first.text("Casebook"));
        Schedule schedule = tree.schedule(new Heading(name, name, first.span("Casebook")), forms);
        Map<String, SourceText> variables = variables(schedule, ruleRows);
        whole.warnOfUnread(sheetsRead, diagnostics);
        Study design =
                new Study(name, whole.settings(), schedule, forms, lists.units(), variables, List.of(), List.of());
        return design.withRules(rules(ruleRows, design));
    }

    private List<SheetRow> rows(String sheet, String... required) {
        sheetsRead.add(sheet);
        return SheetRow.read(file, workbook, sheet, required);
    }

    /** Every workbook lists the built-in variables, mapped or not. One that stands for nothing matters only to a rule that reads it. */
    private Map<String, SourceText> variables(Schedule schedule, List<SheetRow> ruleRows) {
        Set<String> used = ruleRows.stream()
                .flatMap(rule -> VARIABLE.matcher(rule.text(RuleRow.FORMULA)).results())
                .map(use -> use.group(1))
                .collect(Collectors.toSet());
        Map<String, SourceText> variables = new LinkedHashMap<>();
        for (SheetRow row : rows("Casebook Variables", "Name")) {
            List<String> names = Stream.of("Event Group", "Event", "Form", "Item Group", "Item")
                    .limit(row.has("Form") ? Level.ITEM.depth() : Level.EVENT.depth())
                    .map(row::text)
                    .toList();
            String path = variablePath(schedule, names);
            if (path != null || used.contains(row.text("Name"))) {
                variables.put(row.text("Name"), row.standingFor("Name", requireNonNullElse(path, "")));
            }
        }
        return variables;
    }

    /** The cells may hold names or labels. Where parts share a label, the first that has the rest of the path is meant. */
    private static @Nullable String variablePath(Definition parent, List<String> names) {
        if (names.isEmpty()) {
            return "." + Field.EVENT_DATE.spelling();
        }
        String written = names.get(0);
        if (parent instanceof ItemGroup group) {
            return Stream.concat(
                            Stream.ofNullable(group.item(SheetRow.asName(written))),
                            group.items().stream()
                                    .filter(item -> item.heading().label().equals(written)))
                    .filter(item -> item.type().kind() != Kind.BLANK)
                    .map(item -> "." + item.name())
                    .findFirst()
                    .orElse(null);
        }
        String bare = written.replaceFirst("\\[[0-9]+]$", "");
        for (Definition part : DesignParts.children(parent, bare)) {
            String rest = variablePath(part, names.subList(1, names.size()));
            if (rest != null) {
                return (parent.level() == Level.CASEBOOK ? "$" : ".")
                        + part.name()
                        + (part.repeating() ? written.substring(bare.length()) : "")
                        + rest;
            }
        }
        return null;
    }

    private List<Rule> rules(List<SheetRow> rows, Study design) {
        Set<String> names = new HashSet<>();
        List<Rule> rules = new ArrayList<>();
        for (SheetRow row : rows) {
            String name = row.text("Name");
            if (name.isEmpty() || !names.add(name)) {
                name = (name + " (row " + row.number() + ")").strip();
            }
            Diagnostics inRule = diagnostics.inRule(name);
            rules.add(new MessageTokens(design, new RuleRow(name, row, design, inRule).rule(), inRule).filledIn());
        }
        return rules;
    }
}
