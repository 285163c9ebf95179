package org.rubric.launcher.repl;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.study.CheckedRule;
import org.rubric.check.study.CheckedStudy;
import org.rubric.check.study.Destination;
import org.rubric.check.study.Route;
import org.rubric.check.study.StudyChecker;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.Instance;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Action;
import org.rubric.model.study.ActionKind;
import org.rubric.model.study.Level;
import org.rubric.model.study.Rule;
import org.rubric.model.study.Study;
import org.rubric.model.value.Blank;
import org.rubric.model.value.BlankMode;
import org.rubric.syntax.Diagnostic;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;
import org.rubric.toolkit.eval.Evaluator;

/** Evaluates one formula on a casebook. The formula becomes a temporary rule, which runs after the study's rules. */
final class CasebookExpression {
    private static final String NAME = "(prompt)";

    private final CheckedStudy study;
    private final @Nullable CheckedRule rule;
    private final List<Diagnostic> problems;

    /**
     * What one run of the rule gave.
     *
     * @param place the instances that it ran on, where the formula runs on many
     * @param error null if it has a value
     */
    record Result(String place, Object value, @Nullable String error) {}

    /** Takes the form instance that {@code @Form} means, if there is one. */
    CasebookExpression(CheckedStudy study, SourceText formula, @Nullable Instance form, BlankMode blanks) {
        Study design = study.design();
        Diagnostics diagnostics = new Diagnostics();
        Study alone = new Study(
                design.name(),
                design.settings(),
                design.schedule(),
                design.forms(),
                design.units(),
                design.variables(),
                design.tables(),
                List.of(rule(formula, form, blanks)));
        this.study = study;
        this.rule = StudyChecker.check(alone, diagnostics).rules().stream()
                .filter(checked -> checked.name().equals(NAME))
                .filter(checked -> form != null || checked.anchor().level() == Level.CASEBOOK)
                .findFirst()
                .map(CasebookExpression::withPlaces)
                .orElse(null);
        this.problems = problems(diagnostics, formula);
    }

    /** The action is hide, because such a rule runs even on a form that is not submitted. It targets no item, so nothing is hidden. */
    private static Rule rule(SourceText formula, @Nullable Instance form, BlankMode blanks) {
        Span span = made(NAME).whole();
        return new Rule(
                NAME,
                span,
                form == null ? null : made(form.definition().name()),
                null,
                form == null ? null : made(isAt(form)),
                new Action(ActionKind.HIDE, span, List.of(), Map.of(Outcome.VALUE, new Action.Computed(formula))),
                blanks,
                Set.of(Rule.Option.FOLLOWS_STATUS),
                "",
                null);
    }

    private static String isAt(Instance form) {
        Instance event = form.parent();
        Instance group = event.parent();
        return "@Form.sequence__v = " + form.sequence()
                + " && @Event.name__v = \"" + event.definition().name()
                + "\" && @EventGroup.name__v = \"" + group.definition().name()
                + "\" && @EventGroup.sequence__v = " + group.sequence();
    }

    private static SourceText made(String text) {
        return SourceText.of(NAME, text);
    }

    /** Makes the instances of the rule's innermost loops its targets, so that each outcome names its instance. */
    private static CheckedRule withPlaces(CheckedRule rule) {
        List<Route> loops = rule.loops();
        List<Destination> places = loops.stream()
                .filter(loop -> loops.stream()
                        .noneMatch(inner -> !inner.equals(loop) && inner.loops().contains(loop)))
                .map(loop ->
                        new Destination(loop, loop.end(), null, "", rule.rule().span()))
                .toList();
        return new CheckedRule(rule.rule(), rule.anchor(), loops, rule.when(), rule.details(), places, rule.reads());
    }

    /** The formula's errors and warnings, reworded for the prompt, where the user wrote no rule. */
    private List<Diagnostic> problems(Diagnostics all, SourceText formula) {
        String choose = "choose one with :at, or write the path from $";
        String message = "a path from @Form, @Event or @EventGroup needs a form";
        Diagnostics own = new Diagnostics();
        for (Diagnostic problem : all.list()) {
            if (!problem.span().inFile().source().equals(formula)) {
                continue;
            }
            if (problem.code().equals("no-form")) {
                own.error(problem.code(), problem.span(), message, choose);
            } else if (problem.isError()) {
                own.error(problem.code(), problem.span(), problem.message(), problem.hint());
            } else {
                own.warning(problem.code(), problem.span(), problem.message(), problem.hint());
            }
        }
        if (rule == null && !own.hasErrors()) {
            own.error("no-form", formula.whole(), message, choose);
        }
        return own.list();
    }

    List<Diagnostic> problems() {
        return problems;
    }

    boolean canRun() {
        return rule != null;
    }

    /** The casebook already has its derived values. It does not keep a status, so the status rules run again. */
    List<Result> run(Evaluator evaluator, Casebook casebook) {
        CheckedRule made = requireNonNull(rule);
        List<CheckedRule> rules = Stream.concat(
                        study.rules().stream().filter(other -> other.kind() == ActionKind.SET_STATUS), Stream.of(made))
                .toList();
        List<Outcome> outcomes = evaluator
                .study(new CheckedStudy(study.design(), rules, study.conversions()), null)
                .apply(casebook);
        return outcomes.stream()
                .filter(outcome -> outcome.rule().equals(NAME))
                .map(outcome -> new Result(
                        requireNonNullElse(outcome.target(), ""),
                        outcome.details().getOrDefault(Outcome.VALUE, Blank.BLANK),
                        outcome.isError() ? String.valueOf(outcome.details().get(Outcome.MESSAGE)) : null))
                .toList();
    }
}
