package org.rubric.check.survey;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.FormulaChecker;
import org.rubric.check.Term;
import org.rubric.model.survey.Instances;
import org.rubric.model.survey.SurveyRule;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Expr;
import org.rubric.syntax.FormulaParser;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Template;

/** Checks one eCOA rule: its trigger, its conditions, and what its action shows. */
final class SurveyRuleChecker {
    private final CollectionChecker collection;
    private final SurveyRule rule;
    private final Diagnostics diagnostics;
    private final FormulaParser.Defines defines = new FormulaParser.Defines();
    private final @Nullable SurveyPath trigger;

    SurveyRuleChecker(CollectionChecker collection, SurveyRule rule, Diagnostics diagnostics) {
        this.collection = collection;
        this.rule = rule;
        this.diagnostics = diagnostics;
        this.trigger = trigger();
    }

    /** The checked rule, or null if it has an error. */
    @Nullable
    CheckedSurveyRule check() {
        List<Term> gates = new ArrayList<>(condition(rule.precondition(), "a precondition"));
        List<Term> when = condition(rule.when(), "a condition");
        List<Term> values = new ArrayList<>();
        List<String> words = List.of();
        if (rule.effect() instanceof SurveyRule.Notification notification) {
            Template message = Template.parse(notification.message(), diagnostics);
            Template.warnOfSingleBraces(
                    notification.message(), name -> collection.hasVariable(name) || defines.has(name), diagnostics);
            gates.addAll(when);
            words = message.words();
            message.holes().forEach(hole -> values.add(term(hole)));
        } else if (rule.effect() instanceof SurveyRule.CriteriaCheck check) {
            values.addAll(when);
            check.outputs().values().forEach(output -> values.add(term(output)));
        }
        if (trigger == null || diagnostics.hasErrors()) {
            return null;
        }
        defines.warnOfUnused(diagnostics);
        boolean restricted = trigger.survey().restricted()
                || Stream.concat(gates.stream(), values.stream()).anyMatch(CheckedSurveyRule::readsRestricted);
        return new CheckedSurveyRule(
                rule, collection.slot(trigger.series()), trigger.instances(), gates, values, words, restricted);
    }

    private @Nullable SurveyPath trigger() {
        Expr expression = parse(rule.trigger());
        SurveyPath path =
                expression instanceof Expr.Reference reference ? collection.path(reference, diagnostics) : null;
        if (!(expression instanceof Expr.Reference || expression instanceof Expr.Invalid)
                || (path != null && path.steps().size() > SurveyPath.LENGTH)) {
            diagnostics.error(
                    "bad-trigger",
                    expression.span(),
                    "a trigger names submissions, and ends at their instance",
                    "write one such as $survey.NAME.[*].[*].[*]");
        } else if (path != null && !path.instances().canIncludeLatest()) {
            diagnostics.error(
                    "bad-trigger",
                    expression.span(),
                    "this trigger never fires, because a submission is [-1] when it arrives",
                    "write [*] for every submission");
        } else if (path != null
                && path.instances().several()
                && !path.instances().equals(Instances.ALL)) {
            diagnostics.warning(
                    "vendor-limit",
                    expression.span(),
                    "the vendor's system takes no range or list of instances in a trigger",
                    "Rubric runs it; for the vendor, write [*] or make a rule for each instance");
        }
        return path;
    }

    private List<Term> condition(@Nullable SourceText source, String what) {
        if (source == null) {
            return List.of();
        }
        Term term = term(source);
        SurveyChecker.requireCondition(term, what, diagnostics);
        return List.of(term);
    }

    private Term term(SourceText source) {
        Expr expression = parse(source);
        TextUses uses = new TextUses(expression);
        SurveyScope scope = use -> requireNonNullElse(reference(use, uses), Term.Constant.invalid(use.span()));
        Term term = new FormulaChecker(scope, diagnostics).check(expression);
        SkippedBlockLint.checkRule(term, diagnostics);
        return term;
    }

    private @Nullable Term reference(Expr.Reference use, TextUses uses) {
        SurveyPath path = collection.path(use, diagnostics);
        if (path == null) {
            return null;
        } else if (path.relative()
                && trigger != null
                && path.survey().slot() != trigger.survey().slot()) {
            diagnostics.error(
                    "not-the-trigger",
                    use.span(),
                    "@survey can only be " + trigger.survey().name()
                            + ", the survey of the rule's trigger, but this is "
                            + path.survey().name(),
                    "write $survey." + path.survey().name());
            return null;
        }
        Reading reading = collection.reading(use, path, uses, diagnostics);
        return reading == null
                ? null
                : new HistoryReference(
                        collection.slot(path.series()),
                        path.instances(),
                        path.relative(),
                        reading,
                        path.survey().restricted(),
                        use.span());
    }

    private Expr parse(SourceText source) {
        return SurveyFormulas.parse(
                source, diagnostics, (text, found) -> FormulaParser.parseInRule(text, found, defines));
    }
}
