package org.rubric.toolkit.generate.survey;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Term;
import org.rubric.check.survey.CheckedSurvey;
import org.rubric.check.survey.Reading;
import org.rubric.check.survey.ScoresheetReference;
import org.rubric.model.survey.Block;
import org.rubric.toolkit.generate.search.Logic;

/** The logic of each display condition and score of a survey, by its slot. */
record SurveyLogic(CheckedSurvey survey, List<Logic> conditions, List<Logic> scores) {
    static SurveyLogic of(CheckedSurvey survey) {
        return new SurveyLogic(
                survey,
                survey.conditions().stream()
                        .map(condition -> new Logic(List.of(condition.term()), List.of()))
                        .toList(),
                survey.scores().stream()
                        .map(score -> new Logic(List.of(), List.of(score.function(), score.result())))
                        .toList());
    }

    Block block(int slot) {
        return survey.design().blocks().values().stream()
                .filter(block -> block.slot() == slot)
                .findFirst()
                .orElseThrow();
    }

    /** The condition that a reference names, if it names one. */
    @Nullable
    Term definition(Term term) {
        return term instanceof ScoresheetReference read && read.reading().part() == Reading.Part.CONDITION
                ? survey.conditions().get(read.reading().slot()).term()
                : null;
    }

    /** The survey with each of its expressions edited. */
    static CheckedSurvey edited(CheckedSurvey survey, UnaryOperator<Term> edit) {
        return new CheckedSurvey(
                survey.design(),
                survey.conditions().stream()
                        .map(each ->
                                new CheckedSurvey.CheckedCondition(each.name(), edit.apply(each.term()), each.shows()))
                        .toList(),
                survey.validations().stream()
                        .map(each -> new CheckedSurvey.CheckedValidation(
                                each.validation(), edit.apply(each.term()), each.reads()))
                        .toList(),
                survey.scores().stream()
                        .map(each -> new CheckedSurvey.CheckedScore(
                                each.score(), edit.apply(each.function()), edit.apply(each.result())))
                        .toList(),
                survey.decisive());
    }
}
