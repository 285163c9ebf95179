package org.rubric.nodes.casebook;

import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.FrameSlotKind;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.rubric.nodes.BlankResult;
import org.rubric.nodes.EvaluationException;
import org.rubric.nodes.ExpressionNode;

/**
 * An aggregate that is evaluated again only when an instance that it starts from is another one. What it remembers is
 * kept in the frame, so it lasts for one run of the rule over one casebook.
 */
public final class RememberedNode extends ExpressionNode {
    @Child
    private ExpressionNode aggregate;

    @Children
    private final PlaceNode[] starts;

    /** The slot of the result. Those of the instances that it was for follow it. */
    private final int slot;

    public RememberedNode(ExpressionNode aggregate, PlaceNode[] starts, FrameDescriptor.Builder frame) {
        this.aggregate = aggregate;
        this.starts = starts;
        this.slot = frame.addSlots(starts.length + 1, FrameSlotKind.Object);
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        Object result = frame.getObject(slot);
        for (int i = 0; i < starts.length; i++) {
            Object start = starts[i].execute(frame);
            if (frame.getObject(slot + 1 + i) != start) {
                frame.setObject(slot + 1 + i, start);
                result = null;
            }
        }
        if (result == null) {
            try {
                result = aggregate.execute(frame);
            } catch (BlankResult | EvaluationException noValue) {
                result = noValue;
            }
            frame.setObject(slot, result);
        }
        if (result instanceof BlankResult blank) {
            throw blank;
        } else if (result instanceof EvaluationException error) {
            throw error;
        }
        return result;
    }
}
