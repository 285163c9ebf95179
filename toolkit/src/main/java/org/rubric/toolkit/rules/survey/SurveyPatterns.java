package org.rubric.toolkit.rules.survey;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rubric.check.Term;
import org.rubric.check.survey.CheckedSurvey;
import org.rubric.check.survey.CheckedSurveyRule;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.survey.Score;
import org.rubric.model.survey.SurveyRule;
import org.rubric.model.survey.Validation;
import org.rubric.model.value.Kind;
import org.rubric.toolkit.rules.OutcomePattern;

/** Lists the outcomes that display conditions, validations, scores and eCOA rules can give. */
public final class SurveyPatterns {
    private SurveyPatterns() {}

    public static Stream<OutcomePattern> of(CheckedSurvey survey) {
        return Stream.of(
                        survey.conditions().stream()
                                .flatMap(condition -> condition.shows().stream()
                                        .map(block -> OutcomePattern.of(condition.name(), "hide")
                                                .withFixed("target", block.name()))),
                        survey.design().validations().values().stream()
                                .map(validation -> OutcomePattern.of(validation.name(), Validation.ACTION)
                                        .withFixed(Outcome.MESSAGE, validation.message())),
                        survey.scores().stream().flatMap(SurveyPatterns::of))
                .flatMap(patterns -> patterns);
    }

    private static Stream<OutcomePattern> of(CheckedSurvey.CheckedScore checked) {
        Score score = checked.score();
        OutcomePattern.Possible value =
                OutcomePattern.OfKind.of(checked.function().type());
        OutcomePattern shared = OutcomePattern.of(score.name(), Score.ACTION)
                .with(Outcome.VALUE, value)
                .withFixed("label", score.label())
                .withFixed("display", score.display());
        Stream<OutcomePattern.Possible> categories = IntStream.range(
                        0, score.categories().size())
                .mapToObj(index -> words(checked.result().operands().get(2 * index + 2)));
        return Stream.concat(categories, Stream.of(value)).map(result -> shared.with(Score.RESULT, result));
    }

    /** A category's text is its words with the score between them. */
    private static OutcomePattern.Possible words(Term category) {
        return new OutcomePattern.Words(category.operands().stream()
                .flatMap(part -> part instanceof Term.Constant word
                        ? Stream.of(word.value().toString())
                        : Stream.empty())
                .toList());
    }

    public static OutcomePattern of(CheckedSurveyRule checked) {
        SurveyRule rule = checked.rule();
        if (rule.effect() instanceof SurveyRule.CriteriaCheck check) {
            return OutcomePattern.of(rule.name(), SurveyRule.CriteriaCheck.ACTION)
                    .with(Outcome.VALUE, new OutcomePattern.OfKind(Kind.BOOLEAN))
                    .with("outputs", new OutcomePattern.Labelled(check.outputs().keySet()));
        }
        return OutcomePattern.of(rule.name(), SurveyRule.Notification.ACTION)
                .with(Outcome.MESSAGE, new OutcomePattern.Words(checked.words()))
                .withFixed("to", ((SurveyRule.Notification) rule.effect()).to());
    }
}
