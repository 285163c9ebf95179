package org.rubric.nodes.function;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.Arrays;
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
        long count = 0;
        for (Object value : values) {
            count += value instanceof ListValue list ? list.size() : 1;
        }
        DoubleStream.Builder found = DoubleStream.builder();
        for (Object value : values) {
            ListValue list = value instanceof ListValue whole
                    ? shortened(whole, count - whole.size())
                    : new ListValue(new Object[] {value});
            for (int i = 0; i < list.size(); i++) {
                found.add(use.number(list.get(i), this));
            }
        }
        double[] numbers = found.build().toArray();
        Arrays.sort(numbers);
        int half = numbers.length / 2;
        if (numbers.length == 0) {
            return Blank.BLANK;
        }
        return numbers.length % 2 == 1 ? numbers[half] : Arithmetic.add(numbers[half - 1] / 2, numbers[half] / 2);
    }

    /** Only a list that has most of the numbers is cut short, so there is at most one. */
    private ListValue shortened(ListValue list, long others) {
        NumberSummary summary =
                list.size() >= ListIndex.SHORTEST && list.size() > others ? NumberSummary.of(list, use) : null;
        return summary == null ? list : summary.middleBeside((int) others);
    }
}
