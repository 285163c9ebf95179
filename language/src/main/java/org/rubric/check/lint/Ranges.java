package org.rubric.check.lint;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.rubric.model.value.Numbers;
import org.rubric.syntax.Operator;

/** A set of numbers, as closed ranges in rising order. An open end is stored as the nearest double inside it. */
public record Ranges(List<Range> stretches) {
    public static final Ranges NONE = new Ranges(List.of());
    static final Ranges ALL = between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    private static final int PLAIN_DIGITS = 12;
    private static final double PLAIN_LIMIT = 1e12;

    /** Both ends belong to it. */
    public record Range(double least, double most) {}

    static Ranges between(double least, double most) {
        return new Ranges(List.of(new Range(least, most)));
    }

    /**
     * Whether a constant can be reasoned about. Comparisons ignore rounding error in the last digits. Two constants
     * that are this short lie so far apart that no number equals both.
     */
    public static boolean isPlain(double constant) {
        return Math.abs(constant) < PLAIN_LIMIT
                && (Numbers.isWhole(constant)
                        || BigDecimal.valueOf(constant).stripTrailingZeros().precision() <= PLAIN_DIGITS);
    }

    /** The numbers for which a comparison with a constant has this result. */
    static Ranges where(Operator operator, double constant, boolean result) {
        List<Range> parts = new ArrayList<>();
        if (operator.holdsFor(-1) == result) {
            parts.add(new Range(Double.NEGATIVE_INFINITY, Math.nextDown(constant)));
        }
        if (operator.holdsFor(0) == result) {
            parts.add(new Range(constant, constant));
        }
        if (operator.holdsFor(1) == result) {
            parts.add(new Range(Math.nextUp(constant), Double.POSITIVE_INFINITY));
        }
        return joined(parts);
    }

    /** Takes ranges in any order, which may overlap. */
    static Ranges joined(List<Range> parts) {
        List<Range> sorted = new ArrayList<>(parts);
        sorted.sort(Comparator.comparingDouble(Range::least));
        List<Range> apart = new ArrayList<>();
        for (Range part : sorted) {
            int last = apart.size() - 1;
            if (last >= 0 && part.least <= Math.nextUp(apart.get(last).most)) {
                apart.set(last, new Range(apart.get(last).least, Math.max(apart.get(last).most, part.most)));
            } else {
                apart.add(part);
            }
        }
        return new Ranges(apart);
    }

    public boolean isEmpty() {
        return stretches.isEmpty();
    }

    Ranges and(Ranges other) {
        List<Range> both = new ArrayList<>();
        for (int i = 0, j = 0; i < stretches.size() && j < other.stretches.size(); ) {
            Range a = stretches.get(i);
            Range b = other.stretches.get(j);
            if (a.least <= b.most && b.least <= a.most) {
                both.add(new Range(Math.max(a.least, b.least), Math.min(a.most, b.most)));
            }
            if (a.most < b.most) {
                i++;
            } else {
                j++;
            }
        }
        return new Ranges(both);
    }

    Ranges or(Ranges other) {
        List<Range> either = new ArrayList<>(stretches);
        either.addAll(other.stretches);
        return joined(either);
    }
}
