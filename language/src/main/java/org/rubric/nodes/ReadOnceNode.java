package org.rubric.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;

/** One of several reads of the same data. The first that is reached asks the host, and leaves the value in the frame for the others. */
public final class ReadOnceNode extends ExpressionNode {
    @Child
    private ExpressionNode read;

    private final int slot;

    public ReadOnceNode(ExpressionNode read, int slot) {
        this.read = read;
        this.slot = slot;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        if (!frame.isObject(slot) || frame.getObject(slot) != null) {
            return frame.getValue(slot);
        }
        Object value = read.execute(frame);
        // In a box, a number that is read on only one branch would be allocated where the branches meet.
        if (value instanceof Double number) {
            frame.setDouble(slot, number);
        } else if (value instanceof Long whole) {
            frame.setLong(slot, whole);
        } else {
            frame.setObject(slot, value);
        }
        return value;
    }
}
