package org.rubric.read;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Event;
import org.rubric.model.study.EventGroup;
import org.rubric.model.study.Form;
import org.rubric.model.study.Heading;
import org.rubric.model.study.ItemType;
import org.rubric.model.study.Level;
import org.rubric.model.study.Notation;
import org.rubric.model.study.Owner;
import org.rubric.model.study.Rule;
import org.rubric.model.study.Schedule;
import org.rubric.model.study.Study;
import org.rubric.model.study.Table;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.model.value.Temporals;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;
import org.rubric.syntax.Suggestions;

/** Reads {@code study.yaml}. */
public final class StudyReader {
    private static final String KIND = "study";

    private StudyReader() {}

    /** The study, without any part that has an error; null if the file is no study at all. */
    public static @Nullable Study read(SourceText file, Diagnostics diagnostics) {
        Tree tree = YamlParser.parse(file, diagnostics);
        if (tree == null) {
            return null;
        }
        Section top = new Section(SourceText.standingFor(file.span(0, 0), "a study"), tree, diagnostics);
        if (!top.isMapping() || !top.has(KIND)) {
            Span first = top.isMapping() && !top.members().isEmpty()
                    ? top.members().get(0).span()
                    : tree.span();
            diagnostics.error(
                    "unknown-kind", first, "this file is not a study", "a study starts with study: and its name");
            return null;
        }
        String name = top.require(KIND).text("");
        Study.Settings settings = settings(top);
        FormReader formReader = new FormReader(top, settings.zone());
        Map<String, Form> forms = formReader.forms(top.require("forms"));
        Section groups = top.require("schedule");
        Schedule schedule = new Schedule(
                new Heading(name, name, groups.span()),
                groups.members().stream().map(group -> eventGroup(group, forms)).toList());
        Map<String, SourceText> variables = new LinkedHashMap<>();
        for (Section variable : top.get("variables").members()) {
            variables.put(
                    variable.name(),
                    requireNonNullElse(variable.source(), SourceText.standingFor(variable.span(), "")));
        }
        List<Table> tables = top.get("tables").members().stream()
                .flatMap(entries -> entries.elements().stream())
                .flatMap(table -> Stream.ofNullable(table(table, forms, schedule)))
                .toList();
        List<Rule> rules = top.get("rules").members().stream()
                .flatMap(rule -> Stream.ofNullable(RuleReader.read(rule.asRule())))
                .toList();
        top.ignoreWarnings();
        top.finish();
        return new Study(name, settings, schedule, forms, formReader.units(), variables, tables, rules);
    }

    private static Study.Settings settings(Section top) {
        Map<String, Set<LocalDate>> holidays = new LinkedHashMap<>();
        for (Section list : top.get("holidays").members()) {
            Set<LocalDate> days = new HashSet<>();
            for (SourceText written : list.sources()) {
                if (list.parse(written, text -> ItemType.of(Kind.DATE).parse(text, ZoneOffset.UTC))
                        instanceof LocalDate day) {
                    days.add(day);
                }
            }
            holidays.put(list.name(), days);
        }
        Map<String, Map<String, Object>> sites = new HashMap<>();
        for (Section site : top.get("sites").members()) {
            ZoneId zone = site.require("timezone").value(Temporals::zone);
            sites.put(site.name(), zone == null ? Map.of() : Map.of(Owner.TIMEZONE, zone.getId()));
            site.finish();
        }
        return new Study.Settings(
                requireNonNullElse(top.get("timezone").value(Temporals::zone), ZoneOffset.UTC),
                requireNonNullElse(top.get("version").count(), 1),
                holidays,
                sites,
                top.get("status_date_rollback").flag(true),
                OdmSettingsReader.read(top.get("odm")));
    }

    private static EventGroup eventGroup(Section section, Map<String, Form> forms) {
        boolean repeating = section.get("repeating").flag(false);
        EventGroup group = new EventGroup(
                section.headingWithId(),
                repeating,
                section.require("events").members().stream()
                        .map(event -> event(event, forms, repeating))
                        .toList());
        section.finish();
        return group;
    }

    private static Event event(Section section, Map<String, Form> known, boolean repeats) {
        Set<Form> forms = new LinkedHashSet<>();
        for (SourceText name : section.get("forms").sources()) {
            Form form = section.lookUp(name, "form", known);
            if (form != null && !forms.add(form)) {
                section.diagnostics()
                        .error(
                                "duplicate-form",
                                name.whole(),
                                "event " + section.name() + " lists " + form + " twice",
                                "give the form repeating: true");
            }
        }
        Event event = new Event(
                section.headingWithId(),
                List.copyOf(forms),
                section.get("dynamic").flag(false),
                dynamicForms(section, forms, known),
                section.get("future").flag(true),
                window(section.get("window")),
                repeatWindows(section.get("repeat_windows"), repeats));
        section.finish();
        return event;
    }

    private static Set<Form> dynamicForms(Section event, Set<Form> held, Map<String, Form> known) {
        Set<Form> dynamic = new HashSet<>();
        for (SourceText name : event.get("dynamic_forms").sources()) {
            Form form = event.lookUp(name, "form", known);
            if (held.contains(form)) {
                dynamic.add(form);
            } else if (form != null) {
                event.diagnostics()
                        .error(
                                "unknown-form",
                                name.whole(),
                                "event " + event.name() + " has no " + form,
                                "list it under forms: too");
            }
        }
        return dynamic;
    }

    private static Map<Integer, Event.Window> repeatWindows(Section section, boolean repeats) {
        if (section.isPresent() && !repeats) {
            section.diagnostics()
                    .error(
                            "misplaced-key",
                            section.span(),
                            "repeat_windows: is only for an event of a repeating event group",
                            "write window:");
        }
        Map<Integer, Event.Window> windows = new HashMap<>();
        for (Section repeat : section.members()) {
            Event.Window window = window(section.require(repeat.name()));
            if (!repeat.name().matches("[1-9][0-9]{0,5}")) {
                section.diagnostics()
                        .error(
                                "bad-name",
                                repeat.span(),
                                InvalidValueException.quote(repeat.name()) + " is not a sequence number",
                                "write 1, 2, 3 and so on");
            } else if (window != null) {
                windows.put(Integer.valueOf(repeat.name()), window);
            }
        }
        return windows;
    }

    private static Event.@Nullable Window window(Section section) {
        if (!section.isPresent()) {
            return null;
        }
        SourceText from = section.require("from").source();
        Integer days = section.require("days").value(text -> {
            if (!text.matches("-?[0-9]{1,6}")) {
                throw new InvalidValueException("days needs a whole number, not " + InvalidValueException.quote(text));
            }
            return Integer.parseInt(text);
        });
        int early = requireNonNullElse(section.get("early").count(), 0);
        int late = requireNonNullElse(section.get("late").count(), 0);
        section.finish();
        return from == null || days == null ? null : new Event.Window(from, days, early, late);
    }

    private static @Nullable Table table(Section section, Map<String, Form> forms, Schedule schedule) {
        Form form = section.lookUp(section.require("form").source(), "form", forms);
        Map<Table.Key, String> columns = new EnumMap<>(Table.Key.class);
        for (Table.Key key : Table.Key.values()) {
            String column =
                    (key == Table.Key.SUBJECT ? section.require(key.spelling()) : section.get(key.spelling())).text("");
            if (!column.isEmpty()) {
                columns.put(key, column);
            }
        }
        Map<String, SourceText> items = items(section.get("columns"), form);
        Notation notation = new Notation(
                section.get("date_order").choice(Map.of("dmy", Notation.DateOrder.DMY, "mdy", Notation.DateOrder.MDY)),
                section.get("decimal_mark")
                        .choice(Map.of("point", Notation.DecimalMark.POINT, "comma", Notation.DecimalMark.COMMA)),
                section.get("encoding").value(Notation::parseEncoding),
                section.get("earliest_year").value(Notation::parseEarliestYear),
                section.get("missing").sources().stream().map(SourceText::text).toList(),
                section.get("all_rows").flag(false));
        section.finish();
        if (form == null) {
            return null;
        }
        int events = schedule.waysTo(Level.FORM, form.name()).size();
        if (events == 0) {
            section.diagnostics()
                    .error(
                            "unscheduled-form",
                            section.span(),
                            form + " is in no event, so these rows have no place",
                            "list it under an event's forms:");
        } else if (events > 1 && !columns.containsKey(Table.Key.EVENT)) {
            section.diagnostics()
                    .error(
                            "missing-key",
                            section.span(),
                            form + " is in " + events + " events, so its table must say which a row is of",
                            "add event: and the column's heading");
        }
        return new Table(section.name(), section.span(), form, columns, items, notation);
    }

    private static Map<String, SourceText> items(Section columns, @Nullable Form form) {
        Map<String, SourceText> items = new LinkedHashMap<>();
        for (Section column : columns.members()) {
            SourceText item = columns.require(column.name()).source();
            if (item == null || form == null) {
                continue;
            }
            List<String> names = form.groups().stream()
                    .flatMap(group -> group.names().stream())
                    .toList();
            // The item's name may have its group before it and a field after it.
            if (item.text().endsWith("__v")
                    || Stream.of(item.text().split("\\.")).anyMatch(names::contains)) {
                items.put(column.name(), item);
            } else {
                columns.diagnostics()
                        .error(
                                "unknown-item",
                                item.whole(),
                                form + " has no item " + item.text(),
                                requireNonNullElse(
                                        Suggestions.hint(item.text(), names),
                                        "write the column's heading, a colon, then the item"),
                                Suggestions.fix(item.whole(), item.text(), names));
            }
        }
        return items;
    }
}
