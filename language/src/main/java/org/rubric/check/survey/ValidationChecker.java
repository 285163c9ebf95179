package org.rubric.check.survey;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.check.FormulaChecker;
import org.rubric.check.Term;
import org.rubric.model.survey.Block;
import org.rubric.model.survey.Survey;
import org.rubric.model.survey.Validation;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Expr;
import org.rubric.syntax.FormulaParser;
import org.rubric.syntax.Suggestions;

/** Checks one validation, which is a formula over {@code block.NAME.answer}. */
record ValidationChecker(Survey survey, Diagnostics diagnostics) {
    CheckedSurvey.CheckedValidation check(Validation validation) {
        Expr expression = SurveyFormulas.parse(validation.formula(), diagnostics, FormulaParser::parse);
        TextUses uses = new TextUses(expression);
        SurveyScope scope = path -> {
            Reading reading = resolve(path, uses);
            return reading == null ? Term.Constant.invalid(path.span()) : new ScoresheetReference(reading, path.span());
        };
        Term term = new FormulaChecker(scope, diagnostics).check(expression);
        SurveyChecker.requireCondition(term, "a validation", diagnostics);
        SkippedBlockLint.checkRule(term, diagnostics);
        return new CheckedSurvey.CheckedValidation(validation, term, SurveyChecker.blocksReadBy(List.of(term), survey));
    }

    private @Nullable Reading resolve(Expr.Reference path, TextUses uses) {
        List<Expr.Segment> steps = path.segments();
        boolean fits = path.sigil() == Expr.Sigil.NONE
                && steps.size() == 3
                && steps.get(0).name().equalsIgnoreCase("block")
                && steps.get(2).name().matches("(?i)answer|score")
                && steps.stream().allMatch(step -> step.index() == null);
        Expr.Segment name = steps.get(Math.min(1, steps.size() - 1));
        if (!fits) {
            String meant = Suggestions.nearest(name.name(), survey.blocks().keySet());
            diagnostics.error(
                    "unknown-name",
                    path.span(),
                    "a validation cannot read " + path.span().text(),
                    meant == null
                            ? "write block.NAME.answer, with the name of a block"
                            : "write block." + meant + ".answer");
            return null;
        }
        Block block = survey.blocks().get(name.name());
        if (block == null) {
            SurveyChecker.unknown(
                    "the survey",
                    "block",
                    name.name(),
                    name.span(),
                    survey.blocks().keySet(),
                    diagnostics);
            return null;
        }
        return steps.get(2).name().equalsIgnoreCase("score")
                ? SurveyChecker.blockScore(block, name.span(), diagnostics)
                : new AnswerResolver(path, uses, diagnostics).resolve(block, name.span());
    }
}
