package org.rubric.toolkit.generate.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Term;
import org.rubric.syntax.Operator;
import org.rubric.syntax.Span;

/**
 * A best-first search for a draft that meets one goal. It takes the nearest draft so far, finds a condition that is not
 * met in it, and tries the moves for that condition.
 */
final class GoalSearch implements Walk {
    /** What an implausible value adds to a distance: enough to settle a tie, and no more. */
    private static final double IMPLAUSIBLE = 0.01;

    /** Without this, the search would creep towards one condition and never try breaking another on the way. */
    private static final double REPEAT = 0.3;

    private final TrialRunner<?> runner;
    private final Moves moves;
    private final Goal goal;
    private final TrialRunner.Forcing forcing;
    private final int lastRun;
    private final boolean prefersPlausible;
    private final Set<Draft> seen = new HashSet<>();
    private final PriorityQueue<Scored> open =
            new PriorityQueue<>(Comparator.comparingDouble(Scored::priority).thenComparingInt(Scored::order));

    private Scored current;
    private @Nullable Scored best;
    private int fewestImplausible;
    private boolean hasLeapt;

    /**
     * A draft that waits for its moves to be tried.
     *
     * @param order that in which drafts were found
     * @param repeats how often the search is known to have worked on the very conditions that this draft does not meet
     */
    private record Scored(Draft draft, double distance, int implausible, int order, int repeats) {
        double priority() {
            return distance + REPEAT * repeats;
        }
    }

    /** Takes the drafts to start from, and how many runs of the evaluator it may make. */
    GoalSearch(TrialRunner<?> runner, Moves moves, Goal goal, List<Draft> starts, int runs, boolean prefersPlausible) {
        this.prefersPlausible = prefersPlausible;
        this.runner = runner;
        this.moves = moves;
        this.goal = goal;
        this.forcing = runner.rule().movesOn() ? TrialRunner.Forcing.NONE : runner.forcing(conditionsToForce());
        this.lastRun = runner.count() + runs;
        this.current = new Scored(starts.get(0), Double.MAX_VALUE, Integer.MAX_VALUE, 0, 0);
        this.fewestImplausible =
                starts.stream().mapToInt(this::implausible).min().orElseThrow();
        for (int i = 0; i < starts.size() && best == null; i++) {
            consider(starts.get(i));
        }
    }

    /** With these forced, one run evaluates every condition that the goal needs, even after one that is not met. */
    private List<Need.Truth> conditionsToForce() {
        List<Need.Truth> forced = new ArrayList<>(goal.passes());
        boolean firstIsOwn = goal.aim() == Goal.Aim.DECIDES || goal.aim() == Goal.Aim.REACHED;
        for (Need need : goal.needs().subList(firstIsOwn ? 1 : 0, goal.needs().size())) {
            if (need instanceof Need.Truth truth) {
                addParts(truth.term(), truth.wanted(), forced);
            }
        }
        return forced;
    }

    private static void addParts(Term term, boolean wanted, List<Need.Truth> forced) {
        Boolean polarity = Terms.polarity(term);
        if (polarity != null) {
            addParts(term.operands().get(0), wanted == polarity, forced);
        } else if (Terms.joiner(term) == (wanted ? Operator.AND : Operator.OR)) {
            term.operands().forEach(operand -> addParts(operand, wanted, forced));
        }
        forced.add(new Need.Truth(term, wanted));
    }

    /** Gives up after so many drafts in a row have led no nearer. Returns null if it found none. */
    @Nullable
    Draft find(int patience) {
        double nearest = Double.MAX_VALUE;
        int idle = 0;
        Map<List<Span>, Integer> expansions = new HashMap<>();
        while (best == null && !open.isEmpty() && runner.count() < lastRun) {
            Scored from = open.remove();
            List<Span> unmet = unmetIn(run(from.draft()));
            int repeats = expansions.getOrDefault(unmet, 0);
            if (repeats > from.repeats()) {
                open.add(new Scored(from.draft(), from.distance(), from.implausible(), from.order(), repeats));
                continue;
            }
            expansions.put(unmet, repeats + 1);
            idle = from.distance() < nearest - 1e-9 ? 0 : idle + 1;
            nearest = Math.min(nearest, from.distance());
            if (idle > patience) {
                break;
            }
            current = from;
            hasLeapt = false;
            expand();
            if (hasLeapt) {
                // Its other moves are still untried.
                open.add(from);
            }
        }
        return best == null ? null : best.draft();
    }

    private List<Span> unmetIn(Trial trial) {
        List<Span> unmet = new ArrayList<>();
        Trial.Run focus = focus(trial);
        for (Need need : goal.needs()) {
            new Distance(runner.rule(), focus)
                    .unmet(need)
                    .forEach(each -> unmet.add(each.term().span()));
        }
        trial.obstacles().forEach(obstacle -> unmet.add(obstacle.term().span()));
        return unmet;
    }

    private void expand() {
        Trial trial = run(current.draft());
        for (Need need : goal.needs()) {
            if (offerFor(need, runFor(need, trial))) {
                return;
            }
        }
        for (Need obstacle : trial.obstacles()) {
            for (Trial.Run run : trial.runsOrEmpty(obstacle.term())) {
                if (offerFor(obstacle, run)) {
                    return;
                }
            }
        }
        offerAnything(trial);
    }

    /** Returns true if the need was not met, so that this expansion has done its work. */
    private boolean offerFor(Need need, Trial.Run run) {
        List<Need> unmet = new Distance(runner.rule(), run).unmet(need);
        for (Need each : unmet) {
            if (moves.offer(each, run.ordinal(), this)) {
                return true;
            }
        }
        return !unmet.isEmpty() && run.rule() != TermIndex.UNKNOWN;
    }

    /** No condition shows the way: the rule did not run, or what it should give does not follow from its conditions alone. */
    private void offerAnything(Trial trial) {
        int run = focus(trial).ordinal();
        if (goal.aim() == Goal.Aim.DECIDES && goal.side() == null && offerOtherValue()) {
            return;
        }
        for (Term outer : goal.around()) {
            if (moves.offer(outer, run, this)) {
                return;
            }
        }
        if (offer(current.draft().filled(runner.inputs().all()))) {
            return;
        }
        if (trial.runsOf(goal.term()).isEmpty() || goal.aim() == Goal.Aim.FIRES || goal.aim() == Goal.Aim.SILENT) {
            for (Input input : runner.inputs().all()) {
                Draft from = current.draft();
                if (offer(
                        from.with(input, from.has(input) ? null : input.domain().usual()))) {
                    return;
                }
            }
            for (Logic other : runner.inputs().otherRules()) {
                if (other.gates().stream().anyMatch(gate -> moves.offer(gate, 0, this))) {
                    return;
                }
            }
        }
    }

    /** The condition may have its truth value only because one side is blank. */
    private boolean offerOtherValue() {
        Draft from = current.draft();
        return Terms.comparison(goal.term()) != null
                && !moves.inputsOf(goal.term()).stream().allMatch(from::has)
                && moves.offerValues(goal.term(), this);
    }

    @Override
    public Draft current() {
        return current.draft();
    }

    @Override
    public Trial run(Draft draft) {
        return runner.run(draft, forcing);
    }

    @Override
    public boolean offer(Draft draft) {
        Scored scored = consider(draft);
        if (best != null) {
            return best.implausible() <= fewestImplausible || runner.count() >= lastRun;
        } else if (scored != null
                && scored.implausible() <= current.implausible()
                && scored.distance() < current.distance()) {
            hasLeapt = scored.distance() < current.distance() - Distance.ONE_CONDITION;
            // Small gains add up, as the answers of a score do.
            current = scored;
        }
        return hasLeapt || runner.count() >= lastRun;
    }

    private @Nullable Scored consider(Draft draft) {
        if (!seen.add(draft)) {
            return null;
        }
        Trial trial = run(draft);
        double distance = distance(trial);
        int implausible = implausible(draft);
        Scored scored = new Scored(
                draft,
                distance + IMPLAUSIBLE * implausible + (trial.isBroken() ? IMPLAUSIBLE : 0),
                implausible,
                seen.size(),
                0);
        if (distance == 0 && (best == null || implausible < best.implausible()) && goal.isMetBy(draft, runner)) {
            best = scored;
        }
        open.add(scored);
        return scored;
    }

    private int implausible(Draft draft) {
        int count = 0;
        for (Input input : runner.inputs().all()) {
            Object value = draft.get(input);
            count += value == null || !prefersPlausible || input.domain().isPlausible(value) ? 0 : 1;
        }
        return count;
    }

    private double distance(Trial trial) {
        Trial.Run focus = focus(trial);
        double distance = 0;
        for (Need need : goal.needs()) {
            distance += new Distance(runner.rule(), isOfOtherRule(need, trial) ? runFor(need, trial) : focus).to(need);
        }
        for (Need obstacle : trial.obstacles()) {
            double worst = Distance.ONE_CONDITION + IMPLAUSIBLE;
            for (Trial.Run run : trial.runsOrEmpty(obstacle.term())) {
                worst = Math.max(worst, new Distance(runner.rule(), run).to(obstacle));
            }
            distance += worst;
        }
        return distance;
    }

    private boolean isOfOtherRule(Need need, Trial trial) {
        return trial.index().ruleOf(need.term()) != trial.index().ruleOf(goal.term());
    }

    private Trial.Run runFor(Need need, Trial trial) {
        return isOfOtherRule(need, trial) ? pick(trial.runsOrEmpty(need.term()), List.of(need), false) : focus(trial);
    }

    /** A rule may run on several instances. One is enough to fire, but all must stay silent. */
    private Trial.Run focus(Trial trial) {
        return pick(trial.runsOrEmpty(goal.term()), goal.needs(), goal.aim() == Goal.Aim.SILENT);
    }

    private Trial.Run pick(List<Trial.Run> runs, List<Need> needs, boolean farthest) {
        Trial.Run picked = runs.get(0);
        double least = Double.MAX_VALUE;
        for (Trial.Run run : runs.size() == 1 ? List.<Trial.Run>of() : runs) {
            Distance distance = new Distance(runner.rule(), run);
            double sum = needs.stream().mapToDouble(distance::to).sum() * (farthest ? -1 : 1);
            if (sum <= least) {
                least = sum;
                picked = run;
            }
        }
        return picked;
    }
}
