package org.rubric.launcher.lsp;

import org.jspecify.annotations.Nullable;
import org.rubric.model.survey.Block;
import org.rubric.model.survey.Survey;
import org.rubric.read.DocumentNode;
import org.rubric.read.SurveyReader;
import org.rubric.syntax.Diagnostics;
import org.rubric.toolkit.completion.Passage;
import org.rubric.toolkit.completion.SurveyWords;

/** Knows which values of a survey are expressions or names. */
record SurveyPassages(SurveyWords words) {
    static @Nullable SurveyWords words(Draft draft) {
        Survey survey = SurveyReader.read(draft.source(), new Diagnostics());
        return survey == null ? null : new SurveyWords(survey, draft.outline());
    }

    @Nullable
    Passage at(Slot slot) {
        DocumentNode owner = slot.value().parent();
        if (slot.isAt("scores/function")) {
            return new Passage(
                    slot.text(),
                    Passage.Grammar.FORMULA,
                    words.inScore(SurveyWords.name(owner).text(), false));
        } else if (slot.isAt("scores/result/condition")) {
            return new Passage(
                    slot.text(),
                    Passage.Grammar.FORMULA,
                    words.inScore(SurveyWords.name(slot.holder(2).parent()).text(), true));
        } else if (slot.isAt("sections/blocks/condition|conditions/conditions")) {
            return slot.oneOf(words.conditions());
        } else if (slot.isAt("conditions/blockName")) {
            return slot.oneOf(words.blocks(Block::isQuestion));
        } else if (slot.isAt("conditions/(answer|optionalAnswer)/name")) {
            boolean optional = slot.isAt("*/optionalAnswer/*");
            return slot.oneOf(
                    words.answers(owner.parent().get("blockName").text(), choice -> choice.optional() == optional));
        }
        return null;
    }
}
