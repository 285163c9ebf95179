package org.rubric.toolkit.testing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.outcome.Explanation;
import org.rubric.model.outcome.Outcome;
import org.rubric.toolkit.eval.Evaluator;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.toolkit.run.ExplanationText;
import org.rubric.toolkit.text.Display;

/** Runs one case, and says why if it does not pass. */
final class CaseRun<T> {
    private static final int MOST_OUTCOMES = 8;
    private static final int MOST_DRAWINGS = 5;

    private final CheckedCase<T> checked;
    private final Evaluator evaluator;
    private final Function<T, List<Outcome>> rules;
    private final List<String> reasons = new ArrayList<>();
    private final List<String> lines = new ArrayList<>();
    private final Set<String> drawn = new HashSet<>();

    CaseRun(CheckedCase<T> checked, Evaluator evaluator, Function<T, List<Outcome>> rules) {
        this.checked = checked;
        this.evaluator = evaluator;
        this.rules = rules;
    }

    /** {@code onPass} is given the outcomes if the case passes. */
    CaseResult run(String place, Consumer<List<Outcome>> onPass) {
        long start = System.nanoTime();
        List<Outcome> outcomes = rules.apply(checked.data());
        CaseResult.Verdict verdict = judge(outcomes);
        if (verdict == CaseResult.Verdict.PASS) {
            onPass.accept(outcomes);
        }
        return new CaseResult(
                checked.written().name(),
                place,
                verdict,
                String.join("; ", reasons),
                String.join("\n", lines),
                Duration.ofNanos(System.nanoTime() - start));
    }

    private CaseResult.Verdict judge(List<Outcome> outcomes) {
        List<Expectation> expectations = checked.expectations();
        List<Outcome> errors = checked.errorsAmong(outcomes);
        for (Outcome error : errors.stream().limit(MOST_OUTCOMES).toList()) {
            say(error.rule() + " could not be evaluated: " + error.details().get(Outcome.MESSAGE));
            draw(error.rule(), error.target(), Explanation::hasFailed);
        }
        if (!errors.isEmpty()) {
            return CaseResult.Verdict.BROKEN_RULE;
        }
        for (Expectation expectation : expectations) {
            List<Outcome> matches = checked.matches(expectation, outcomes);
            if (!expectation.isMetBy(matches.size())) {
                fail(
                        expectation,
                        matches.isEmpty()
                                ? outcomes.stream().filter(expectation::isAbout).toList()
                                : matches,
                        outcomes);
            }
        }
        return reasons.isEmpty() ? CaseResult.Verdict.PASS : CaseResult.Verdict.FAIL;
    }

    private void say(String reason) {
        if (!lines.isEmpty()) {
            lines.add("");
        }
        reasons.add(Display.line(reason));
        lines.add(Display.line(reason));
    }

    private void fail(Expectation expectation, List<Outcome> came, List<Outcome> all) {
        String rule = expectation.rule();
        say("expected " + expectation.words());
        if (came.isEmpty()) {
            lines.add("but there was none");
            checked.ruleSet().remarks(all).forEach(remark -> lines.add(Display.line(remark)));
        }
        for (Outcome outcome : came.stream().limit(MOST_OUTCOMES).toList()) {
            lines.add(Display.line("but " + outcome.rule() + " gave ") + ExplanationText.ofOutcome(outcome));
        }
        if (came.size() > MOST_OUTCOMES) {
            lines.add("and " + Display.count(came.size() - MOST_OUTCOMES, "more outcome"));
        }
        Stream<String> concerned =
                rule == null ? came.stream().map(Outcome::rule).distinct().limit(MOST_DRAWINGS) : Stream.of(rule);
        concerned.forEach(each -> draw(each, expectation.target(), run -> expectation.wanted() || run.fired()));
        // A derivation that gave nothing has left a blank for the rule to read.
        checked.sources(expectation).stream()
                .filter(source ->
                        all.stream().noneMatch(outcome -> outcome.rule().equals(source)))
                .limit(MOST_DRAWINGS)
                .forEach(source -> draw(source, null, run -> true));
    }

    private static long reached(List<Explanation.Step> steps) {
        return steps.stream()
                .mapToLong(step -> step.value().equals(Explanation.NOT_REACHED) ? 0 : 1 + reached(step.steps()))
                .sum();
    }

    /** Runs the case again to draw a rule. Of many runs, it prefers the runs that matter, are at the target, and got furthest. */
    private void draw(String rule, @Nullable String target, Predicate<Explanation> matters) {
        RuleSet<T> ruleSet = checked.ruleSet();
        List<Explanation> runs = evaluator.explainer().explain(ruleSet.rootOf(rule), true, () -> {
            List<Outcome> unused = rules.apply(checked.freshData());
        });
        List<String> drawings = narrowed(runs, matters).stream()
                .sorted(Comparator.comparingLong(run -> runs.size() > MOST_DRAWINGS ? -reached(run.steps()) : 0))
                .map(run -> ExplanationText.of(run, rule, null))
                .toList();
        drawings = runs.isEmpty()
                ? List.of(ExplanationText.ofIdle(rule, null, ruleSet.rules().getOrDefault(rule, "")))
                : narrowed(drawings, drawing -> target != null && drawing.contains(target + " "));
        drawings.stream()
                .limit(MOST_DRAWINGS)
                .filter(drawn::add)
                .forEach(drawing -> lines.addAll(List.of("", drawing)));
        if (drawings.size() > MOST_DRAWINGS) {
            lines.addAll(List.of("", "and " + Display.count(drawings.size() - MOST_DRAWINGS, "more run")));
        }
    }

    /** The elements that pass a test, or all of them if none does. */
    private static <E> List<E> narrowed(List<E> all, Predicate<E> test) {
        return all.stream().anyMatch(test) ? all.stream().filter(test).toList() : all;
    }
}
