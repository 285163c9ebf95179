package org.rubric.workbench.trial;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rubric.model.study.Codelist;
import org.rubric.model.study.ItemType;
import org.rubric.model.study.UnitList;
import org.rubric.workbench.project.RuleList;

/**
 * A box in which one value is entered.
 *
 * @param at the keys under which the value goes
 * @param place where the value is, in words
 * @param kind the word for the kind of its values, as {@code number}
 * @param choices a codelist or a list of units; empty if any value of the kind will do
 */
public record InputField(List<String> at, String label, String place, String kind, List<RuleList.Option> choices) {
    public static InputField of(List<String> at, String label, String place, ItemType type) {
        Codelist codelist = type.codelist();
        return new InputField(
                at, label, place, type.kind().word(), codelist == null ? List.of() : options(codelist.labelsByCode()));
    }

    public static InputField ofUnit(List<String> at, String label, String place, UnitList units) {
        Map<String, String> labels = new LinkedHashMap<>();
        Stream.concat(Stream.of(units.standard()), units.conversions().keySet().stream())
                .forEach(unit -> labels.put(unit, units.labels().getOrDefault(unit, unit)));
        return new InputField(at, label, place, "unit", options(labels));
    }

    private static List<RuleList.Option> options(Map<String, String> labelsByCode) {
        return labelsByCode.entrySet().stream()
                .map(code -> new RuleList.Option(
                        code.getKey(),
                        code.getValue().equals(code.getKey())
                                ? code.getKey()
                                : code.getValue() + " (" + code.getKey() + ")"))
                .toList();
    }
}
