package org.rubric.check.survey;

import java.util.List;
import java.util.stream.Stream;
import org.rubric.check.Term;
import org.rubric.model.survey.Block;
import org.rubric.model.survey.Score;
import org.rubric.model.survey.Survey;

/**
 * A survey that is ready to be built.
 *
 * @param conditions each after all that it depends on, and so in the order of their slots
 * @param scores in the order of their slots
 * @param decisive the blocks that a score or a condition reads
 */
public record CheckedSurvey(
        Survey design, List<CheckedCondition> conditions, List<CheckedScore> scores, List<Block> decisive) {
    /** A condition, and the blocks that are hidden unless it holds. */
    public record CheckedCondition(String name, Term term, List<Block> shows) {}

    /** A score. Its result reads its value. */
    public record CheckedScore(Score score, Term function, Term result) {}

    /** The names that outcomes give as their rule. */
    public List<String> ruleNames() {
        return Stream.concat(
                        conditions.stream()
                                .filter(condition -> !condition.shows().isEmpty())
                                .map(CheckedCondition::name),
                        design.scores().keySet().stream())
                .distinct()
                .toList();
    }
}
