package org.rubric.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.UnexpectedResultException;

/**
 * The base class of each node that has one specialization that gives a {@code long} and another that gives a {@code double}.
 * The {@code executeDouble} that Truffle DSL 25.0.1 generates for such a node takes its first fraction for 0, if it has had only
 * whole numbers until then. The final method here keeps that one from being generated.
 */
public abstract class WholeOrDecimalNode extends ExpressionNode {
    @Override
    public final double executeDouble(VirtualFrame frame) throws UnexpectedResultException {
        return RubricTypesGen.expectDouble(execute(frame));
    }
}
