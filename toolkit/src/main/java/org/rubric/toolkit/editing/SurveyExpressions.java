package org.rubric.toolkit.editing;

import org.jspecify.annotations.Nullable;
import org.rubric.model.survey.Block;
import org.rubric.model.survey.Survey;
import org.rubric.read.DocumentNode;
import org.rubric.read.SurveyReader;
import org.rubric.syntax.Diagnostics;
import org.rubric.toolkit.completion.EditedExpression;
import org.rubric.toolkit.completion.SurveyWords;

/** Knows which values of a survey are expressions or names. */
record SurveyExpressions(SurveyWords words) {
    static @Nullable SurveyWords words(RepairedDocument repaired) {
        Survey survey = SurveyReader.read(repaired.source(), new Diagnostics());
        return survey == null ? null : new SurveyWords(survey, repaired.outline());
    }

    @Nullable
    EditedExpression at(ValueAtCursor atCursor) {
        DocumentNode owner = atCursor.value().parent();
        if (atCursor.isAt("scores/function")) {
            return new EditedExpression(
                    atCursor.text(),
                    EditedExpression.Grammar.FORMULA,
                    words.inScore(SurveyWords.name(owner).text(), false));
        } else if (atCursor.isAt("scores/result/condition")) {
            return new EditedExpression(
                    atCursor.text(),
                    EditedExpression.Grammar.FORMULA,
                    words.inScore(SurveyWords.name(atCursor.holder(2).parent()).text(), true));
        } else if (atCursor.isAt("validations/function")) {
            return new EditedExpression(atCursor.text(), EditedExpression.Grammar.FORMULA, words.inValidation());
        } else if (atCursor.isAt("sections/blocks/validationSettings/name")) {
            return atCursor.oneOf(words.validations());
        } else if (atCursor.isAt("sections/blocks/condition|conditions/conditions")) {
            return atCursor.oneOf(words.conditions());
        } else if (atCursor.isAt("conditions/blockName")) {
            return atCursor.oneOf(words.blocks(Block::isQuestion));
        } else if (atCursor.isAt("conditions/(answer|optionalAnswer)/name")) {
            boolean optional = atCursor.isAt("*/optionalAnswer/*");
            return atCursor.oneOf(
                    words.answers(owner.parent().get("blockName").text(), choice -> choice.optional() == optional));
        }
        return null;
    }
}
