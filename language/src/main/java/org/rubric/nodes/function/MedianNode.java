package org.rubric.nodes.function;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.rubric.model.value.Blank;
import org.rubric.model.value.ListValue;
import org.rubric.nodes.Arithmetic;
import org.rubric.nodes.ExpressionNode;
import org.rubric.nodes.operand.Use;

/** {@code Median} */
public final class MedianNode extends ExpressionNode {
    @Children
    private final ExpressionNode[] arguments;

    private final Use use;

    public MedianNode(ExpressionNode[] arguments, Use use) {
        this.arguments = arguments;
        this.use = use;
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        Object[] values = new Object[arguments.length];
        for (int i = 0; i < arguments.length; i++) {
            values[i] = arguments[i].execute(frame);
        }
        return median(values);
    }

    @TruffleBoundary
    private Object median(Object[] values) {
        List<double[]> sorted = new ArrayList<>();
        DoubleStream.Builder others = DoubleStream.builder();
        for (Object value : values) {
            if (value instanceof ListValue list) {
                for (ListValue part : list.parts()) {
                    NumberSummary summary = NumberSummary.of(part, use);
                    if (summary != null) {
                        sorted.add(summary.sorted());
                    }
                    for (int i = 0; summary == null && i < part.size(); i++) {
                        others.add(use.number(part.get(i), this));
                    }
                }
            } else {
                others.add(use.number(value, this));
            }
        }
        double[] rest = others.build().toArray();
        Arrays.sort(rest);
        sorted.add(rest);
        long count = 0;
        for (double[] numbers : sorted) {
            count += numbers.length;
        }
        if (count == 0) {
            return Blank.BLANK;
        }
        double upper = atRank(sorted, count / 2);
        return count % 2 == 1 ? upper : Arithmetic.add(atRank(sorted, count / 2 - 1) / 2, upper / 2);
    }

    /** The number that would have this index if the sorted arrays were merged. */
    private static double atRank(List<double[]> sorted, long rank) {
        if (sorted.size() == 1) {
            return sorted.get(0)[(int) rank];
        }
        double least = Double.POSITIVE_INFINITY;
        for (double[] numbers : sorted) {
            int index = firstWhere(numbers, number -> countUpTo(sorted, number) > rank);
            least = index < numbers.length ? Math.min(least, numbers[index]) : least;
        }
        return least;
    }

    private static long countUpTo(List<double[]> sorted, double limit) {
        long count = 0;
        for (double[] numbers : sorted) {
            count += firstWhere(numbers, number -> number > limit);
        }
        return count;
    }

    /** A binary search for a test that holds from some index on. Returns the length if it never holds. */
    private static int firstWhere(double[] numbers, DoublePredicate holds) {
        int low = 0;
        int high = numbers.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (holds.test(numbers[middle])) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
