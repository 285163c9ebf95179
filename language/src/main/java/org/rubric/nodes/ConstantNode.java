package org.rubric.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.UnexpectedResultException;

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

    /** The inherited methods would make a second virtual call, which the interpreter pays for at every constant. */
    @Override
    public long executeLong(VirtualFrame frame) throws UnexpectedResultException {
        return RubricTypesGen.expectLong(value);
    }

    @Override
    public double executeDouble(VirtualFrame frame) throws UnexpectedResultException {
        return RubricTypesGen.expectDouble(value);
    }
}
