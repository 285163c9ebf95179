package org.rubric.toolkit.generate.search;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Term;
import org.rubric.syntax.Operator;

/** Finds a draft for each goal in one setup, with a bounded effort, starting from those that it has found before. */
final class Solver<S> {
    private static final int PATIENCE = 3;
    private static final int GREAT_PATIENCE = 25;
    private static final int MOST_DETOURS = 12;
    private static final int MOST_TIGHTENINGS = 4;

    /** However many inputs a rule has, its effort grows only up to this many. */
    private static final int MOST_INPUTS_COUNTED = 80;

    private final TrialRunner<S> runner;
    private final Moves moves;
    private final List<Draft> solutions = new ArrayList<>();
    private final Draft usual;
    private final int runsForGoal;

    Solver(TrialRunner<S> runner) {
        this.runner = runner;
        this.moves = new Moves(runner.inputs());
        this.usual = runner.inputs().usual();
        this.runsForGoal =
                100 + 10 * Math.min(MOST_INPUTS_COUNTED, runner.inputs().all().size());
    }

    TrialRunner<S> runner() {
        return runner;
    }

    Moves moves() {
        return moves;
    }

    /** The drafts that have met a goal, before they were shrunk. */
    List<Draft> solutions() {
        return solutions;
    }

    /** Whether the rule has had all the effort that it gets in this setup. */
    boolean isSpent() {
        return runner.count() > 40 * runsForGoal;
    }

    /** Null if none was found. */
    @Nullable
    Draft solve(Goal goal) {
        boolean isEssential = goal.aim() == Goal.Aim.FIRES || goal.aim() == Goal.Aim.SILENT;
        if (!isEssential && isSpent()) {
            return null;
        }
        Draft found = search(goal, starts(), isEssential);
        Side side = goal.side();
        if (found == null && side != null && side.sign() == 0) {
            found = searchFromSimplerValues(goal);
        }
        Iterator<List<Need>> detours =
                found == null ? detours(goal, isEssential).iterator() : Collections.emptyIterator();
        while (found == null && detours.hasNext()) {
            found = search(goal.by(detours.next()), starts(), false);
        }
        if (found == null && isEssential) {
            // The way may lead through several unlikely values, which the searches above avoid.
            found = new GoalSearch(runner, moves, goal, starts(), 3 * runsForGoal, false).find(GREAT_PATIENCE);
        }
        if (found != null && side != null && side.sign() != 0) {
            found = tightened(goal, side, found);
        }
        if (found != null && !solutions.contains(found)) {
            solutions.add(found);
        }
        return found;
    }

    private @Nullable Draft search(Goal goal, List<Draft> starts, boolean tryHard) {
        return new GoalSearch(runner, moves, goal, starts, tryHard ? 6 * runsForGoal : runsForGoal, true)
                .find(tryHard ? GREAT_PATIENCE : PATIENCE);
    }

    /** The latest solution is mostly for the condition next to this one, and the first is the one that fires. */
    private List<Draft> starts() {
        return solutions.isEmpty()
                ? List.of(usual)
                : List.of(solutions.get(solutions.size() - 1), solutions.get(0), usual);
    }

    /** A boundary may be met exactly only in the standard unit, and that of a ratio only by round numbers. */
    private @Nullable Draft searchFromSimplerValues(Goal goal) {
        Draft latest = starts().get(0);
        List<Input> inputs = moves.inputsOf(goal.term());
        Draft standard = latest.without(inputs.stream()
                .filter(input -> input.role() == Input.Role.VARIANT)
                .toList());
        Draft round = changed(standard, inputs, Domain::rounded);
        Set<Draft> simpler = new LinkedHashSet<>(List.of(standard, round, changed(round, inputs, Solver::hundred)));
        if (divides(goal.term())) {
            // A change of any whole percent from 100 can be entered exactly.
            inputs.stream()
                    .filter(input -> round.get(input) instanceof Number)
                    .limit(2)
                    .forEach(input -> simpler.add(changed(round, List.of(input), Solver::hundred)));
        }
        simpler.remove(latest);
        return simpler.stream()
                .map(start -> search(goal, List.of(start), false))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private static Draft changed(Draft draft, List<Input> inputs, BiFunction<Domain, Object, Object> change) {
        Draft changed = draft;
        for (Input input : inputs) {
            Object value = draft.get(input);
            changed = value == null ? changed : changed.with(input, change.apply(input.domain(), value));
        }
        return changed;
    }

    private static Object hundred(Domain domain, Object value) {
        return value instanceof Number ? requireNonNullElse(domain.like(100L), value) : value;
    }

    private boolean divides(Term term) {
        return runner.inputs().below(List.of(term)).stream()
                .anyMatch(part ->
                        part instanceof Term.Chain chain && chain.operators().contains(Operator.DIVIDE));
    }

    /**
     * Conditions to try on the way. A value that is chosen by conditions does not get gradually nearer to the one that
     * is wanted, so each choice in the term, and in the derivations that it reads, is tried in turn.
     */
    private List<List<Need>> detours(Goal goal, boolean inWholeRule) {
        Inputs inputs = runner.inputs();
        List<Term> roots = inWholeRule ? runner.rule().logic().terms() : List.of(goal.term());
        List<List<Need>> detours = new ArrayList<>();
        roots.forEach(root -> detours.addAll(Goals.waysThrough(root)));
        inputs.below(roots).stream()
                .flatMap(term -> inputs.sources(term).stream())
                .distinct()
                .forEach(source -> {
                    List<Need> open = source.gates().stream()
                            .<Need>map(gate -> new Need.Truth(gate, true))
                            .toList();
                    source.gates().forEach(gate -> detours.addAll(List.of(open, List.of(new Need.Truth(gate, false)))));
                    source.values()
                            .forEach(value -> Goals.waysThrough(value)
                                    .forEach(way -> detours.add(Stream.concat(open.stream(), way.stream())
                                            .toList())));
                });
        return detours.stream().limit(MOST_DETOURS).toList();
    }

    /** How far from its boundary a draft shows a goal; NaN if it does not show it. */
    double gap(Goal goal, Side side, Draft draft) {
        Trial trial = runner.run(draft);
        Trial.Run run = trial.isSound() ? goal.runThatShowsIt(trial, runner) : null;
        return run == null ? Double.NaN : Math.abs(side.boundary().gap(run));
    }

    /** The smallest gap that is worth reaching: one step of the finest input, or the last decimal of a number in the term. */
    double finestStep(Goal goal) {
        double step = Math.pow(10, -Terms.finestDecimals(List.of(goal.term())));
        for (Input input : moves.inputsOf(goal.term())) {
            step = Math.min(step, input.domain().step());
        }
        return (divides(goal.term()) ? Math.min(step, 0.1) : step) * 1.001;
    }

    /** Moves a draft that is on the right side of a boundary as near to it as the inputs allow. */
    private Draft tightened(Goal goal, Side side, Draft start) {
        double finest = finestStep(goal);
        var walk = new Walk() {
            private Draft nearest = start;
            private double gap = gap(goal, side, start);

            @Override
            public Draft current() {
                return nearest;
            }

            @Override
            public Trial run(Draft draft) {
                return runner.run(draft);
            }

            @Override
            public boolean offer(Draft draft) {
                boolean mayBeNearer = run(draft).runsOf(goal.term()).stream()
                        .anyMatch(run ->
                                side.holdsIn(run) && Math.abs(side.boundary().gap(run)) < gap);
                if (mayBeNearer && isAsPlausible(draft, nearest) && gap(goal, side, draft) < gap) {
                    gap = gap(goal, side, draft);
                    nearest = draft;
                }
                return gap <= finest;
            }
        };
        Draft before = null;
        for (int i = 0; i < MOST_TIGHTENINGS && walk.gap > finest && !walk.nearest.equals(before); i++) {
            before = walk.nearest;
            int run = requireNonNull(goal.runThatShowsIt(runner.run(before), runner))
                    .ordinal();
            boolean hasChoices = moves.inputsOf(goal.term()).stream()
                    .anyMatch(input -> input.domain().isClosed());
            if (!moves.offerCrossings(goal.term(), side.boundary(), run, walk)
                    && !moves.offerCrossingsBeside(side, run, walk)
                    && hasChoices) {
                moves.offerValues(goal.term(), walk);
            }
        }
        return walk.nearest;
    }

    /** Whether each value in which a draft differs from another is plausible. */
    boolean isAsPlausible(Draft draft, Draft other) {
        return runner.inputs().all().stream().allMatch(input -> {
            Object value = draft.get(input);
            return value == null
                    || value.equals(other.get(input))
                    || input.domain().isPlausible(value);
        });
    }
}
