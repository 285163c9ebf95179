package org.rubric.toolkit.report.yaml;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.rubric.check.study.CheckedStudy;
import org.rubric.model.study.Codelist;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Event;
import org.rubric.model.study.EventGroup;
import org.rubric.model.study.Form;
import org.rubric.model.study.Item;
import org.rubric.model.study.ItemGroup;
import org.rubric.model.study.ItemType;
import org.rubric.model.study.OdmSettings;
import org.rubric.model.study.Rule;
import org.rubric.model.study.Study;
import org.rubric.model.study.UnitList;
import org.rubric.model.value.Kind;
import org.rubric.syntax.Diagnostic;
import org.rubric.syntax.Diagnostics;

/** Writes a design from another system as {@code study.yaml}. */
public final class StudyWriter {
    private final Study study;

    private StudyWriter(Study study) {
        this.study = study;
    }

    /** A rule that the check left out is written as invalid. */
    public static String write(CheckedStudy checked, Diagnostics diagnostics) {
        Study study = checked.design();
        Map<String, String> errors = new HashMap<>();
        for (Diagnostic problem : diagnostics.list()) {
            if (problem.isError() && problem.rule() != null) {
                errors.merge(problem.rule(), problem.sentence(), (first, next) -> first + ". " + next);
            }
        }
        // Of the rules in a cycle, only one has the error.
        Set<String> running = Set.copyOf(checked.ruleNames());
        study.rules().stream()
                .filter(rule ->
                        rule.invalid() == null && !rule.has(Rule.Option.INACTIVE) && !running.contains(rule.name()))
                .forEach(rule -> errors.putIfAbsent(rule.name(), "its item is in a cycle of derivations"));
        return YamlText.of(new StudyWriter(study)
                .design()
                .put(
                        "rules",
                        Keys.byName(study.rules(), Rule::name, rule -> RuleWriter.keys(rule, errors.get(rule.name()))))
                .block());
    }

    private Keys design() {
        List<Codelist> codelists = study.forms().values().stream()
                .flatMap(form -> form.groups().stream())
                .flatMap(group -> group.items().stream())
                .flatMap(item -> Stream.ofNullable(item.type().codelist()))
                .toList();
        return new Keys()
                .put("study", study.name())
                .putIf(
                        study.settings().version() != Study.Settings.DEFAULT.version(),
                        "version",
                        study.settings().version())
                .putIf(!study.settings().rollsBackStatusDates(), "status_date_rollback", false)
                .put("schedule", Keys.byName(study.schedule().groups(), EventGroup::name, StudyWriter::eventGroup))
                .putIf(
                        !codelists.isEmpty(),
                        "codelists",
                        Keys.byName(codelists, Codelist::name, Codelist::labelsByCode))
                .putIf(
                        !study.units().isEmpty(),
                        "units",
                        Keys.byName(study.units(), UnitList::name, StudyWriter::units))
                .put("forms", Keys.byName(study.forms().values(), Form::name, this::form))
                .putIf(!study.variables().isEmpty(), "variables", study.variables())
                .putIf(
                        !study.settings().odm().equals(OdmSettings.NONE),
                        "odm",
                        odm(study.settings().odm()));
    }

    private static Object odm(OdmSettings odm) {
        Map<String, Object> notRequired =
                Keys.byName(odm.notRequired().entrySet(), Map.Entry::getKey, items -> List.copyOf(items.getValue()));
        return new Keys()
                .putIf(!odm.studies().isEmpty(), "studies", List.copyOf(odm.studies()))
                .putIf(!odm.versions().isEmpty(), "versions", odm.versions())
                .putIf(!odm.optionalGroups().isEmpty(), "optional_groups", List.copyOf(odm.optionalGroups()))
                .putIf(!notRequired.isEmpty(), "not_required", notRequired)
                .putIf(!odm.integers().isEmpty(), "integers", List.copyOf(odm.integers()))
                .putIf(!odm.numericCodelists().isEmpty(), "numeric_codelists", List.copyOf(odm.numericCodelists()))
                .block();
    }

    private static Keys part(Definition part) {
        return Keys.labelled(part.name(), part.label())
                .putIf(!part.externalId().isEmpty(), "external_id", part.externalId())
                .putIf(part.repeating(), "repeating", true);
    }

    private static Object eventGroup(EventGroup group) {
        return part(group)
                .put("events", Keys.byName(group.events(), Event::name, StudyWriter::event))
                .block();
    }

    private static Object event(Event event) {
        Event.Window window = event.window();
        Map<String, Object> repeatWindows = new LinkedHashMap<>();
        event.repeatWindows().forEach((sequence, own) -> repeatWindows.put(sequence.toString(), window(own)));
        return part(event)
                .put("forms", List.copyOf(event.names()))
                .putIf(!event.dynamicFormNames().isEmpty(), "dynamic_forms", event.dynamicFormNames())
                .putIf(event.dynamic(), "dynamic", true)
                .putIf(!event.allowsFuture(), "future", false)
                .put("window", window == null ? null : window(window))
                .putIf(!repeatWindows.isEmpty(), "repeat_windows", repeatWindows)
                .block();
    }

    private static Object window(Event.Window window) {
        return new Keys()
                .put("from", window.from())
                .put("days", window.days())
                .put("early", window.early())
                .put("late", window.late())
                .line();
    }

    private static Object units(UnitList units) {
        return new Keys()
                .put("standard", units.standard())
                .putIf(!units.conversions().isEmpty(), "conversions", units.conversions())
                .putIf(!units.labels().isEmpty(), "labels", units.labels())
                .block();
    }

    private Object form(Form form) {
        List<String> links = study.forms().values().stream()
                .filter(form::linksWith)
                .map(Form::name)
                .toList();
        return part(form)
                .putIf(form.dynamic(), "dynamic", true)
                .putIf(!links.isEmpty(), "links", links)
                .put("groups", Keys.byName(form.groups(), ItemGroup::name, StudyWriter::itemGroup))
                .block();
    }

    private static Object itemGroup(ItemGroup group) {
        return part(group)
                .put("items", Keys.byName(group.items(), Item::name, StudyWriter::item))
                .block();
    }

    private static Object item(Item item) {
        Item.Checks checks = item.checks();
        Item.ShownWhen shown = item.shownWhen();
        return type(item.type())
                .putIf(item.derived(), "derived", true)
                .putIf(checks.required(), "required", true)
                .put("min", checks.min())
                .put("max", checks.max())
                .putIf(!checks.allowsFuture(), "future", false)
                .put(
                        "shown_when",
                        shown == null
                                ? null
                                : new Keys()
                                        .put("item", shown.controller())
                                        .put("values", shown.values())
                                        .line())
                .putIf(
                        !item.heading().label().equals(item.name()),
                        "label",
                        item.heading().label())
                .line();
    }

    private static Keys type(ItemType type) {
        Keys keys = new Keys();
        if (type.codelist() != null) {
            keys.put("type", "codelist").put("codelist", type.codelist().name());
        } else if (type.units() != null) {
            keys.put("type", "unit").put("unit", type.units().name());
        } else {
            keys.put(
                    "type",
                    type.kind() == Kind.BLANK ? "label" : type.kind().name().toLowerCase(Locale.ROOT));
        }
        return keys.putIf(type.unknowns(), "unknowns", true).put("decimals", type.decimals());
    }
}
