package org.rubric.toolkit.generate.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Term;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.value.Blank;

/**
 * Something that one of a rule's cases should show.
 *
 * @param name what a case that was made for it is called
 * @param term the condition or the branch that it is about
 * @param needs what leads there: the term's own value first, and then the rest of the rule leaving the result to it
 * @param passes values at which the rule goes on past the term and past each condition around it
 * @param around the comparisons that the term is a part of, the innermost first
 */
record Goal(Aim aim, String name, Term term, List<Need> needs, List<Need.Truth> passes, List<Term> around) {
    /** What must come of a run in which the needs are met. */
    enum Aim {
        FIRES,
        SILENT,
        /** The result would be another if the term had the other truth value. */
        DECIDES,
        /** The term's own need is met, whatever the result. */
        REACHED,
        /** The term is a branch that is taken. */
        BRANCH
    }

    /** The boundary that it stands on or beside, if it does. */
    @Nullable
    Side side() {
        return !needs.isEmpty() && needs.get(0) instanceof Side side ? side : null;
    }

    /** The same goal, for a condition that need not decide the result. */
    Goal alone() {
        return new Goal(Aim.REACHED, name, term, needs.subList(0, 1), passes, around);
    }

    /** The same goal, to be reached by way of one more condition. */
    Goal by(List<Need> more) {
        return new Goal(
                aim, name, term, Stream.concat(needs.stream(), more.stream()).toList(), passes, around);
    }

    boolean isMetBy(Draft draft, TrialRunner<?> runner) {
        Trial trial = runner.run(draft);
        if (!trial.isSound()) {
            return false;
        }
        return switch (aim) {
            case FIRES ->
                trial.outcomes().stream()
                        .anyMatch(outcome -> !Blank.is(outcome.details().getOrDefault(Outcome.VALUE, true)));
            case SILENT -> trial.outcomes().isEmpty() && !trial.runsOf(term).isEmpty();
            case BRANCH ->
                !trial.outcomes().isEmpty()
                        && trial.runsOf(term).stream().anyMatch(run -> isTakenIn(run, runner.rule()));
            case DECIDES, REACHED -> runThatShowsIt(trial, runner) != null;
        };
    }

    private boolean isTakenIn(Trial.Run run, TestedRule<?> rule) {
        if (term instanceof Term.Constant) {
            Distance distance = new Distance(rule, run);
            return needs.stream().allMatch(need -> distance.to(need) == 0);
        }
        Object value = run.value(term);
        return value != null && !Blank.is(value);
    }

    /** The run in which a condition has the value that is wanted, and decides the result if it has to. Of several, the nearest to its boundary. */
    Trial.@Nullable Run runThatShowsIt(Trial trial, TrialRunner<?> runner) {
        List<Trial.Run> runs = new ArrayList<>(trial.runsOf(term));
        Side side = side();
        if (side != null) {
            runs.sort(Comparator.comparingDouble(run -> Math.abs(side.boundary().gap(run))));
        }
        for (Trial.Run run : runs) {
            if (new Distance(runner.rule(), run).to(needs.get(0)) == 0
                    && comparesValues(run)
                    && (aim == Aim.REACHED || decides(trial, run, runner))) {
                return run;
            }
        }
        return null;
    }

    /** A text that differs from a code should be another text. What a blank does has a case of its own. */
    private boolean comparesValues(Trial.Run run) {
        List<Term> operands = term.operands();
        return side() != null
                || !(term instanceof Term.Chain)
                || Terms.comparison(term) == null
                || operands.stream()
                        .anyMatch(operand -> Terms.isCondition(operand)
                                || Terms.constants(operand).stream().anyMatch(Blank::is))
                || operands.stream().noneMatch(operand -> run.value(operand) == Blank.BLANK);
    }

    private boolean decides(Trial trial, Trial.Run run, TrialRunner<?> runner) {
        Need.Truth opposite = new Need.Truth(term, !Boolean.TRUE.equals(run.value(term)));
        Trial otherwise = runner.run(trial.draft(), runner.forcing(List.of(opposite), run.ordinal()));
        return CheckedFields.differ(trial.outcomes(), otherwise.outcomes());
    }
}
