package org.rubric.toolkit.input.odm;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Codelist;
import org.rubric.model.study.Field;
import org.rubric.model.study.ItemType;
import org.rubric.model.study.UnitList;
import org.rubric.model.value.Kind;
import org.rubric.syntax.SourceText;

/** Gives ODM's items their types, with the codelists and units that they name. */
final class OdmItems {
    private final Metadata metadata;

    private final Map<String, Codelist> codelists = new HashMap<>();
    private final Map<String, UnitList> units = new LinkedHashMap<>();
    private final Map<String, String> symbols = new HashMap<>();

    OdmItems(Metadata metadata) {
        this.metadata = metadata;

        metadata.within("MeasurementUnit").forEach(unit -> symbols.put(unit.oid(), unit.textOf("Symbol")));
    }

    List<UnitList> units() {
        return List.copyOf(units.values());
    }

    ItemType type(Element item) {
        String type = item.get("DataType");
        Codelist codelist = type.equals("boolean") ? null : codelist(item);
        if (codelist != null) {
            return new ItemType(Kind.TEXT, false, null, codelist, null);
        }
        return switch (type) {
            case "integer", "float", "double" -> new ItemType(Kind.NUMBER, false, null, null, unitList(item));
            case "boolean" -> ItemType.of(Kind.BOOLEAN);
            case "date" -> ItemType.of(Kind.DATE);
            case "datetime" -> ItemType.of(Kind.DATETIME);
            case "time" -> ItemType.of(Kind.TIME);
            case "partialDate", "incompleteDate" -> new ItemType(Kind.DATE, true, null, null, null);
            case "partialDatetime", "incompleteDatetime" -> new ItemType(Kind.DATETIME, true, null, null, null);
            default -> ItemType.of(Kind.TEXT);
        };
    }

    /** Null also for a dictionary that the file only names. */
    private @Nullable Codelist codelist(Element item) {
        return metadata.referenced(item, "CodeListRef").stream()
                .map(use -> codelists.computeIfAbsent(use.definition().oid(), oid -> choices(use.definition())))
                .filter(list -> !list.labelsByCode().isEmpty())
                .findFirst()
                .orElse(null);
    }

    private static Codelist choices(Element list) {
        Map<String, String> labels = new LinkedHashMap<>();
        for (Element choice : list.children()) {
            String code = choice.get("CodedValue").strip();
            if (!code.isEmpty()) {
                labels.put(code, choice.textOf("Decode").isEmpty() ? code : choice.textOf("Decode"));
            }
        }
        return new Codelist(list.oid(), labels);
    }

    /** ODM has no conversions, so a value counts as it was entered. */
    private @Nullable UnitList unitList(Element item) {
        List<String> oids = unitsOf(item);
        if (oids.isEmpty()) {
            return null;
        }
        return units.computeIfAbsent(String.join(" ", oids), name -> {
            Map<String, SourceText> conversions = new LinkedHashMap<>();
            Map<String, String> labels = new LinkedHashMap<>();
            oids.stream()
                    .skip(1)
                    .forEach(oid ->
                            conversions.put(oid, SourceText.standingFor(item.span(), "$" + Field.VALUE.spelling())));
            oids.stream()
                    .filter(oid -> !symbols.getOrDefault(oid, "").isEmpty())
                    .forEach(oid -> labels.put(oid, symbols.getOrDefault(oid, oid)));
            return new UnitList(name, oids.get(0), conversions, labels);
        });
    }

    static List<String> unitsOf(Element element) {
        return element.all("MeasurementUnitRef").stream()
                .map(unit -> unit.get("MeasurementUnitOID"))
                .filter(oid -> !oid.isEmpty())
                .distinct()
                .toList();
    }
}
