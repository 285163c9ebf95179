package org.rubric.toolkit.generate.search;

import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Builtin;
import org.rubric.check.Term;
import org.rubric.check.signal.SignalFunction;
import org.rubric.check.signal.SignalTerm;

/** Proposes drafts that may change the value of one condition. Each differs from the current draft in a single respect. */
final class Moves {
    private static final int MOST_RUNS = 3;

    private final Inputs inputs;
    private final IdentityHashMap<Term, Reach> reaches = new IdentityHashMap<>();

    /** All that a term depends on. */
    private record Reach(List<Term> terms, List<Input> inputs, boolean measuresText) {}

    Moves(Inputs inputs) {
        this.inputs = inputs;
    }

    private Reach reach(Term term) {
        return reaches.computeIfAbsent(term, key -> reach(List.of(term)));
    }

    private Reach reach(List<Term> roots) {
        List<Term> terms = inputs.below(roots);
        return new Reach(
                terms,
                inputs.readByAny(terms),
                terms.stream()
                        .anyMatch(term -> Terms.calls(term, Builtin.LENGTH)
                                || (term instanceof SignalTerm.Applied call
                                        && call.function() == SignalFunction.STRLEN)));
    }

    List<Input> inputsOf(Term term) {
        return reach(term).inputs();
    }

    /** Offers the moves for a need that one run does not meet. Returns true if the walk wanted no more. */
    boolean offer(Need need, int run, Walk walk) {
        if (need instanceof Need.Match match) {
            return offer(
                    reach(List.of(match.term(), match.match())),
                    List.of(new Boundary(match.term(), match.match(), null)),
                    run,
                    walk);
        } else if (need instanceof Side side) {
            // No value moves the gap in a run that compares the baseline with itself, though that run may be the
            // nearest.
            boolean runsOften = walk.run(walk.current()).runsOf(side.term()).size() > 1;
            return (runsOften
                            && (offerCrossings(side.term(), side.boundary(), run, walk)
                                    || offerCrossingsBeside(side, run, walk)))
                    || offer(reach(side.term()), List.of(side.boundary()), run, walk);
        }
        Term term = need.term();
        if (Terms.calls(term, Builtin.IS_BLANK)
                && term.operands().get(0) instanceof Term.Reference read
                && inputs.sources(read).isEmpty()) {
            return offerBlankOrNot(reach(term), walk);
        }
        return offer(term, run, walk);
    }

    /** Offers every move that may change a term's value. */
    boolean offer(Term term, int run, Walk walk) {
        return offer(reach(term), Boundary.of(term), run, walk);
    }

    private boolean offer(Reach reach, List<Boundary> boundaries, int run, Walk walk) {
        if (walk.offer(walk.current().filled(reach.inputs()))) {
            return true;
        }
        for (Boundary boundary : boundaries) {
            if (offerCrossings(boundary, reach, run, walk)) {
                return true;
            }
        }
        return offerValues(reach, walk) || offerTogether(reach, walk) || offerInnerCrossings(reach, walk);
    }

    private static boolean offerBlankOrNot(Reach reach, Walk walk) {
        for (Input input : reach.inputs()) {
            if (walk.offer(walk.current()
                    .with(
                            input,
                            walk.current().has(input) ? null : input.domain().usual()))) {
                return true;
            }
        }
        return false;
    }

    /** Moves each input in turn to where the comparison meets its boundary, and one step to either side. */
    boolean offerCrossings(Term comparison, Boundary boundary, int run, Walk walk) {
        return offerCrossings(boundary, reach(comparison), run, walk);
    }

    /** The same in the runs other than one that has been tried. */
    boolean offerCrossingsBeside(Side side, int tried, Walk walk) {
        int runs =
                Math.min(MOST_RUNS, walk.run(walk.current()).runsOf(side.term()).size());
        return IntStream.range(0, runs)
                .anyMatch(run -> run != tried && offerCrossings(side.term(), side.boundary(), run, walk));
    }

    private static boolean offerCrossings(Boundary boundary, Reach reach, int run, Walk walk) {
        for (Input input : reach.inputs()) {
            Draft from = walk.current();
            Object value = from.get(input);
            if (value == null || input.domain().isClosed()) {
                continue;
            }
            Function<Long, @Nullable Draft> moved = steps -> {
                Object shifted = steps == 0 ? value : input.domain().shifted(value, steps, reach.measuresText());
                return shifted == null ? null : from.with(input, shifted);
            };
            for (long steps : Crossings.of(each -> gap(boundary, moved.apply(each), run, walk))) {
                Draft draft = moved.apply(steps);
                if (draft != null && walk.offer(draft)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static double gap(Boundary boundary, @Nullable Draft draft, int run, Walk walk) {
        List<Trial.Run> runs = draft == null ? List.of() : walk.run(draft).runsOf(boundary.left());
        return run < runs.size() ? boundary.gap(runs.get(run)) : Double.NaN;
    }

    /** Gives each input in turn other values, and a blank. */
    boolean offerValues(Term term, Walk walk) {
        return offerValues(reach(term), walk);
    }

    private static boolean offerValues(Reach reach, Walk walk) {
        Candidates candidates = new Candidates(reach.terms(), walk.run(walk.current()));
        for (Input input : reach.inputs()) {
            Draft from = walk.current();
            for (Object value : candidates.of(input.domain(), from.get(input))) {
                Draft draft = from.with(input, value);
                if ((!from.has(input) && walk.offer(draft.filled(reach.inputs()))) || walk.offer(draft)) {
                    return true;
                }
            }
            if (walk.offer(from.with(input, null))) {
                return true;
            }
        }
        return false;
    }

    /** Makes all rows alike, or all values blank. No change to a single value would get nearer to either. */
    private boolean offerTogether(Reach reach, Walk walk) {
        Draft from = walk.current();
        List<Input> values = reach.inputs().stream()
                .filter(input -> input.role() == Input.Role.VALUE)
                .toList();
        if (values.size() < 2) {
            return false;
        }
        Draft rowsAlike = from;
        for (Term term : reach.terms()) {
            rowsAlike = alike(rowsAlike, inputs.readBy(term));
        }
        return walk.offer(rowsAlike) || walk.offer(alike(from, values)) || walk.offer(from.without(values));
    }

    private static Draft alike(Draft from, Collection<Input> inputs) {
        Draft draft = from;
        Object first = null;
        for (Input input : inputs) {
            if (input.role() == Input.Role.VALUE && from.has(input)) {
                Object copy = first == null ? null : input.domain().like(first);
                draft = copy == null ? draft : draft.with(input, copy);
                first = first == null ? from.get(input) : first;
            }
        }
        return draft;
    }

    /** A comparison inside the condition, or in a derivation that it reads, may choose between values. */
    private boolean offerInnerCrossings(Reach reach, Walk walk) {
        for (Term inner : reach.terms().subList(1, reach.terms().size())) {
            for (Boundary boundary : Boundary.of(inner)) {
                int runs = Math.min(
                        MOST_RUNS, walk.run(walk.current()).runsOf(inner).size());
                for (int run = runs - 1; run >= 0; run--) {
                    if (offerCrossings(boundary, reach(inner), run, walk)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }
}
