package org.rubric.nodes.function;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.profiles.BranchProfile;
import com.oracle.truffle.api.profiles.ConditionProfile;
import org.rubric.model.value.Blank;
import org.rubric.model.value.ListValue;
import org.rubric.nodes.Arithmetic;
import org.rubric.nodes.ExpressionNode;
import org.rubric.nodes.host.ReadDataNode;
import org.rubric.nodes.operand.Use;

/** {@code Sum} and {@code Average}. Single numbers are added as they come, with no list made of them. */
public final class SumNode extends ExpressionNode {
    @Children
    private final ExpressionNode[] arguments;

    private final Use use;
    private final boolean average;
    private final BranchProfile listSeen = BranchProfile.create();
    private final BranchProfile longList = BranchProfile.create();
    private final BranchProfile emptySeen = BranchProfile.create();
    private final ConditionProfile isUnboxed = ConditionProfile.create();

    public SumNode(ExpressionNode[] arguments, Use use, boolean average) {
        this.arguments = arguments;
        this.use = use;
        this.average = average;
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        double sum = 0;
        long count = 0;
        for (int i = 0; i < arguments.length; i++) {
            Object value = arguments[i] instanceof ReadDataNode read
                    ? read.executeAdding(frame, sum)
                    : arguments[i].execute(frame);
            if (value instanceof ReadDataNode.Total total) {
                sum = total.sum();
                count += total.count();
            } else if (value instanceof ListValue list) {
                listSeen.enter();
                sum = addAll(sum, list);
                count += list.size();
            } else {
                sum = Arithmetic.addToTotal(sum, use.number(value, this));
                count++;
            }
        }
        if (average && count == 0) {
            emptySeen.enter();
            return Blank.BLANK;
        }
        return Arithmetic.finite(average ? sum / count : sum, this);
    }

    private double addAll(double start, ListValue list) {
        if (!LongLists.isLong(list)) {
            return addEach(start, list);
        }
        longList.enter();
        double sum = start;
        for (ListValue part : list.parts()) {
            NumberSummary summary = NumberSummary.of(part, use);
            double known = summary == null ? Double.NaN : summary.addTo(sum);
            sum = Double.isNaN(known) ? addEach(sum, part) : known;
        }
        return sum;
    }

    private double addEach(double start, ListValue list) {
        boolean unboxed = isUnboxed.profile(list.isUnboxed());
        double sum = start;
        for (int i = 0; i < list.size(); i++) {
            sum = Arithmetic.addToTotal(sum, unboxed ? list.number(i) : use.number(list.get(i), this));
            TruffleSafepoint.poll(this);
        }
        LoopNode.reportLoopCount(this, list.size());
        return sum;
    }
}
