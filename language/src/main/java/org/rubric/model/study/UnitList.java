package org.rubric.model.study;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rubric.model.value.InvalidValueException;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Suggestions;

/**
 * The units in which a quantity may be entered.
 *
 * @param conversions for each other unit, the formula over {@code $value__v} that gives the standard one
 * @param labels what people see, for each unit that has a label
 */
public record UnitList(String name, String standard, Map<String, SourceText> conversions, Map<String, String> labels) {
    /** Whether rules read every quantity in the standard unit. They read it as entered if its formula does nothing. */
    public boolean convertsAll() {
        return conversions.values().stream()
                .noneMatch(formula -> formula.text().strip().equals("$" + Field.VALUE.spelling()));
    }

    /** Returns the unit, or throws if the list lacks it. */
    public String require(String unit) {
        if (unit.equals(standard) || conversions.containsKey(unit)) {
            return unit;
        }
        List<String> known = Stream.concat(Stream.of(standard), conversions.keySet().stream())
                .toList();
        throw new InvalidValueException(
                Suggestions.withHint(InvalidValueException.quote(unit) + " is not a unit of " + name, unit, known));
    }
}
