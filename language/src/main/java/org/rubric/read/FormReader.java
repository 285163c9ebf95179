package org.rubric.read;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Codelist;
import org.rubric.model.study.Form;
import org.rubric.model.study.Item;
import org.rubric.model.study.ItemGroup;
import org.rubric.model.study.ItemType;
import org.rubric.model.study.UnitList;
import org.rubric.model.value.Blank;
import org.rubric.model.value.Kind;
import org.rubric.syntax.SourceText;

/** Reads a study's forms, with the codelists and units that their items name. */
final class FormReader {
    private static final Map<String, Kind> TYPES = Map.of(
            "text",
            Kind.TEXT,
            "number",
            Kind.NUMBER,
            "unit",
            Kind.NUMBER,
            "codelist",
            Kind.TEXT,
            "boolean",
            Kind.BOOLEAN,
            "date",
            Kind.DATE,
            "datetime",
            Kind.DATETIME,
            "time",
            Kind.TIME,
            "label",
            Kind.BLANK,
            "form_link",
            Kind.BLANK);

    private final Map<String, Codelist> codelists = new LinkedHashMap<>();
    private final Map<String, UnitList> units = new LinkedHashMap<>();
    private final ZoneId zone;

    FormReader(Section study, ZoneId zone) {
        this.zone = zone;
        study.get("codelists").members().forEach(list -> codelists.put(list.name(), codelist(list)));
        study.get("units").members().forEach(list -> units.put(list.name(), unitList(list)));
    }

    List<UnitList> units() {
        return List.copyOf(units.values());
    }

    private static Codelist codelist(Section section) {
        Map<String, String> labels = new LinkedHashMap<>();
        if (section.isMapping()) {
            section.members().forEach(choice -> labels.put(choice.name(), choice.text(choice.name())));
        } else {
            section.sources().forEach(code -> labels.put(code.text(), code.text()));
        }
        return new Codelist(section.name(), labels);
    }

    private static UnitList unitList(Section section) {
        Map<String, SourceText> conversions = new LinkedHashMap<>();
        for (Section unit : section.get("conversions").members()) {
            conversions.put(unit.name(), requireNonNullElse(unit.source(), SourceText.standingFor(unit.span(), "")));
        }
        Map<String, String> labels = new LinkedHashMap<>();
        section.get("labels").members().forEach(unit -> labels.put(unit.name(), unit.text(unit.name())));
        UnitList list = new UnitList(section.name(), section.require("standard").text(""), conversions, labels);
        SourceText needless = conversions.get(list.standard());
        if (needless != null && !needless.text().strip().equals("$value__v")) {
            section.diagnostics()
                    .error(
                            "bad-value",
                            needless.whole(),
                            list.standard() + " is the standard unit, so it takes no conversion",
                            "remove it");
        }
        section.finish();
        return list;
    }

    Map<String, Form> forms(Section all) {
        Map<String, Section> declared = new LinkedHashMap<>();
        all.members().forEach(form -> declared.put(form.name(), form));
        Map<String, Form> forms = new LinkedHashMap<>();
        for (Section form : declared.values()) {
            Set<String> links = form.get("links").sources().stream()
                    .filter(name -> form.lookUp(name, "form", declared) != null)
                    .map(SourceText::text)
                    .collect(Collectors.toSet());
            forms.put(
                    form.name(),
                    new Form(
                            form.headingWithId(),
                            form.get("repeating").flag(false),
                            form.require("groups").members().stream()
                                    .map(this::group)
                                    .toList(),
                            form.get("dynamic").flag(false),
                            links));
            form.finish();
        }
        return forms;
    }

    private ItemGroup group(Section section) {
        List<Item> items = new ArrayList<>();
        section.require("items").members().forEach(item -> items.add(item(item, items.size())));
        ItemGroup group =
                new ItemGroup(section.heading(), section.get("repeating").flag(false), items);
        section.finish();
        return group;
    }

    private Item item(Section section, int slot) {
        section.requireKeys("{type: number}");
        ItemType type = type(section);
        Item item = new Item(
                section.heading(),
                slot,
                type,
                section.get("derived").flag(false),
                checks(section, type.kind()),
                shownWhen(section.get("shown_when")));
        section.finish();
        return item;
    }

    private ItemType type(Section item) {
        Section type = item.require("type");
        Kind kind = requireNonNullElse(type.choice(TYPES), Kind.UNKNOWN);
        String name = type.text("").toLowerCase(Locale.ROOT);
        Codelist codelist = item.lookUp(listName(item, "codelist", name, kind), "codelist", codelists);
        UnitList unitList = item.lookUp(listName(item, "unit", name, kind), "unit", units);
        return new ItemType(
                kind,
                only(item, "unknowns", kind, kind.hasDate(), "dates and datetimes")
                        .flag(false),
                only(item, "decimals", kind, kind == Kind.NUMBER, "numbers").count(),
                codelist,
                unitList);
    }

    private static @Nullable SourceText listName(Section item, String key, String typeName, Kind kind) {
        return (typeName.equals(key) ? item.require(key) : only(item, key, kind, false, "an item of type " + key))
                .source();
    }

    private Item.Checks checks(Section item, Kind kind) {
        boolean ordered = kind == Kind.NUMBER || kind.isTemporal();
        // A date as the bound of a datetime includes its whole day.
        BiFunction<String, String, Object> bound = (text, time) -> ordered
                ? ItemType.of(kind)
                        .parse(kind == Kind.DATETIME && text.matches("\\d{4}-\\d\\d-\\d\\d") ? text + time : text, zone)
                : Blank.BLANK;
        Object min = only(item, "min", kind, ordered, "numbers, dates and times")
                .value(text -> bound.apply(text, "T00:00:00"));
        Object max = only(item, "max", kind, ordered, "numbers, dates and times")
                .value(text -> bound.apply(text, "T23:59:59"));
        if ((min instanceof Number low && max instanceof Number high && low.doubleValue() > high.doubleValue())
                || (min instanceof LocalDate first && max instanceof LocalDate last && first.isAfter(last))) {
            item.diagnostics()
                    .error(
                            "bad-value",
                            item.get("min").span(),
                            "min is greater than max, so no value could be in range");
        }
        return new Item.Checks(
                only(item, "required", kind, kind != Kind.BLANK, "items that hold a value")
                        .flag(false),
                min == Blank.BLANK ? null : min,
                max == Blank.BLANK ? null : max,
                only(item, "future", kind, kind.hasDate(), "dates and datetimes")
                                .flag(true)
                        || !kind.hasDate());
    }

    /** A key that only some types take. */
    private static Section only(Section item, String key, Kind kind, boolean applies, String types) {
        Section value = item.get(key);
        if (value.isPresent() && !applies && kind != Kind.UNKNOWN) {
            item.diagnostics()
                    .error(
                            "misplaced-key",
                            value.span(),
                            key + ": is only for " + types,
                            "remove it, or change the type of " + item.name());
        }
        return value;
    }

    private static Item.@Nullable ShownWhen shownWhen(Section section) {
        if (!section.isPresent()) {
            return null;
        }
        SourceText controller = section.require("item").source();
        List<SourceText> values = section.require("values").sources();
        section.finish();
        return controller == null ? null : new Item.ShownWhen(controller, values);
    }
}
