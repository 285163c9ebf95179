package org.rubric.nodes.operator;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.rubric.nodes.Arithmetic;
import org.rubric.syntax.Operator;

/** The six comparisons. Numbers are compared here, unboxed; all other pairs by an {@link OrderNode}. */
abstract class CompareNode extends BinaryNode {
    CompareNode(Operator operator) {
        super(operator);
    }

    @Specialization
    boolean wholes(long a, long b) {
        return satisfiedBy(Long.compare(a, b));
    }

    @Specialization(replaces = "wholes")
    boolean numbers(double a, double b) {
        return satisfiedBy(Arithmetic.compare(a, b));
    }

    @Fallback
    boolean others(VirtualFrame frame, Object a, Object b, @Cached("create(operator)") OrderNode order) {
        return satisfiedBy(order.execute(frame, a, b));
    }

    private boolean satisfiedBy(int order) {
        if (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL) {
            return (order == 0) == (operator == Operator.EQUAL);
        } else if (order == 0) {
            return operator == Operator.LESS_OR_EQUAL || operator == Operator.GREATER_OR_EQUAL;
        }
        return (order < 0) == (operator == Operator.LESS || operator == Operator.LESS_OR_EQUAL);
    }
}
