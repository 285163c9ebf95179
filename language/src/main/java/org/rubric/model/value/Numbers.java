package org.rubric.model.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.rubric.syntax.Limits;

/** Numbers as decimals: how they are read, rounded and written. */
public final class Numbers {
    /** Whole numbers of a smaller magnitude are exact, and only they are ever held as longs. */
    public static final long EXACT_LIMIT = 1L << 53;

    public static final int DIGITS = 15;

    /** No text with more characters is read as a number, because exact arithmetic on it would take minutes. */
    public static final int MOST_WRITTEN = 1_000;

    private static final MathContext SIGNIFICANT = new MathContext(DIGITS, RoundingMode.HALF_UP);

    /** No double has a significant digit this far from the point. */
    private static final int FARTHEST_PLACE = 400;

    private Numbers() {}

    public static boolean isExact(long number) {
        return -EXACT_LIMIT < number && number < EXACT_LIMIT;
    }

    /** Whether the number is whole and exact. */
    public static boolean isWhole(double number) {
        return Math.abs(number) < EXACT_LIMIT && number == Math.rint(number);
    }

    /** The number as a value: a long if it can be one. */
    public static Object of(double number) {
        if (isWhole(number)) {
            return (long) number;
        }
        return number;
    }

    /** Whether the text is an optional sign and digits with at most one point, and is within {@link #MOST_WRITTEN}. */
    public static boolean isNumeric(String text) {
        return text.length() <= MOST_WRITTEN && isDigits(text);
    }

    private static boolean isDigits(String text) {
        boolean digit = false;
        boolean point = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digit = true;
            } else if (c == '.' && !point) {
                point = true;
            } else if (i > 0 || (c != '-' && c != '+')) {
                return false;
            }
        }
        return digit;
    }

    /** The value of numeric text. */
    public static Object parse(String text) {
        if (!isNumeric(text)) {
            throw new InvalidValueException(InvalidValueException.quote(text)
                    + (isDigits(text)
                            ? " has more digits than the limit of " + Limits.show(MOST_WRITTEN)
                            : " is not a number"));
        }
        double number = Double.parseDouble(text);
        if (Double.isInfinite(number)) {
            throw new InvalidValueException(InvalidValueException.quote(text) + " is too large a number");
        }
        return of(number);
    }

    /** Whether numeric text has more digits before its point than a number keeps. */
    public static boolean losesWholeDigits(String numeric) {
        if (numeric.length() <= DIGITS) {
            return false;
        }
        double number = Double.parseDouble(numeric);
        return Math.abs(number) >= EXACT_LIMIT && decimal(number).compareTo(new BigDecimal(numeric)) != 0;
    }

    /** The same for a number that a host gave: it is too large to be exact, and has more digits than are kept. */
    public static boolean losesWholeDigits(double number) {
        return Double.isFinite(number)
                && Math.abs(number) >= EXACT_LIMIT
                && decimal(number).doubleValue() != number;
    }

    /** The decimal that a number stands for. */
    public static BigDecimal decimal(double number) {
        if (isWhole(number)) {
            return BigDecimal.valueOf((long) number);
        }
        String written = shortText(number);
        if (written != null) {
            return new BigDecimal(written);
        }
        BigDecimal rounded = new BigDecimal(number).round(SIGNIFICANT);
        // The very largest doubles would round up to what no double holds.
        boolean overflows = Math.abs(number) > 1e308 && Double.isInfinite(rounded.doubleValue());
        return overflows ? new BigDecimal(number).round(new MathContext(DIGITS, RoundingMode.DOWN)) : rounded;
    }

    /** Rounds to a number of places after the point, or before it if negative. Halves go away from zero. */
    public static double round(double number, long places) {
        int scale = (int) Math.max(-FARTHEST_PLACE, Math.min(FARTHEST_PLACE, places));
        return decimal(number).setScale(scale, RoundingMode.HALF_UP).doubleValue();
    }

    /** Plain decimal, with no exponent, no trailing zeros and no minus on zero. */
    public static String text(double number) {
        if (isWhole(number)) {
            return Long.toString((long) number);
        }
        String written = shortText(number);
        return written != null ? written : decimal(number).stripTrailingZeros().toPlainString();
    }

    /**
     * A fraction as Java writes it, if that is plain and has no more than {@link #DIGITS}. Such a decimal comes through
     * a double unharmed, so it is what rounding would give, and much quicker.
     */
    private static @Nullable String shortText(double fraction) {
        String written = Double.toString(fraction);
        return Double.isFinite(fraction) && written.length() <= DIGITS + 1 && written.indexOf('E') < 0 ? written : null;
    }
}
