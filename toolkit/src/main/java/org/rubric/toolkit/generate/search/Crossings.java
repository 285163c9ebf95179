package org.rubric.toolkit.generate.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongToDoubleFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the steps of one input at which a comparison crosses its boundary. It knows the comparison only by running it:
 * it extrapolates from two runs until it has passed the boundary, and then closes in.
 */
final class Crossings {
    /** A value may have to change a lot before the comparison notices, as the minutes of a datetime do for its date. */
    private static final List<Long> PROBES = List.of(1L, 40L, 1_500L, 50_000L);

    private static final int MOST_GUESSES = 8;
    private static final int MOST_HALVINGS = 40;

    private final LongToDoubleFunction measure;
    private final TreeMap<Long, Double> gaps = new TreeMap<>();
    private final List<Long> found = new ArrayList<>();

    private Crossings(LongToDoubleFunction measure) {
        this.measure = measure;
    }

    /**
     * The steps on the boundary and on either side of it, or else those that came nearest.
     *
     * @param gapAt the gap after so many steps; NaN where it cannot be measured
     */
    static List<Long> of(LongToDoubleFunction gapAt) {
        Crossings crossings = new Crossings(gapAt);
        crossings.find();
        return crossings.found.stream().distinct().toList();
    }

    private double gap(long steps) {
        return gaps.computeIfAbsent(steps, measure::applyAsDouble);
    }

    private void find() {
        long probe = Double.isNaN(gap(0)) ? 0 : firstChange();
        if (probe == 0) {
            return;
        }
        long previous = 0;
        long latest = probe;
        for (int i = 0; i < MOST_GUESSES && !hasReachedBoundary(); i++) {
            long guess = secant(previous, latest);
            guess = guess == latest ? latest + (root(previous, latest) < latest ? -1 : 1) : guess;
            for (int retreat = 0;
                    retreat < MOST_GUESSES && Double.isNaN(gap(guess)) && Math.abs(guess - latest) > 1;
                    retreat++) {
                if (retreat == 0) {
                    found.add(guess);
                }
                guess = latest + (guess - latest) / 2;
            }
            if (Double.isNaN(gap(guess)) || guess == latest) {
                break;
            } else if (gap(guess) != gap(latest)) {
                previous = latest;
            }
            latest = guess;
        }
        if (hasReachedBoundary()) {
            found.clear();
            addEdge(1);
            addEdge(-1);
        } else {
            found.add(latest);
        }
    }

    private long firstChange() {
        for (long size : PROBES) {
            for (long steps : List.of(size, -size)) {
                if (!Double.isNaN(gap(steps)) && gap(steps) != gap(0)) {
                    return steps;
                }
            }
        }
        return 0;
    }

    private double root(long a, long b) {
        return b - gap(b) * (b - a) / (gap(b) - gap(a));
    }

    private long secant(long a, long b) {
        return Math.round(Math.max(-1e15, Math.min(1e15, root(a, b))));
    }

    private boolean hasReachedBoundary() {
        return gaps.values().stream().anyMatch(gap -> gap >= 0)
                && gaps.values().stream().anyMatch(gap -> gap <= 0);
    }

    /** Adds the last step that is not on a side, and the first that is. */
    private void addEdge(int side) {
        Long outside = nearest(gap -> gap * side <= 0, 0);
        if (outside == null) {
            return;
        }
        for (int i = 0; i < PROBES.size() && nearest(gap -> gap * side > 0, outside) == null; i++) {
            long size = PROBES.get(i);
            if (!(gap(outside + size) * side > 0)) {
                gaps.put(outside - size, gap(outside - size));
            }
        }
        Long inside = nearest(gap -> gap * side > 0, outside);
        if (inside == null) {
            found.add(outside);
            return;
        }
        long in = inside;
        long out = requireNonNull(nearest(gap -> gap * side <= 0, in));
        for (int i = 0; i < MOST_HALVINGS && Math.abs(in - out) > 1; i++) {
            long guess = i < 2 || (i % 2 == 1 && gap(out) != 0) ? secant(in, out) : (in + out) / 2;
            guess = Math.max(Math.min(in, out) + 1, Math.min(Math.max(in, out) - 1, guess));
            if (gap(guess) * side > 0) {
                in = guess;
            } else {
                out = guess;
            }
        }
        found.addAll(List.of(out, in));
    }

    private @Nullable Long nearest(Predicate<Double> fits, long to) {
        Long best = null;
        for (Map.Entry<Long, Double> tried : gaps.entrySet()) {
            if (fits.test(tried.getValue()) && (best == null || Math.abs(tried.getKey() - to) < Math.abs(best - to))) {
                best = tried.getKey();
            }
        }
        return best;
    }
}
