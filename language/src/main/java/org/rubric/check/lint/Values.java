package org.rubric.check.lint;

import java.math.RoundingMode;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.rubric.model.value.Numbers;
import org.rubric.syntax.Operator;

/**
 * The set of values that one variable may have. Where its type is not known, tests against numbers and against texts
 * each narrow their own part, and it can be present only while both parts have something left. Dates, times, flags and
 * the order of two values are numbers here.
 */
public final class Values {
    public static final Values ANY = new Values(true, Ranges.ALL, TextSet.ALL);
    public static final Values BLANK = new Values(true, Ranges.NONE, TextSet.NONE);
    public static final Values PRESENT = ANY.orBlank(false);

    private static final int PLACES = 6;
    private static final double FARTHEST_BOUND = 1e6;

    private final boolean blank;
    private final Ranges numbers;
    private final TextSet texts;

    private Values(boolean blank, Ranges numbers, TextSet texts) {
        boolean absent = numbers.isEmpty() || texts.isEmpty();
        this.blank = blank;
        this.numbers = absent ? Ranges.NONE : numbers;
        this.texts = absent ? TextSet.NONE : texts;
    }

    /** The numbers for which a comparison with a {@linkplain Ranges#isPlain plain} constant has this result. */
    public static Values where(Operator operator, double constant, boolean result) {
        return new Values(false, Ranges.where(operator, constant, result), TextSet.ALL);
    }

    /** The numbers from one through another, with each end moved out to a plain one. */
    public static Values between(double least, double most) {
        return new Values(false, Ranges.between(-atLeast(-least), atLeast(most)), TextSet.ALL);
    }

    private static double atLeast(double bound) {
        return Math.abs(bound) < FARTHEST_BOUND
                ? Numbers.decimal(bound).setScale(PLACES, RoundingMode.CEILING).doubleValue()
                : Double.POSITIVE_INFINITY;
    }

    public static Values numbers(DoubleStream each) {
        return new Values(
                false,
                Ranges.joined(each.mapToObj(number -> new Ranges.Range(number, number))
                        .toList()),
                TextSet.ALL);
    }

    public static Values texts(Set<String> each) {
        return new Values(false, Ranges.ALL, new TextSet(each, false));
    }

    public static Values textsBut(String one) {
        return new Values(false, Ranges.ALL, new TextSet(Set.of(one), true));
    }

    /** The same set, with or without a blank. */
    public Values orBlank(boolean mayBeBlank) {
        return new Values(mayBeBlank, numbers, texts);
    }

    public Ranges ranges() {
        return numbers;
    }

    boolean mayBeBlank() {
        return blank;
    }

    boolean isEmpty() {
        return !blank && numbers.isEmpty();
    }

    int size() {
        return 1 + numbers.stretches().size() + texts.listed().size();
    }

    Values and(Values other) {
        return new Values(blank && other.blank, numbers.and(other.numbers), texts.and(other.texts));
    }

    Values or(Values other) {
        return new Values(blank || other.blank, numbers.or(other.numbers), texts.or(other.texts));
    }
}
