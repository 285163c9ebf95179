package org.rubric.toolkit.input.veeva.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.check.study.StudyChecker;
import org.rubric.model.study.Codelist;
import org.rubric.model.study.Field;
import org.rubric.model.study.UnitList;
import org.rubric.syntax.Diagnostic;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;

/** The sheets Codelists and Unit Codelists. Each list has a head row, then a row for each choice. */
final class ListSheets {
    private static final String CODE = "Choice Code";
    private static final String CONVERSION = "Conversion";

    private final Map<String, Codelist> codelists = new LinkedHashMap<>();
    private final Map<String, UnitList> units = new LinkedHashMap<>();
    private final Diagnostics diagnostics;

    ListSheets(List<SheetRow> codelistRows, List<SheetRow> unitRows, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        choices(codelistRows).forEach((name, rows) -> codelists.put(name, new Codelist(name, labels(rows))));
        choices(unitRows).forEach((name, rows) -> units.put(name, unitList(name, rows)));
    }

    @Nullable
    Codelist codelist(String name) {
        return codelists.get(name);
    }

    @Nullable
    UnitList unitList(String name) {
        return units.get(name);
    }

    List<UnitList> units() {
        return List.copyOf(units.values());
    }

    private static Map<String, List<SheetRow>> choices(List<SheetRow> rows) {
        Map<String, List<SheetRow>> lists = new LinkedHashMap<>();
        String name = "";
        for (SheetRow row : rows) {
            name = row.has("Name") ? row.text("Name") : name;
            if (row.has(CODE)) {
                lists.computeIfAbsent(name, key -> new ArrayList<>()).add(row);
            }
        }
        return lists;
    }

    private static Map<String, String> labels(List<SheetRow> rows) {
        Map<String, String> labels = new LinkedHashMap<>();
        rows.forEach(
                row -> labels.putIfAbsent(row.text(CODE), row.text(row.has("Choice Label") ? "Choice Label" : CODE)));
        return labels;
    }

    private UnitList unitList(String name, List<SheetRow> rows) {
        String standard = rows.stream()
                .filter(row -> row.isYes("Standard"))
                .findFirst()
                .orElse(rows.get(0))
                .text(CODE);
        Map<String, SourceText> conversions = new LinkedHashMap<>();
        boolean convertsSome = rows.stream()
                .anyMatch(row -> row.has(CONVERSION) && !row.text(CODE).equals(standard));
        for (SheetRow row : rows) {
            SourceText conversion = row.text(CODE).equals(standard) ? null : conversion(row, standard, convertsSome);
            if (conversion != null) {
                conversions.put(row.text(CODE), conversion);
            }
        }
        Map<String, String> labels = labels(rows);
        labels.entrySet().removeIf(unit -> unit.getKey().equals(unit.getValue()));
        return new UnitList(name, standard, conversions, labels);
    }

    /** A list that converts no unit, such as one of dose units, is meant so. */
    private @Nullable SourceText conversion(SheetRow row, String standard, boolean convertsSome) {
        if (!row.has(CONVERSION)) {
            if (convertsSome) {
                diagnostics.warning(
                        "no-conversion",
                        row.span(CODE),
                        row.text(CODE) + " has no conversion to " + standard + ", so rules read its values as entered",
                        "give it a Conversion, as the list's other units have");
            }
            return row.standingFor(CONVERSION, "$" + Field.VALUE.spelling());
        }
        Diagnostics trial = new Diagnostics();
        StudyChecker.conversion(row.source(CONVERSION), trial);
        trial.list().stream()
                .filter(Diagnostic::isError)
                .forEach(error -> diagnostics.warning(
                        "bad-conversion",
                        error.span(),
                        "a value in " + row.text(CODE) + " will be a data error: " + error.sentence(),
                        null));
        return trial.hasErrors() ? null : row.source(CONVERSION);
    }
}
