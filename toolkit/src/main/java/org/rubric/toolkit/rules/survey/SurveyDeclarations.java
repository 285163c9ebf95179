package org.rubric.toolkit.rules.survey;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.rubric.check.survey.CheckedCollection;
import org.rubric.check.survey.CheckedSurvey;
import org.rubric.model.survey.Block;
import org.rubric.model.survey.Bounds;
import org.rubric.model.survey.Choice;
import org.rubric.model.survey.Condition;
import org.rubric.model.survey.ScheduledSurvey;
import org.rubric.model.survey.Score;
import org.rubric.model.survey.Survey;
import org.rubric.model.survey.SurveyCollection;
import org.rubric.model.survey.SurveyRule;
import org.rubric.model.survey.Validation;
import org.rubric.model.value.BlankMode;
import org.rubric.model.value.ValueText;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Expr;
import org.rubric.syntax.FormulaParser;
import org.rubric.syntax.SourceText;
import org.rubric.toolkit.rules.Declaration;
import org.rubric.toolkit.rules.DeclarationBuilder;

/** The scores, validations, conditions and blocks of surveys, and the rules of a collection. */
public final class SurveyDeclarations {
    private static final Pattern SCORE_IN_BRACES = Pattern.compile("\\{\\{\\s*score\\s*}}");

    private SurveyDeclarations() {}

    public static List<Declaration> of(CheckedCollection collection) {
        SurveyCollection design = collection.design();
        List<Declaration> found = new ArrayList<>();
        design.rules().forEach(rule -> found.add(rule(rule)));
        found.add(new DeclarationBuilder()
                .text("name", design.name())
                .zone(design.zone())
                .ofDesign("collection", ""));
        design.variables()
                .forEach((name, path) ->
                        found.add(new DeclarationBuilder().formula("path", path).ofDesign("variable " + name, "")));
        for (ScheduledSurvey survey : design.surveys().values()) {
            DeclarationBuilder parts = new DeclarationBuilder().textIf(survey.restricted(), "restricted", true);
            parts.set("schedules", survey.schedules().keySet());
            survey.schedules().forEach((name, events) -> parts.set("start events of " + name, events));
            found.add(parts.ofDesign("survey " + survey.name(), ""));
            found.addAll(of(collection.surveys().get(survey.slot()), "survey " + survey.name()));
        }
        return found;
    }

    private static Declaration rule(SurveyRule rule) {
        DeclarationBuilder parts = new DeclarationBuilder()
                .textIf(rule.blanks() == BlankMode.AS_ZERO, "blanks", "as_zero")
                .formula("trigger", rule.trigger())
                .formula("precondition", rule.precondition())
                .formula("when", rule.when());
        if (rule.effect() instanceof SurveyRule.Notification notification) {
            parts.text("action", SurveyRule.Notification.ACTION)
                    .list("to", notification.to())
                    .message("message", notification.message());
        } else if (rule.effect() instanceof SurveyRule.CriteriaCheck check) {
            parts.text("action", SurveyRule.CriteriaCheck.ACTION);
            check.outputs().forEach((label, output) -> parts.formula("output " + label, output));
        }
        return parts.ofRule(rule.name(), "");
    }

    public static List<Declaration> of(CheckedSurvey survey, String where) {
        Survey design = survey.design();
        List<Declaration> found = new ArrayList<>();
        design.scores().values().forEach(score -> found.add(score(score).ofRule(score.name(), where)));
        for (Validation validation : design.validations().values()) {
            found.add(new DeclarationBuilder()
                    .expression(
                            "function",
                            validation.function(),
                            (written, diagnostics) -> FormulaParser.parse(validation.formula(), diagnostics))
                    .ofRule(validation.name(), where));
        }
        for (CheckedSurvey.CheckedCondition condition : survey.conditions()) {
            found.add(condition(requireNonNull(design.conditions().get(condition.name())))
                    .set("shows", condition.shows().stream().map(Block::name).toList())
                    .ofRule(condition.name(), where));
        }
        design.blocks().values().forEach(block -> found.add(block(block).ofDesign("block " + block.name(), where)));
        return found;
    }

    private static DeclarationBuilder score(Score score) {
        DeclarationBuilder parts = new DeclarationBuilder()
                .textIf(!score.label().equals(score.name()), "label", score.label())
                .text("display", score.display())
                .expression("function", score.function(), FormulaParser::parse);
        int number = 0;
        for (Score.Category category : score.categories()) {
            number++;
            parts.expression("condition " + number, category.condition(), SurveyDeclarations::resultCondition)
                    .text("result " + number, category.value());
        }
        return parts;
    }

    private static Expr resultCondition(SourceText source, Diagnostics diagnostics) {
        return FormulaParser.parse(
                SourceText.of(
                        source.name(), SCORE_IN_BRACES.matcher(source.text()).replaceAll(" score ")),
                diagnostics);
    }

    private static DeclarationBuilder condition(Condition condition) {
        boolean optional =
                condition instanceof Condition.Single single && single.operand() == Condition.Operand.OPTIONAL_ANSWER;
        return new DeclarationBuilder().text("when", condition.words() + (optional ? " (an optional answer)" : ""));
    }

    private static DeclarationBuilder block(Block block) {
        DeclarationBuilder parts = new DeclarationBuilder()
                .text("type", block.type().spelling())
                .list(
                        "range",
                        block.fields().stream().map(SurveyDeclarations::range).toList());
        for (Choice choice : block.choices()) {
            parts.text(
                    (choice.optional() ? "optional answer " : "answer ") + choice.name(),
                    choice.text() + (choice.score() == null ? "" : ", score " + ValueText.of(choice.points())));
        }
        return parts;
    }

    private static String range(Bounds bounds) {
        return end(bounds.least()) + " to " + end(bounds.most());
    }

    private static String end(double bound) {
        return Double.isInfinite(bound) ? "any" : ValueText.of(bound);
    }
}
