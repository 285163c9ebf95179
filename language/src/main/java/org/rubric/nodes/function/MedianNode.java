package org.rubric.nodes.function;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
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
@NodeChild
public abstract class MedianNode extends ExpressionNode {
    private final Use use;

    MedianNode(Use use) {
        this.use = use;
    }

    @Specialization
    @TruffleBoundary
    Object list(ListValue list) {
        if (list.size() == 0) {
            return Blank.BLANK;
        }
        List<double[]> sorted = new ArrayList<>();
        DoubleStream.Builder others = DoubleStream.builder();
        for (ListValue part : list.parts()) {
            NumberSummary summary = NumberSummary.of(part, use);
            if (summary != null) {
                sorted.add(summary.sorted());
            } else {
                for (int i = 0; i < part.size(); i++) {
                    others.add(use.number(part.get(i), this));
                }
            }
        }
        double[] rest = others.build().toArray();
        Arrays.sort(rest);
        sorted.add(rest);
        int count = list.size();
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
