package org.rubric.check.survey;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.rubric.model.survey.Block;
import org.rubric.model.survey.ScheduledSurvey;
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
    /** The blocks of a survey that its own scores, conditions and validations read, or that a rule reads. */
    public List<Block> blocksRead(ScheduledSurvey survey) {
        Set<Integer> slots = new HashSet<>();
        surveys.get(survey.slot()).decisive().forEach(block -> slots.add(block.slot()));
        rules.stream()
                .flatMap(rule -> Stream.concat(rule.gates().stream(), rule.values().stream()))
                .forEach(whole -> whole.visit(term -> {
                    if (term instanceof HistoryReference read
                            && read.reading().isOfBlock()
                            && series.get(read.series()).survey() == survey.slot()) {
                        slots.add(read.reading().slot());
                    }
                }));
        return survey.design().blocks().values().stream()
                .filter(block -> slots.contains(block.slot()))
                .toList();
    }

    /** The names that outcomes give as their rule. */
    public List<String> ruleNames() {
        return Stream.concat(
                        surveys.stream().flatMap(survey -> survey.ruleNames().stream()),
                        rules.stream().map(rule -> rule.rule().name()))
                .distinct()
                .toList();
    }
}
