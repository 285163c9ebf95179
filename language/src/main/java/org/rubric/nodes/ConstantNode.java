package org.rubric.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;

/** A value that is known when the rule is built. */
public final class ConstantNode extends ExpressionNode {
    private final Object value;

    public ConstantNode(Object value) {
        this.value = value;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return value;
    }
}
