package org.rubric.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import java.util.stream.IntStream;
import org.rubric.model.value.Numbers;
import org.rubric.syntax.Operator;

/**
 * Arithmetic on doubles that gives what decimal arithmetic gives, to 15 significant digits. For the magnitudes that
 * studies have it allocates nothing; beyond them it falls back on {@link Numbers}.
 */
public final class Arithmetic {
    public static final String TOO_LARGE = "the result is too large a number";

    private static final double TOLERANCE = 5e-15;

    /** Up to here the powers of ten are exact, so scaling by one rounds only once. */
    private static final int MOST_PLACES = 22;

    /** The places after the first digit that a sum is snapped to. */
    private static final int SUM_PLACES = 12;

    private static final double MILLION = 1e6;

    /** Below this, six places are among the 13 digits that a sum is snapped to. */
    private static final double SIX_PLACES_LIMIT = 1e7;

    /** The most that rounding to a double changes a number by, as a part of it. */
    private static final double ROUNDING_ERROR = 0x1p-53;

    private static final int FRACTION_BITS = 52;

    /** The binary exponents of the sums that are snapped by multiplying with an exact power of ten. */
    private static final int LEAST_USUAL_EXPONENT = -32;

    private static final int MOST_USUAL_EXPONENT = 39;

    @CompilationFinal(dimensions = 1)
    private static final double[] POWERS = IntStream.rangeClosed(-MOST_PLACES, MOST_PLACES + 1)
            .mapToDouble(n -> Double.parseDouble("1e" + n))
            .toArray();

    private Arithmetic() {}

    /** A long that is exact as a double too. Throws otherwise, so that the node is specialized for doubles instead. */
    public static long exact(long number) {
        if (!Numbers.isExact(number)) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            throw new ArithmeticException();
        }
        return number;
    }

    public static double finite(double result, Node node) {
        if (!(Math.abs(result) <= Double.MAX_VALUE)) {
            CompilerDirectives.transferToInterpreter();
            throw EvaluationException.at(node, TOO_LARGE);
        }
        return result;
    }

    public static int compare(double a, double b) {
        return areEqual(a, b) ? 0 : a < b ? -1 : 1;
    }

    /** Whether a comparison holds. */
    public static boolean holds(Operator operator, double a, double b) {
        return areEqual(a, b) ? operator.holdsFor(0) : a < b ? operator.holdsFor(-1) : operator.holdsFor(1);
    }

    private static boolean areEqual(double a, double b) {
        return !likely(Math.abs(a - b) > TOLERANCE * (Math.abs(a) + Math.abs(b))) && isSame(a, b);
    }

    private static boolean isSame(double a, double b) {
        return a == b || (!areWhole(a, b) && Math.abs(a - b) <= TOLERANCE * Math.max(Math.abs(a), Math.abs(b)));
    }

    /**
     * Tests both in one branch, because with measured data the processor cannot predict whether just one of them is
     * whole.
     */
    private static boolean areWhole(double a, double b) {
        return Math.abs(a - Math.rint(a)) + Math.abs(b - Math.rint(b)) == 0
                && Math.abs(a) < Numbers.EXACT_LIMIT
                && Math.abs(b) < Numbers.EXACT_LIMIT;
    }

    private static boolean likely(boolean condition) {
        return CompilerDirectives.injectBranchProbability(CompilerDirectives.FASTPATH_PROBABILITY, condition);
    }

    /**
     * A sum that is within rounding error of a decimal of 13 digits becomes that decimal. Where leading digits cancel,
     * this removes the error that would become visible. Elsewhere it keeps errors from building up over a long sum.
     */
    public static double add(double a, double b) {
        double sum = a + b;
        // Six places suit most sums, and give the same decimal with no need to find the sum's magnitude.
        double decimal = Math.rint(sum * MILLION) / MILLION;
        double twiceLargest = Math.abs(a) + Math.abs(b) + Math.abs(sum);
        boolean isNoise = Math.abs(decimal - sum) <= twiceLargest * ROUNDING_ERROR;
        return isNoise && twiceLargest < SIX_PLACES_LIMIT ? decimal : addAnyPlaces(a, b);
    }

    private static double addAnyPlaces(double a, double b) {
        double sum = a + b;
        // Doubles with no sign are in the order of their bits, and those are quicker to compare.
        long larger = Math.max(sizeBits(a), sizeBits(b));
        long scaleBits = Math.max(larger, sizeBits(sum));
        int exponent = (int) (scaleBits >> FRACTION_BITS) - Double.MAX_EXPONENT;
        double scale = Double.longBitsToDouble(scaleBits);
        if (!likely(exponent >= LEAST_USUAL_EXPONENT && exponent <= MOST_USUAL_EXPONENT)) {
            return areWhole(a, b) ? sum : addFar(sum, scale, Double.longBitsToDouble(larger));
        }
        double power = power(SUM_PLACES - magnitude(scale, exponent));
        double ulp = Double.longBitsToDouble((long) (exponent - FRACTION_BITS + Double.MAX_EXPONENT) << FRACTION_BITS);
        return snapped(sum, Math.rint(sum * power) / power, ulp, Double.longBitsToDouble(larger));
    }

    /** The same as {@link #add}, and quicker where most numbers are whole. */
    public static double addToTotal(double total, double number) {
        return areWhole(total, number) ? total + number : add(total, number);
    }

    private static long sizeBits(double number) {
        return Double.doubleToRawLongBits(number) & Long.MAX_VALUE;
    }

    private static double snapped(double sum, double decimal, double ulp, double larger) {
        double noise = Math.abs(decimal - sum);
        return likely(noise <= 2 * ulp) || (noise <= 4 * ulp && Math.abs(sum) < larger) ? decimal : sum;
    }

    @TruffleBoundary
    private static double addFar(double sum, double scale, double larger) {
        int places = SUM_PLACES - magnitude(scale);
        double decimal =
                Math.abs(places) <= MOST_PLACES ? unscale(Math.rint(scale(sum, places)), places) : roundFar(sum, scale);
        return snapped(sum, decimal, Math.ulp(scale), larger);
    }

    private static double roundFar(double sum, double scale) {
        return Double.isFinite(sum) ? Numbers.round(sum, SUM_PLACES - (long) Math.floor(Math.log10(scale))) : sum;
    }

    /** The remainder, which has the sign of {@code a}. The divisor is not zero. */
    public static double remainder(double a, double b) {
        if (areWhole(a, b)) {
            return (double) ((long) a % (long) b);
        }
        double quotient = significant(a / b);
        if (!(Math.abs(quotient) < 1e14)) {
            return remainderFar(a, b);
        }
        return quotient != 0 && Numbers.isWhole(quotient) ? 0 : add(a, -(double) (long) quotient * b);
    }

    @TruffleBoundary
    private static double remainderFar(double a, double b) {
        return Numbers.decimal(a).remainder(Numbers.decimal(b)).doubleValue();
    }

    /** The number rounded to 15 significant digits, unless it is whole and exact. */
    public static double significant(double number) {
        return roundDigits(number, Integer.MAX_VALUE);
    }

    /** The same as {@link Numbers#round}. */
    public static double round(double number, long places) {
        if (places >= 0 && places <= MOST_PLACES) {
            double scaled = number * power((int) places);
            double nearest = Math.rint(scaled);
            // If the number has fewer than 10 whole digits, rounding to 15 digits moves it by less than 1e-6. That
            // matters only near a half.
            if (likely(Math.abs(scaled) < 1e9) && likely(Math.abs(scaled - nearest) < 0.4999)) {
                return unscale(nearest, (int) places);
            }
        }
        return roundDigits(number, places);
    }

    /** Rounds first to 15 significant digits, and then to the places. */
    private static double roundDigits(double number, long places) {
        if (places >= 0 && Numbers.isWhole(number)) {
            return number;
        }
        double size = Math.abs(number);
        int shift = Numbers.DIGITS - 1 - magnitude(size);
        if (shift < 0 || shift > MOST_PLACES || places < -MOST_PLACES) {
            return roundSlowly(number, places);
        }
        double scaled = size * power(shift);
        double below = Math.floor(scaled);
        double lostInScaling = Math.fma(size, power(shift), -scaled);
        long digits = (long) below + (scaled - below - 0.5 + lostInScaling >= 0 ? 1 : 0);
        if (places >= shift) {
            return Math.copySign(unscale((double) digits, shift), number);
        } else if (shift - places > Numbers.DIGITS) {
            return 0;
        }
        long dropped = (long) power((int) (shift - places));
        long kept = (digits + dropped / 2) / dropped;
        return Math.copySign(unscale((double) kept, (int) places), number);
    }

    @TruffleBoundary
    private static double roundSlowly(double number, long places) {
        return Double.isFinite(number) ? Numbers.round(number, places) : number;
    }

    /** A number as a count, with its fraction cut off. */
    public static long whole(double number) {
        return (long) significant(number);
    }

    /** {@code floor(log10(size))}, or something far out of range if the table of powers does not reach it. */
    private static int magnitude(double size) {
        int exponent = Math.getExponent(size);
        return Math.abs(leastMagnitude(exponent)) > MOST_PLACES
                ? leastMagnitude(exponent) * 100
                : magnitude(size, exponent);
    }

    private static int magnitude(double size, int exponent) {
        int least = leastMagnitude(exponent);
        // The sign of a difference needs no branch, which the processor could not predict.
        return least + 1 + (int) (Double.doubleToRawLongBits(size - power(least + 1)) >> (Long.SIZE - 1));
    }

    /** A binary exponent times log10(2), rounded down. */
    private static int leastMagnitude(int exponent) {
        return (exponent * 1233) >> 12;
    }

    private static double power(int exponent) {
        return POWERS[exponent + MOST_PLACES];
    }

    private static double scale(double number, int places) {
        return places >= 0 ? number * power(places) : number / power(-places);
    }

    private static double unscale(double digits, int places) {
        return scale(digits, -places);
    }
}
