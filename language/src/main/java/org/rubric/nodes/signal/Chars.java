package org.rubric.nodes.signal;

import com.oracle.truffle.api.ArrayUtils;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Locale;
import org.rubric.model.value.Numbers;

/** Compares and searches parts of strings, ignoring the case of ASCII letters. These loops neither allocate nor throw. */
final class Chars {
    static final char PIPE = '|';

    /** More digits than this would overflow a long, and are far past those that a number keeps. */
    private static final long FULL_MANTISSA = 100_000_000_000_000_000L;

    /** The only character beyond ASCII whose lower case is in ASCII. */
    static final char KELVIN = '\u212A';

    private Chars() {}

    private static char folded(String text, int index) {
        char c = text.charAt(index);
        return c >= 'A' && c <= 'Z' ? (char) (c + ('a' - 'A')) : c == KELVIN ? 'k' : c;
    }

    @TruffleBoundary(allowInlining = true)
    static boolean isAscii(String text) {
        int all = 0;
        for (int i = 0; i < text.length(); i++) {
            all |= text.charAt(i);
        }
        return all < 0x80;
    }

    /** Where the member that starts at an index ends. */
    @TruffleBoundary(allowInlining = true)
    static int endOfMember(String text, int from, int end) {
        int at = from;
        while (at < end && text.charAt(at) != PIPE) {
            at++;
        }
        return at;
    }

    @TruffleBoundary(allowInlining = true)
    static int hash(String text, int start, int end) {
        int hash = 0;
        for (int i = start; i < end; i++) {
            hash = 31 * hash + folded(text, i);
        }
        hash *= 0x9E3779B9;
        return hash ^ (hash >>> 16);
    }

    /** Whether two stretches are the same. It is quickest where their letter case is the same too. */
    static boolean same(String a, int aStart, int aEnd, String b, int bStart, int bEnd) {
        int length = aEnd - aStart;
        return length == bEnd - bStart
                && (ArrayUtils.regionEqualsWithOrMask(a, aStart, b, bStart, length, null)
                        || compare(a, aStart, aEnd, b, bStart, bEnd) == 0);
    }

    /** Compares two stretches in the order of their code points. */
    @TruffleBoundary(allowInlining = true)
    static int compare(String a, int aStart, int aEnd, String b, int bStart, int bEnd) {
        int shorter = Math.min(aEnd - aStart, bEnd - bStart);
        for (int i = 0; i < shorter; i++) {
            char x = folded(a, aStart + i);
            char y = folded(b, bStart + i);
            if (x != y) {
                return rank(x) - rank(y);
            }
        }
        return (aEnd - aStart) - (bEnd - bStart);
    }

    /** A surrogate is part of a code point that comes after all single characters. */
    private static int rank(char c) {
        return Character.isSurrogate(c) ? c + 0x10000 : c;
    }

    @TruffleBoundary(allowInlining = true)
    static int codePoints(String text, int start, int end) {
        return text.codePointCount(start, end);
    }

    /** The value of numeric text, or NaN. */
    @TruffleBoundary(allowInlining = true)
    static double number(String text, int start, int end) {
        long mantissa = 0;
        int exponent = 0;
        boolean digit = false;
        boolean point = false;
        for (int i = start; i < end; i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                boolean fits = mantissa < FULL_MANTISSA;
                mantissa = fits ? mantissa * 10 + (c - '0') : mantissa;
                exponent += (fits ? 0 : 1) - (point ? 1 : 0);
                digit = true;
            } else if (c == '.' && !point) {
                point = true;
            } else if (i > start || (c != '-' && c != '+')) {
                return Double.NaN;
            }
        }
        double size = exponent == 0
                ? (double) mantissa
                : exponent < 0
                        ? (double) mantissa / Math.pow(10, -exponent)
                        : (double) mantissa * Math.pow(10, exponent);
        return !digit || Double.isInfinite(size) ? Double.NaN : text.charAt(start) == '-' ? -size : size;
    }

    /** Whether numeric text has no plus, no minus on zero, a digit on each side of its point, no needless zero, and no more digits than a number keeps. */
    @TruffleBoundary(allowInlining = true)
    static boolean isPlain(String text, int start, int end) {
        int first = text.charAt(start) == '-' ? start + 1 : start;
        int point = text.lastIndexOf('.', end - 1);
        char leading = text.charAt(first);
        char last = text.charAt(end - 1);
        if (leading == '+' || leading == '.' || (point >= start && (last == '0' || last == '.'))) {
            return false;
        }
        int significant = 0;
        for (int i = first, digits = 0; i < end; i++) {
            char c = text.charAt(i);
            digits += c == '.' || (c == '0' && digits == 0) ? 0 : 1;
            significant = c > '0' ? digits : significant;
        }
        boolean kept = significant <= Numbers.DIGITS || (point < start && Numbers.isWhole(number(text, start, end)));
        return kept && (leading != '0' || point == first + 1 || end - start == 1);
    }

    @TruffleBoundary
    static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    @TruffleBoundary
    static String copy(String text, int start, int end) {
        return lower(text.substring(start, end));
    }

    @TruffleBoundary
    static String spell(double number) {
        return Numbers.text(number);
    }
}
