package org.rubric.nodes.operator;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Operations;
import org.rubric.model.value.Interval;
import org.rubric.model.value.Kind;
import org.rubric.nodes.Dates;
import org.rubric.nodes.EvaluationException;
import org.rubric.nodes.ExpressionNode;
import org.rubric.syntax.Operator;

/** An operator with two operands, neither of them blank. In a {@link ChainNode} it has no children, and is given its operands. */
@NodeChild(value = "left", type = ExpressionNode.class)
@NodeChild(value = "right", type = ExpressionNode.class)
@ImportStatic(Dates.class)
public abstract class BinaryNode extends ExpressionNode {
    final Operator operator;

    BinaryNode(Operator operator) {
        this.operator = operator;
    }

    /** The node for an arithmetic operator or a comparison. */
    public static BinaryNode of(Operator operator, @Nullable ExpressionNode left, @Nullable ExpressionNode right) {
        return switch (operator) {
            case ADD -> AddNodeGen.create(left, right);
            case SUBTRACT -> SubtractNodeGen.create(left, right);
            case MULTIPLY -> ProductsFactory.MultiplyNodeGen.create(left, right);
            case DIVIDE -> ProductsFactory.DivideNodeGen.create(left, right);
            case REMAINDER -> ProductsFactory.RemainderNodeGen.create(left, right);
            case POWER -> ProductsFactory.PowerNodeGen.create(left, right);
            case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
                CompareNodeGen.create(operator, left, right);
            case AND, OR, CONCAT -> throw new IllegalArgumentException(operator + " takes any number of operands");
        };
    }

    abstract Object executeWith(VirtualFrame frame, Object left, Object right);

    /**
     * Beside an {@code Object}, a number is taken by this guard and not as a {@code double}. There the generated fallback
     * overlooks the implicit cast, and would refuse a fraction at a node that had seen only whole numbers.
     */
    static boolean isNumber(Object value) {
        return value instanceof Long || value instanceof Double;
    }

    static Interval days(Object number) {
        return new Interval(number instanceof Long whole ? (double) whole : (double) number, Interval.Unit.DAYS);
    }

    final EvaluationException mismatch(Object left, Object right) {
        return mismatch(operator, left, right, this);
    }

    @TruffleBoundary
    static EvaluationException mismatch(Operator operator, Object left, Object right, Node node) {
        return EvaluationException.at(
                node,
                Operations.mismatch(
                        operator, Kind.of(left).phrase(), Kind.of(right).phrase()));
    }
}
