package org.rubric.check.survey;

import java.util.List;
import java.util.stream.Stream;
import org.rubric.check.Term;
import org.rubric.model.survey.Block;
import org.rubric.model.survey.Score;
import org.rubric.model.survey.Survey;
import org.rubric.model.survey.Validation;

/**
 * A survey that is ready to be built.
 *
 * @param conditions each after all that it depends on, and so in the order of their slots
 * @param scores in the order of their slots
 * @param decisive the blocks that a score, a condition or a validation reads
 */
public record CheckedSurvey(
        Survey design,
        List<CheckedCondition> conditions,
        List<CheckedValidation> validations,
        List<CheckedScore> scores,
        List<Block> decisive) {
    /** A condition, and the blocks that are hidden unless it holds. */
    public record CheckedCondition(String name, Term term, List<Block> shows) {}

    /** A validation, and the blocks that it reads. */
    public record CheckedValidation(Validation validation, Term term, List<Block> reads) {}

    /** A score. Its result reads its value. */
    public record CheckedScore(Score score, Term function, Term result) {}

    /** The names that outcomes give as their rule. */
    public List<String> ruleNames() {
        return Stream.of(
                        conditions.stream()
                                .filter(condition -> !condition.shows().isEmpty())
                                .map(CheckedCondition::name),
                        design.validations().keySet().stream(),
                        design.scores().keySet().stream())
                .flatMap(names -> names)
                .distinct()
                .toList();
    }
}
