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
        return operator.holdsFor(Long.compare(a, b));
    }

    @Specialization(replaces = "wholes")
    boolean numbers(double a, double b) {
        return operator.holdsFor(Arithmetic.compare(a, b));
    }

    @Fallback
    boolean others(VirtualFrame frame, Object a, Object b, @Cached("create(operator)") OrderNode order) {
        return operator.holdsFor(order.execute(frame, a, b));
    }
}
