package org.rubric.nodes.operator;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.NodeField;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Operations;
import org.rubric.model.value.BlankMode;
import org.rubric.model.value.Interval;
import org.rubric.model.value.Kind;
import org.rubric.nodes.Blanks;
import org.rubric.nodes.Dates;
import org.rubric.nodes.Environment;
import org.rubric.nodes.EvaluationException;
import org.rubric.nodes.ExpressionNode;
import org.rubric.nodes.MixedResultNode;
import org.rubric.syntax.Operator;

/** An operator with two operands. In a {@link ChainNode} it has no children, and is given its operands. */
@NodeChild(value = "left", type = ExpressionNode.class)
@NodeChild(value = "right", type = ExpressionNode.class)
@NodeField(name = "mode", type = BlankMode.class)
@ImportStatic(Dates.class)
public abstract class BinaryNode extends MixedResultNode {
    final Operator operator;

    /** The same operator, for operands that this one has had to settle first. */
    @Child
    private @Nullable BinaryNode settled;

    BinaryNode(Operator operator) {
        this.operator = operator;
    }

    /** The node for an arithmetic operator or a comparison. */
    public static BinaryNode of(
            Operator operator, @Nullable ExpressionNode left, @Nullable ExpressionNode right, BlankMode mode) {
        return switch (operator) {
            case ADD -> AddNodeGen.create(left, right, mode);
            case SUBTRACT -> SubtractNodeGen.create(left, right, mode);
            case MULTIPLY -> ProductsFactory.MultiplyNodeGen.create(left, right, mode);
            case DIVIDE -> ProductsFactory.DivideNodeGen.create(left, right, mode);
            case REMAINDER -> ProductsFactory.RemainderNodeGen.create(left, right, mode);
            case POWER -> ProductsFactory.PowerNodeGen.create(left, right, mode);
            case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
                CompareNodeGen.create(operator, left, right, mode);
            case AND, OR, CONCAT -> throw new IllegalArgumentException(operator + " takes any number of operands");
        };
    }

    abstract Object executeWith(VirtualFrame frame, Object left, Object right);

    abstract BlankMode getMode();

    /**
     * The result for operands that no specialization takes as they are. A blank of unknown type takes the type of the other
     * side, and a text such as {@code 2024-05-02 08:00:00} counts as a datetime. Any other pair is an error.
     */
    final Object settle(VirtualFrame frame, Object a, Object b) {
        Object left = Blanks.beside(a, b, getMode());
        Object right = Blanks.beside(b, left, getMode());
        if (!operator.compares()) {
            left = Dates.orSpaced(left, Environment.of(frame).zone());
            right = Dates.orSpaced(right, Environment.of(frame).zone());
        }
        if (isSame(left, a) && isSame(right, b)) {
            throw mismatch(a, b);
        }
        if (settled == null) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            settled = insert(of(operator, null, null, getMode()));
        }
        return settled.executeWith(frame, left, right);
    }

    /** Settling changes the kind of a value or nothing at all. */
    private static boolean isSame(Object settled, Object given) {
        return settled.getClass() == given.getClass();
    }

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
