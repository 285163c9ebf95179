package org.rubric.toolkit.input.odm;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Codelist;
import org.rubric.model.study.Field;
import org.rubric.model.study.ItemType;
import org.rubric.model.study.OdmSettings;
import org.rubric.model.study.UnitList;
import org.rubric.model.value.Kind;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Names;
import org.rubric.syntax.SourceText;

/** Gives each item a type that holds the values of all its versions, with the codelist or units that it names. */
final class OdmItems {
    private static final String DATA_TYPE = "DataType";

    /** Marks an item that takes several choices. Its value is a list such as {@code 1,3}, whatever its data type says. */
    private static final String OPENCLINICA_CHOICES = Element.VENDOR + "MultiSelectListRef";

    private final Metadata metadata;
    private final Diagnostics diagnostics;
    private final Map<String, ItemType> types = new HashMap<>();
    private final Map<String, Codelist> codelists = new HashMap<>();
    private final Map<String, UnitList> units = new LinkedHashMap<>();
    private final Map<String, String> symbols = new LinkedHashMap<>();
    private final Set<String> integers = new LinkedHashSet<>();
    private final Set<String> numericCodelists = new LinkedHashSet<>();

    OdmItems(Metadata metadata, Diagnostics diagnostics) {
        this.metadata = metadata;
        this.diagnostics = diagnostics;
        metadata.within("MeasurementUnit")
                .filter(unit -> !unit.oid().isEmpty())
                .forEach(unit -> symbols.put(unit.oid(), unit.textOf("Symbol")));
    }

    List<UnitList> units() {
        return List.copyOf(units.values());
    }

    /** See {@link OdmSettings#integers}. */
    Set<String> integers() {
        return integers;
    }

    /** See {@link OdmSettings#numericCodelists}. */
    Set<String> numericCodelists() {
        return numericCodelists;
    }

    ItemType type(Element item) {
        return types.computeIfAbsent(item.oid(), oid -> typeOverVersions(item));
    }

    private ItemType typeOverVersions(Element item) {
        List<Element> variants = metadata.variants(item);
        if (variants.stream()
                .anyMatch(variant -> !variant.all(OPENCLINICA_CHOICES).isEmpty())) {
            return ItemType.of(Kind.TEXT);
        }
        Kind kind = kind(item);
        Codelist codelist = kind == Kind.BOOLEAN ? null : codelist(item);
        if (codelist != null) {
            return new ItemType(Kind.TEXT, false, null, codelist, null);
        }
        for (Element other : variants) {
            if (kind(other) != kind) {
                diagnostics.warning(
                        "redefined",
                        item.span(),
                        item.oid() + " has the type " + item.get(DATA_TYPE) + " here and " + other.get(DATA_TYPE)
                                + " at line " + other.line() + ", so its values are read as text",
                        null);
                return ItemType.of(Kind.TEXT);
            }
        }
        if (variants.stream().allMatch(variant -> variant.get(DATA_TYPE).equals("integer"))) {
            integers.add(Names.spell(item.oid()));
        }
        boolean unknowns = kind.hasDate()
                && variants.stream().anyMatch(variant -> !variant.get(DATA_TYPE).startsWith("date"));
        return new ItemType(kind, unknowns, null, null, kind == Kind.NUMBER ? unitList(item, variants) : null);
    }

    private static Kind kind(Element definition) {
        return switch (definition.get(DATA_TYPE)) {
            case "integer", "float", "double", "decimal" -> Kind.NUMBER;
            case "boolean" -> Kind.BOOLEAN;
            case "date", "partialDate", "incompleteDate" -> Kind.DATE;
            case "datetime", "partialDatetime", "incompleteDatetime" -> Kind.DATETIME;
            case "time" -> Kind.TIME;
            default -> Kind.TEXT;
        };
    }

    /** The codes of all versions. Null if any version lists none, as for a dictionary that the file only names. */
    private @Nullable Codelist codelist(Element item) {
        Map<String, String> labels = new LinkedHashMap<>();
        for (Version version : metadata.versions()) {
            Map<String, String> own = codes(item, version);
            if (own.isEmpty()) {
                return null;
            }
            own.forEach(labels::putIfAbsent);
        }
        List<Element> lists = metadata.referenced(item, "CodeListRef").stream()
                .map(Metadata.Use::definition)
                .toList();
        String shared = String.join(" ", lists.stream().map(Element::oid).toList());
        // Two items may use the same lists in different versions, and so have different codes.
        Codelist earlier = codelists.get(shared);
        String name = earlier == null || earlier.labelsByCode().equals(labels) ? shared : shared + " " + item.oid();
        if (kind(item) == Kind.NUMBER || lists.stream().allMatch(list -> kind(list) == Kind.NUMBER)) {
            numericCodelists.add(name);
        }
        return codelists.computeIfAbsent(name, key -> new Codelist(name, labels));
    }

    /** The codes that an item has in one version, with their labels. */
    Map<String, String> codes(Element item, Version version) {
        Map<String, String> labels = new LinkedHashMap<>();
        for (Element reference : version.ownOr(item).all("CodeListRef")) {
            Element list = metadata.target(reference);
            for (Element choice :
                    list == null ? List.<Element>of() : version.ownOr(list).children()) {
                String code = choice.get("CodedValue").strip();
                if (!code.isEmpty()) {
                    String label = choice.textOf("Decode");
                    labels.put(code, label.isEmpty() ? code : label);
                }
            }
        }
        return labels;
    }

    /** ODM has no conversions, so a value counts as it was entered. A value that names no unit is in the first. */
    private @Nullable UnitList unitList(Element item, List<Element> variants) {
        Set<String> oids = new LinkedHashSet<>();
        variants.forEach(variant -> oids.addAll(unitsOf(variant)));
        boolean unstated = oids.isEmpty();
        variants.stream()
                .flatMap(variant -> variant.all("RangeCheck").stream())
                .forEach(check -> oids.addAll(unitsOf(check)));
        if (oids.isEmpty()) {
            return null;
        } else if (unstated) {
            oids.addAll(symbols.keySet());
        }
        return units.computeIfAbsent(String.join(" ", oids), name -> {
            SourceText asEntered = SourceText.standingFor(item.span(), "$" + Field.VALUE.spelling());
            Map<String, SourceText> conversions = new LinkedHashMap<>();
            Map<String, String> labels = new LinkedHashMap<>();
            oids.stream().skip(1).forEach(oid -> conversions.put(oid, asEntered));
            oids.stream()
                    .filter(oid -> !symbols.getOrDefault(oid, "").isEmpty())
                    .forEach(oid -> labels.put(oid, symbols.getOrDefault(oid, oid)));
            return new UnitList(name, oids.iterator().next(), conversions, labels);
        });
    }

    /** The OIDs of the units that an item, a check or a value names. */
    static List<String> unitsOf(Element element) {
        return Stream.concat(element.all("MeasurementUnitRef").stream(), Stream.of(element))
                .map(unit -> unit.get("MeasurementUnitOID"))
                .filter(oid -> !oid.isEmpty())
                .distinct()
                .toList();
    }
}
