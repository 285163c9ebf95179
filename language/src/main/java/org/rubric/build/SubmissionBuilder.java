package org.rubric.build;

import org.rubric.check.Term;
import org.rubric.check.survey.HistoryReference;
import org.rubric.check.survey.Reading;
import org.rubric.check.survey.ScoresheetReference;
import org.rubric.model.survey.Scoresheet;
import org.rubric.model.value.Blank;
import org.rubric.nodes.ExpressionNode;
import org.rubric.nodes.Texts;
import org.rubric.nodes.survey.HistoryNodes;
import org.rubric.nodes.survey.ScoresheetNodes;
import org.rubric.nodes.survey.ScoresheetPart;

/** Builds the nodes by which display conditions, validations, scores and eCOA rules read submissions. */
public final class SubmissionBuilder implements ReferenceBuilder {
    @Override
    public ExpressionNode build(Term.Reference reference) {
        if (reference instanceof ScoresheetReference own) {
            Reading reading = own.reading();
            return reading.part() == Reading.Part.SCORE
                    ? new ScoresheetNodes.ReadScore(reading.slot(), own.span().text())
                    : new ScoresheetNodes.Read(part(reading));
        }
        HistoryReference path = (HistoryReference) reference;
        ScoresheetPart part = part(path.reading());
        boolean isList = path.reading().type().list();
        if (path.relative()) {
            return new HistoryNodes.OfTrigger(path.series(), part, isList);
        }
        return path.instances().several()
                ? new HistoryNodes.OfSeveral(path.series(), path.instances(), part, isList)
                : new HistoryNodes.OfOne(
                        path.series(), path.instances().stretches().get(0).from(), part, isList);
    }

    /** A read that cannot fail: a score that could not be worked out is blank. */
    public ExpressionNode peek(Term.Reference reference) {
        return reference instanceof ScoresheetReference own
                ? new ScoresheetNodes.Read(part(own.reading()))
                : build(reference);
    }

    private static ScoresheetPart part(Reading reading) {
        int slot = reading.slot();
        return switch (reading.part()) {
            case ANSWER -> sheet -> sheet.answer(slot).value();
            case ANSWER_AS_ENTERED -> sheet -> sheet.answer(slot).entered();
            case ANSWER_AS_TEXT -> sheet -> Texts.of(sheet.answer(slot).entered());
            case IS_ANSWERED -> sheet -> sheet.answer(slot).isGiven();
            case ANSWERED_COUNT -> sheet -> sheet.answer(slot).counts() ? 1L : 0L;
            case OPTIONAL_ANSWER -> sheet -> sheet.answer(slot).optional();
            case BLOCK_SCORE -> sheet -> sheet.answer(slot).score();
            case CONDITION -> sheet -> sheet.holds(slot);
            case SCORE ->
                sheet -> {
                    Object score = sheet.score(slot);
                    return score == null ? Blank.BLANK : score;
                };
            case RESULT -> sheet -> sheet.result(slot);
            case STATUS -> Scoresheet::status;
            case DATETIME -> Scoresheet::datetime;
        };
    }
}
