package org.rubric.nodes.function;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Kind;
import org.rubric.model.value.ListValue;
import org.rubric.model.value.Numbers;
import org.rubric.nodes.Blanks;
import org.rubric.nodes.operand.Use;

/**
 * What {@code Sum}, {@code Average} and {@code Median} need to know of a long list of numbers, so that they can take it together
 * with a row's own value and not go through it again. A blank counts as zero, for in the other mode it makes the result blank.
 */
final class NumberSummary {
    /** Within these, {@code Arithmetic.add} gives the exact decimal at every step, and so the order of the steps cannot matter. */
    private static final int MOST_DIGITS = 12;

    private static final int MOST_PLACES = 9;

    private final double[] sorted;

    /** Null unless every number is a decimal, with no binary noise. */
    private final @Nullable BigDecimal total;

    private final BigDecimal unsignedTotal;

    NumberSummary(ListValue list) {
        this.sorted = list.asList().stream()
                .mapToDouble(entry -> entry instanceof Number number ? number.doubleValue() : 0)
                .sorted()
                .toArray();
        List<BigDecimal> decimals = DoubleStream.of(sorted)
                .mapToObj(NumberSummary::exactly)
                .takeWhile(Objects::nonNull)
                .toList();
        this.total =
                decimals.size() < sorted.length ? null : decimals.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        this.unsignedTotal = decimals.stream().map(BigDecimal::abs).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Null until the list is known to be long, often used, and all numbers or blanks. Throws if a blank makes the result blank. */
    @TruffleBoundary
    static @Nullable NumberSummary of(ListValue list, Use use) {
        ListIndex index = ListIndex.of(list);
        if (index == null) {
            return null;
        }
        NumberSummary summary = index.numbers();
        if (summary != null && index.hasBlank()) {
            // This throws where a blank is not zero, as going through the list would.
            Object unused = Blanks.standIn(Kind.NUMBER, use.mode());
        }
        return summary;
    }

    private static @Nullable BigDecimal exactly(double number) {
        BigDecimal decimal = Double.isFinite(number) ? Numbers.decimal(number).stripTrailingZeros() : null;
        return decimal != null && decimal.scale() <= MOST_PLACES && decimal.doubleValue() == number ? decimal : null;
    }

    /** What adding each number in turn gives. NaN if that can only be found by doing it. */
    @TruffleBoundary
    double addTo(double start) {
        BigDecimal first = exactly(start);
        return first == null || total == null || unsignedTotal.add(first.abs()).precision() > MOST_DIGITS
                ? Double.NaN
                : total.add(first).doubleValue();
    }

    /** The numbers from the least. Do not change the array. */
    double[] sorted() {
        return sorted;
    }
}
