package org.rubric.nodes.operator;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.time.LocalDate;
import org.rubric.model.value.Blank;
import org.rubric.nodes.Arithmetic;
import org.rubric.syntax.Operator;

/** The six comparisons. The commonest pairs are compared here, and all others by an {@link OrderNode}. */
abstract class CompareNode extends BinaryNode {
    final boolean isEquality;

    CompareNode(Operator operator) {
        super(operator);
        this.isEquality = operator == Operator.EQUAL || operator == Operator.NOT_EQUAL;
    }

    @Specialization
    boolean wholes(long a, long b) {
        return operator.holdsFor(Long.compare(a, b));
    }

    @Specialization(replaces = "wholes")
    boolean numbers(double a, double b) {
        return Arithmetic.holds(operator, a, b);
    }

    @Specialization(guards = "isEquality")
    boolean texts(String a, String b) {
        return operator.holdsFor(OrderNode.texts(a, b));
    }

    @Specialization
    boolean dates(LocalDate a, LocalDate b) {
        return operator.holdsFor(OrderNode.dates(a, b));
    }

    @Specialization(guards = "hasBlank(a, b)")
    boolean blank(VirtualFrame frame, Object a, Object b) {
        return (boolean) settle(frame, a, b);
    }

    static boolean hasBlank(Object a, Object b) {
        return a == Blank.BLANK || b == Blank.BLANK;
    }

    @Fallback
    boolean others(VirtualFrame frame, Object a, Object b, @Cached("create(operator)") OrderNode order) {
        return operator.holdsFor(order.execute(frame, a, b));
    }
}
