package org.rubric.nodes;

import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.FrameSlotKind;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.UnexpectedResultException;

/** One of several reads of the same data. The first that is reached asks the host, and leaves the value in the frame for the others. */
public final class ReadOnceNode extends ExpressionNode {
    @Child
    private ExpressionNode read;

    private final int slot;

    public ReadOnceNode(ExpressionNode read, int slot) {
        this.read = read;
        this.slot = slot;
    }

    /** Gives the first of two slots. A double has one to itself, for Graal cannot merge it with a long. */
    public static int addSlots(FrameDescriptor.Builder frame) {
        int first = frame.addSlots(1, FrameSlotKind.Long);
        frame.addSlots(1, FrameSlotKind.Double);
        return first;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        if (frame.isDouble(slot + 1)) {
            return frame.getDouble(slot + 1);
        } else if (frame.isLong(slot)) {
            return frame.getLong(slot);
        } else if (!isUnset(frame)) {
            // It may be a long list, which the formula goes through many times.
            Environment.of(frame).requireOpen();
            return frame.getObject(slot);
        }
        return keep(frame, read.execute(frame));
    }

    @Override
    public long executeLong(VirtualFrame frame) throws UnexpectedResultException {
        return frame.isLong(slot) ? frame.getLong(slot) : RubricTypesGen.expectLong(execute(frame));
    }

    @Override
    public double executeDouble(VirtualFrame frame) throws UnexpectedResultException {
        return frame.isDouble(slot + 1) ? frame.getDouble(slot + 1) : RubricTypesGen.expectDouble(execute(frame));
    }

    private Object keep(VirtualFrame frame, Object value) {
        // In a box, a number that is read on only one branch would be allocated where the branches meet.
        if (value instanceof Double number) {
            frame.setDouble(slot + 1, number);
        } else if (value instanceof Long whole) {
            frame.setLong(slot, whole);
        } else {
            frame.setObject(slot, value);
        }
        return value;
    }

    /** Whatever its declared kind, a slot starts as a null object. */
    private boolean isUnset(VirtualFrame frame) {
        return frame.isObject(slot) && frame.getObject(slot) == null;
    }
}
