package org.rubric.nodes.host;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Idempotent;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;
import org.rubric.nodes.Arithmetic;
import org.rubric.syntax.Limits;

/** Reads a list of plain numbers from a direct call, with no question about each entry but its class. */
final class NumberLists {
    /** A list of {@code Integer}s that is no longer than this adds up to less than a double holds exactly. */
    private static final int MOST_ADDED_AT_ONCE = 1 << 20;

    private NumberLists() {}

    /** Whether a class is one of the JDK's lists that find an entry at once, such as {@code ArrayList} and those of {@code List.of}. */
    @Idempotent
    @TruffleBoundary
    static boolean isPlainList(Class<?> type) {
        return List.class.isAssignableFrom(type)
                && RandomAccess.class.isAssignableFrom(type)
                && type.getPackageName().equals("java.util");
    }

    /** The entries as numbers, or null if there is anything else among them. */
    @TruffleBoundary(allowInlining = true)
    static double @Nullable [] copy(List<?> list) {
        double[] numbers = list.size() <= Limits.LIST_LENGTH ? new double[list.size()] : null;
        for (int i = 0; numbers != null && i < numbers.length; i++) {
            numbers[i] = number(list.get(i));
            if (Double.isNaN(numbers[i])) {
                return null;
            }
        }
        return numbers;
    }

    @TruffleBoundary(allowInlining = true)
    static int size(List<?> list) {
        return list.size();
    }

    /** What {@link Arithmetic#add} makes of a number and each of the first entries in turn. NaN if one is no plain number. */
    @TruffleBoundary(allowInlining = true)
    static double addAll(double start, List<?> list, int size) {
        if (size > MOST_ADDED_AT_ONCE) {
            return Double.NaN;
        }
        int i = 0;
        long wholes = 0;
        for (; start == 0 && i < size && list.get(i) instanceof Integer small; i++) {
            wholes += small;
        }
        double sum = start + (double) wholes;
        for (; i < size; i++) {
            double number = number(list.get(i));
            if (Double.isNaN(number)) {
                return number;
            }
            sum = Arithmetic.addToTotal(sum, number);
        }
        return sum;
    }

    private static double number(@Nullable Object entry) {
        if (entry instanceof Integer small) {
            return small;
        } else if (entry instanceof Double number && ImportNode.isFinite(number)) {
            return number;
        }
        return entry instanceof Long whole ? (double) whole : Double.NaN;
    }
}
