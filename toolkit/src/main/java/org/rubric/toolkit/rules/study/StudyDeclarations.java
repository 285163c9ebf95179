package org.rubric.toolkit.rules.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.study.CheckedRule;
import org.rubric.check.study.CheckedStudy;
import org.rubric.model.study.Action;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Event;
import org.rubric.model.study.EventGroup;
import org.rubric.model.study.Form;
import org.rubric.model.study.Item;
import org.rubric.model.study.ItemGroup;
import org.rubric.model.study.ItemType;
import org.rubric.model.study.OdmSettings;
import org.rubric.model.study.Rule;
import org.rubric.model.study.Schedule;
import org.rubric.model.study.Study;
import org.rubric.model.study.Table;
import org.rubric.model.study.UnitList;
import org.rubric.model.value.BlankMode;
import org.rubric.model.value.Kind;
import org.rubric.syntax.FormulaParser;
import org.rubric.syntax.SourceText;
import org.rubric.toolkit.rules.Declaration;
import org.rubric.toolkit.rules.DeclarationBuilder;

/** A study's rules, written and implied, and the design that they run on. The keys are the same as in {@code study.yaml}. */
final class StudyDeclarations {
    private final List<Declaration> found = new ArrayList<>();

    private final Map<Item, Set<String>> derivations = new HashMap<>();

    private StudyDeclarations() {}

    static List<Declaration> of(CheckedStudy study) {
        StudyDeclarations declarations = new StudyDeclarations();
        declarations.addRules(study);
        declarations.addSettings(study.design());
        declarations.addSchedule(study.design().schedule());
        study.design().forms().values().forEach(form -> declarations.addForm(form, study.design()));
        declarations.addLists(study.design());
        study.design()
                .tables()
                .forEach(table -> declarations.addTable(table, study.design().tables()));
        return declarations.found;
    }

    private void addRules(CheckedStudy study) {
        Set<String> running = new HashSet<>(study.ruleNames());
        study.design().rules().forEach(rule -> found.add(written(rule, running.contains(rule.name()))));
        study.rules().stream()
                .map(CheckedRule::rule)
                .filter(rule -> rule.has(Rule.Option.BUILT_IN))
                .map(StudyDeclarations::implied)
                .distinct()
                .forEach(found::add);
        for (CheckedRule rule : study.rules()) {
            Item item = rule.derivedItem();
            if (item != null) {
                derivations.computeIfAbsent(item, any -> new LinkedHashSet<>()).add(rule.name());
            }
        }
    }

    private static Declaration written(Rule rule, boolean runs) {
        Action action = rule.action();
        DeclarationBuilder parts = new DeclarationBuilder()
                .textIf(!runs, "status", rule.has(Rule.Option.INACTIVE) ? "inactive" : "invalid")
                .text("event_group", rule.eventGroup())
                .set("events", rule.events().stream().map(SourceText::text).toList())
                .text("form", rule.form())
                .textIf(rule.blanks() == BlankMode.AS_ZERO, "blanks", "as_zero");
        rule.options().stream().sorted().forEach(option -> addOption(option, parts));
        parts.formula("when", rule.when())
                .textIf(
                        !action.equals(Action.none(action.span())),
                        "action",
                        action.kind().word());
        action.details().forEach((key, detail) -> addDetail(key, detail, parts));
        return parts.paths("target", action.targets()).ofRule(rule.name(), "");
    }

    private static DeclarationBuilder addOption(Rule.Option option, DeclarationBuilder parts) {
        return switch (option) {
            case INACTIVE, BUILT_IN, FOLLOWS_STATUS -> parts;
            case NOT_RECIPROCAL -> parts.text("reciprocal", false);
            case SORT_BY_SCHEDULE -> parts.text("sort_events_by", "schedule");
            case KEEP_INTENTIONAL_BLANKS -> parts.text("skip_intentional_blanks", false);
            case ADDS_WITHIN_EVENT_GROUP -> parts.text("add_within", "event_group");
            case ADDS_WITHIN_EVENT -> parts.text("add_within", "event");
            case POST_SAVE, WITHIN_EVENT_GROUP, READS_ONE_EVENT_GROUP, ON_EVENT_GROUP_CREATION, SPARES_SWITCHED_OFF ->
                parts.text(option.name().toLowerCase(Locale.ROOT), true);
        };
    }

    private static void addDetail(String key, Action.Detail detail, DeclarationBuilder parts) {
        if (detail instanceof Action.Computed computed) {
            parts.formula(key, computed.formula());
        } else if (detail instanceof Action.Message message) {
            parts.message(key, message.template());
        } else if (((Action.Fixed) detail).value() instanceof List<?> values) {
            parts.list(key, values);
        } else {
            parts.text(key, ((Action.Fixed) detail).value());
        }
    }

    /** The message of such a rule states its limits more plainly than the formula that Rubric wrote for it. */
    private static Declaration implied(Rule rule) {
        DeclarationBuilder parts = new DeclarationBuilder();
        rule.action().details().forEach((key, detail) -> addDetail(key, detail, parts));
        if (rule.action().details().isEmpty()) {
            parts.formula("hides when", rule.when());
        }
        String target = rule.action().targets().get(0).text();
        return parts.ofRule(
                rule.name(),
                rule.form() == null
                        ? target.replace(".event_date__v", "")
                        : target.replace("@Form", rule.form().text()));
    }

    private void addSettings(Study study) {
        Study.Settings settings = study.settings();
        found.add(new DeclarationBuilder()
                .text("name", study.name())
                .zone(settings.zone())
                .text("version", settings.version())
                .text("status_date_rollback", settings.rollsBackStatusDates())
                .ofDesign("study", ""));
        addOdm(settings.odm());
        settings.holidays()
                .forEach((name, days) -> found.add(new DeclarationBuilder()
                        .set("days", new TreeSet<>(days))
                        .ofDesign("holidays " + name, "")));
        new TreeMap<>(settings.sites()).forEach((name, fields) -> {
            DeclarationBuilder parts = new DeclarationBuilder();
            new TreeMap<>(fields).forEach(parts::text);
            found.add(parts.ofDesign("site " + name, ""));
        });
        study.variables()
                .forEach((name, path) ->
                        found.add(new DeclarationBuilder().formula("path", path).ofDesign("variable " + name, "")));
    }

    private void addOdm(OdmSettings odm) {
        if (!odm.equals(OdmSettings.NONE)) {
            DeclarationBuilder parts = new DeclarationBuilder()
                    .set("studies", odm.studies())
                    .list("versions", odm.versions())
                    .set("optional_groups", odm.optionalGroups())
                    .set("integers", odm.integers())
                    .set("numeric_codelists", odm.numericCodelists());
            odm.notRequired().forEach((version, items) -> parts.set("not_required in " + version, items));
            found.add(parts.ofDesign("odm", ""));
        }
    }

    private void addSchedule(Schedule schedule) {
        found.add(
                new DeclarationBuilder().list("event groups", schedule.names()).ofDesign("schedule", ""));
        for (EventGroup group : schedule.groups()) {
            found.add(common(group).list("events", group.names()).ofDesign("event group " + group.name(), ""));
            for (Event event : group.events()) {
                found.add(common(event)
                        .textIf(event.dynamic(), "dynamic", true)
                        .set("forms", event.names())
                        .set("dynamic_forms", event.dynamicFormNames())
                        .ofDesign("event $" + group.name() + "." + event.name(), ""));
            }
        }
    }

    private void addForm(Form form, Study study) {
        List<String> links = study.forms().values().stream()
                .filter(form::linksWith)
                .map(Form::name)
                .toList();
        found.add(common(form)
                .textIf(form.dynamic(), "dynamic", true)
                .set("links", links)
                .ofDesign("form " + form.name(), ""));
        for (ItemGroup group : form.groups()) {
            String path = form.name() + "." + group.name();
            found.add(common(group).ofDesign("item group " + path, ""));
            group.items().forEach(item -> found.add(item(item).ofDesign("item " + path + "." + item.name(), "")));
        }
    }

    private static DeclarationBuilder common(Definition part) {
        return new DeclarationBuilder()
                .textIf(!part.label().equals(part.name()), "label", part.label())
                .textIf(!part.externalId().isEmpty(), "external_id", part.externalId())
                .textIf(part.repeating(), "repeating", true);
    }

    /** Where several rules derive it, the last one wins, so their order is part of the design. */
    private DeclarationBuilder item(Item item) {
        Set<String> rules = derivations.getOrDefault(item, Set.of());
        ItemType type = item.type();
        String label = item.heading().label();
        return new DeclarationBuilder()
                .textIf(!label.equals(item.name()), "label", label)
                .text(
                        "type",
                        type.kind() == Kind.BLANK
                                ? "no value"
                                : type.kind().name().toLowerCase(Locale.ROOT))
                .text(
                        "codelist",
                        type.codelist() == null ? null : type.codelist().name())
                .text("unit", type.units() == null ? null : type.units().name())
                .text("decimals", type.decimals())
                .textIf(type.unknowns(), "unknowns", true)
                .textIf(item.derived(), "derived", true)
                .textIf(rules.size() > 1, "derived in turn by", String.join(", ", rules));
    }

    private void addLists(Study study) {
        study.forms().values().stream()
                .flatMap(form -> form.groups().stream())
                .flatMap(group -> group.items().stream())
                .flatMap(item -> Stream.ofNullable(item.type().codelist()))
                .distinct()
                .forEach(codelist -> {
                    DeclarationBuilder parts = new DeclarationBuilder();
                    codelist.labelsByCode().forEach((code, label) -> parts.text(code, label.isEmpty() ? code : label));
                    found.add(parts.ofDesign("codelist " + codelist.name(), ""));
                });
        for (UnitList units : study.units()) {
            DeclarationBuilder parts = new DeclarationBuilder().text("standard", units.standard());
            units.conversions()
                    .forEach((unit, formula) -> parts.expression("from " + unit, formula, FormulaParser::parse));
            units.labels().forEach((unit, label) -> parts.textIf(!label.equals(unit), "label of " + unit, label));
            found.add(parts.ofDesign("unit " + units.name(), ""));
        }
    }

    private void addTable(Table table, List<Table> all) {
        boolean sharesFile =
                all.stream().filter(other -> other.file().equals(table.file())).count() > 1;
        DeclarationBuilder parts =
                new DeclarationBuilder().text("form", table.form().name());
        table.columns().forEach((key, heading) -> parts.text(key.spelling(), heading));
        table.items().forEach((heading, item) -> parts.text("column " + heading, item));
        found.add(parts.text("date_order", word(table.notation().dateOrder()))
                .text("decimal_mark", word(table.notation().decimalMark()))
                .text("encoding", Objects.toString(table.notation().encoding(), null))
                .text("earliest_year", Objects.toString(table.notation().earliestYear(), null))
                .text(
                        "missing",
                        table.notation().missing().isEmpty()
                                ? null
                                : String.join(", ", table.notation().missing()))
                .text("all_rows", table.notation().allRows() ? "true" : null)
                .ofDesign("table " + table.file() + (sharesFile ? " for " + table.form() : ""), ""));
    }

    private static @Nullable String word(@Nullable Enum<?> choice) {
        return choice == null ? null : choice.name().toLowerCase(Locale.ROOT);
    }
}
