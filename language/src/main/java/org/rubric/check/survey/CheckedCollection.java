package org.rubric.check.survey;

import java.util.List;
import java.util.stream.Stream;
import org.rubric.model.survey.Series;
import org.rubric.model.survey.SurveyCollection;

/**
 * A collection that is ready to be built.
 *
 * @param surveys in the order of their slots
 * @param series every selection of submissions that a trigger or a reference makes
 */
public record CheckedCollection(
        SurveyCollection design, List<CheckedSurvey> surveys, List<Series> series, List<CheckedSurveyRule> rules) {
    /** The names that outcomes give as their rule. */
    public List<String> ruleNames() {
        return Stream.concat(
                        surveys.stream().flatMap(survey -> survey.ruleNames().stream()),
                        rules.stream().map(rule -> rule.rule().name()))
                .distinct()
                .toList();
    }
}
