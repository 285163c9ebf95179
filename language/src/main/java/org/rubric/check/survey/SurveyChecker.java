package org.rubric.check.survey;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Term;
import org.rubric.model.survey.Block;
import org.rubric.model.survey.Bounds;
import org.rubric.model.survey.Choice;
import org.rubric.model.survey.Score;
import org.rubric.model.survey.Survey;
import org.rubric.model.value.Kind;
import org.rubric.model.value.Numbers;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Span;

/** Checks a survey. */
public final class SurveyChecker {
    private SurveyChecker() {}

    /** The checked survey, which can run only if no error was reported. */
    public static CheckedSurvey check(Survey survey, Diagnostics diagnostics) {
        survey.blocks().values().forEach(block -> warnOfAmbiguousAnswers(block, diagnostics));
        List<CheckedSurvey.CheckedCondition> conditions = new ConditionChecker(survey, diagnostics).check();
        List<CheckedSurvey.CheckedScore> scores = new ArrayList<>();
        for (Score score : survey.scores().values()) {
            scores.add(new ScoreChecker(survey, score, scores, diagnostics.inRule(score.name())).check());
        }
        List<CheckedSurvey.CheckedValidation> validations = survey.validations().values().stream()
                .map(validation ->
                        new ValidationChecker(survey, diagnostics.inRule(validation.name())).check(validation))
                .toList();
        List<Term> terms = new ArrayList<>();
        conditions.forEach(condition -> terms.add(condition.term()));
        validations.forEach(validation -> terms.add(validation.term()));
        scores.forEach(score -> terms.addAll(List.of(score.function(), score.result())));
        CheckedSurvey checked = new CheckedSurvey(survey, conditions, validations, scores, blocksReadBy(terms, survey));
        if (diagnostics.lints() && !diagnostics.hasErrors()) {
            new SurveyLint(checked, diagnostics).check();
        }
        return checked;
    }

    /** The blocks that some terms read, in the order of the survey. */
    static List<Block> blocksReadBy(List<Term> terms, Survey survey) {
        BitSet read = new BitSet();
        for (Term term : terms) {
            term.visit(part -> {
                if (part instanceof ScoresheetReference reference
                        && reference.reading().isOfBlock()) {
                    read.set(reference.reading().slot());
                }
            });
        }
        return survey.blocks().values().stream()
                .filter(block -> read.get(block.slot()))
                .toList();
    }

    /** Data may name an answer by its text, and there a name wins. */
    private static void warnOfAmbiguousAnswers(Block block, Diagnostics diagnostics) {
        for (Choice choice : block.choices()) {
            Choice other = block.choice(choice.text());
            if (other != null && !other.name().equals(choice.name())) {
                diagnostics.warning(
                        "ambiguous-answer",
                        other.span(),
                        "in block " + block.name() + ", " + other.name()
                                + " is the name of one answer and the text of another",
                        "in data it is read as the name");
                return;
            } else if (block.fields().size() == 1
                    && Numbers.isNumeric(choice.name())
                    && !block.fields().get(0).equals(Bounds.NONE)
                    && block.fields().get(0).contains(Double.parseDouble(choice.name()))) {
                diagnostics.warning(
                        "ambiguous-answer",
                        choice.span(),
                        "in block " + block.name() + ", " + choice.name()
                                + " is the name of an optional answer and a number that can be answered",
                        "in data it is read as the name");
            }
        }
    }

    /** The read of a block's score, or null if the block has none, which is reported. */
    static @Nullable Reading blockScore(Block block, Span span, Diagnostics diagnostics) {
        if (!block.canBeScored()) {
            diagnostics.error(
                    "not-scorable",
                    span,
                    block.name() + " is " + block.phrase() + ", which has no score",
                    "only choices, scales and number entries with one field are scored");
            return null;
        }
        List<String> unscored = block.choices().stream()
                .filter(choice -> !choice.optional() && choice.score() == null)
                .map(Choice::name)
                .toList();
        if (!unscored.isEmpty()) {
            diagnostics.warning(
                    "unscored-answer",
                    span,
                    "these answers of " + block.name() + " have no score, and count as 0: "
                            + String.join(", ", unscored),
                    "give each a \"score\"");
        }
        return Reading.of(Reading.Part.BLOCK_SCORE, block.slot(), Kind.NUMBER);
    }

    /** Reports a name that its owner does not have. */
    static void unknown(
            String owner, String what, String name, Span span, Collection<String> known, Diagnostics diagnostics) {
        diagnostics.unknown(
                "unknown-" + what.replace("optional ", "").replace(' ', '-'),
                span,
                owner + " has no " + what + " " + name,
                name,
                known);
    }

    /** Reports a term that cannot be a condition. */
    static void requireCondition(Term term, String what, Diagnostics diagnostics) {
        if (term instanceof Term.Reference && term.type().isUnknown()) {
            diagnostics.error("type-mismatch", term.span(), what + " must be true or false, but this is an answer");
        } else if (!term.type().fits(Kind.BOOLEAN)) {
            diagnostics.error(
                    "type-mismatch",
                    term.span(),
                    what + " must be true or false, but this is " + term.type().phrase());
        }
    }
}
