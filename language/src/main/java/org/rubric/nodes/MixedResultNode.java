package org.rubric.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.UnexpectedResultException;

/**
 * The base class of a node with one specialization that gives a {@code double} and another that gives some other type. The
 * {@code executeDouble} that Truffle DSL 25.0.1 generates for such a node takes its first fraction for 0, if only the other
 * specialization has run until then. The final method here keeps that one from being generated.
 */
public abstract class MixedResultNode extends ExpressionNode {
    @Override
    public final double executeDouble(VirtualFrame frame) throws UnexpectedResultException {
        return RubricTypesGen.expectDouble(execute(frame));
    }
}
