package org.rubric.workbench.preview;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.rubric.model.journey.SignalCodes;
import org.rubric.model.journey.SignalField;
import org.rubric.syntax.Diagnostics;
import org.rubric.toolkit.eval.ExpressionDialect;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.toolkit.rules.journey.JourneyRuleSet;

/**
 * What the page offers for an event of a journey.
 *
 * @param fieldsByState the fields of an event that the transitions out of each state read
 */
public record EventChoices(List<String> codes, Map<String, Set<String>> fieldsByState) {
    /** Empty for rules of any other kind. */
    public static EventChoices of(RuleSet<?> rules) {
        if (!(rules instanceof JourneyRuleSet journeys)) {
            return new EventChoices(List.of(), Map.of());
        }
        Map<String, Set<String>> fields = new LinkedHashMap<>();
        journeys.journeys()
                .journeys()
                .forEach(journey -> journey.states()
                        .forEach((state, transitions) -> transitions.stream()
                                .flatMap(transition -> Stream.concat(
                                        Stream.ofNullable(transition.signal()),
                                        Stream.ofNullable(transition.condition())))
                                .flatMap(signal ->
                                        ExpressionDialect.CONDITION.check(signal, Diagnostics.withoutLint()).stream())
                                // The code has a box of its own, and Rubric counts the earlier events itself.
                                .filter(name -> !name.equals(SignalField.CODE.spelling())
                                        && !name.startsWith(SignalField.EVENTS.spelling() + "."))
                                .forEach(name -> fields.computeIfAbsent(state, key -> new LinkedHashSet<>())
                                        .add(name))));
        return new EventChoices(
                SignalCodes.SENT.stream()
                        .map(code -> code.toUpperCase(Locale.ROOT))
                        .toList(),
                fields);
    }
}
