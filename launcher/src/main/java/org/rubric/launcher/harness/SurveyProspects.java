package org.rubric.launcher.harness;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rubric.check.Term;
import org.rubric.check.survey.CheckedSurvey;
import org.rubric.check.survey.CheckedSurveyRule;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.survey.Score;
import org.rubric.model.survey.SurveyRule;
import org.rubric.model.value.Kind;

/** What display conditions, scores and eCOA rules can give. */
final class SurveyProspects {
    private SurveyProspects() {}

    static Stream<Prospect> of(CheckedSurvey survey) {
        return Stream.concat(
                survey.conditions().stream()
                        .flatMap(condition -> condition.shows().stream()
                                .map(block ->
                                        Prospect.of(condition.name(), "hide").withFixed("target", block.name()))),
                survey.scores().stream().flatMap(SurveyProspects::of));
    }

    private static Stream<Prospect> of(CheckedSurvey.CheckedScore checked) {
        Score score = checked.score();
        Prospect.Possible value = Prospect.OfKind.of(checked.function().type());
        Prospect shared = Prospect.of(score.name(), Score.ACTION)
                .with(Outcome.VALUE, value)
                .withFixed("label", score.label())
                .withFixed("display", score.display());
        Stream<Prospect.Possible> categories = IntStream.range(
                        0, score.categories().size())
                .mapToObj(index -> words(checked.result().operands().get(2 * index + 2)));
        return Stream.concat(categories, Stream.of(value)).map(result -> shared.with(Score.RESULT, result));
    }

    /** A category's text is its words with the score between them. */
    private static Prospect.Possible words(Term category) {
        return new Prospect.Words(category.operands().stream()
                .flatMap(part -> part instanceof Term.Constant word
                        ? Stream.of(word.value().toString())
                        : Stream.empty())
                .toList());
    }

    static Prospect of(CheckedSurveyRule checked) {
        SurveyRule rule = checked.rule();
        if (rule.effect() instanceof SurveyRule.CriteriaCheck check) {
            return Prospect.of(rule.name(), SurveyRule.CriteriaCheck.ACTION)
                    .with(Outcome.VALUE, new Prospect.OfKind(Kind.BOOLEAN))
                    .with("outputs", new Prospect.Labelled(check.outputs().keySet()));
        }
        return Prospect.of(rule.name(), SurveyRule.Notification.ACTION)
                .with(Outcome.MESSAGE, new Prospect.Words(checked.words()))
                .withFixed("to", ((SurveyRule.Notification) rule.effect()).to());
    }
}
