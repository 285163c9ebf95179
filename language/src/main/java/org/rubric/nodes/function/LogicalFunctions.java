package org.rubric.nodes.function;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import java.util.stream.Stream;
import org.rubric.model.value.Blank;
import org.rubric.model.value.BlankMode;
import org.rubric.model.value.Kind;
import org.rubric.model.value.ListValue;
import org.rubric.model.value.Numbers;
import org.rubric.nodes.Blanks;
import org.rubric.nodes.ExpressionNode;
import org.rubric.nodes.operator.OrderNode;
import org.rubric.syntax.Operator;

/** The functions that choose, and those that test one value. */
public final class LogicalFunctions {
    private LogicalFunctions() {}

    /** {@code Not} */
    @NodeChild
    public abstract static class Not extends ExpressionNode {
        @Specialization
        static boolean flag(boolean condition) {
            return !condition;
        }
    }

    /** {@code IsBlank} */
    @NodeChild
    public abstract static class IsBlank extends ExpressionNode {
        @Specialization
        static boolean list(ListValue list) {
            return list.size() == 0;
        }

        @Fallback
        static boolean single(Object value) {
            return Blank.is(value);
        }
    }

    /** {@code IsNumber} */
    @NodeChild
    public abstract static class IsNumber extends ExpressionNode {
        @Specialization
        @TruffleBoundary
        static boolean text(String text) {
            return Numbers.isNumeric(text);
        }

        @Fallback
        static boolean other(Object value) {
            return Kind.of(value) == Kind.NUMBER;
        }
    }

    /** {@code If} */
    public static final class If extends ExpressionNode {
        @Child
        private ExpressionNode condition;

        @Child
        private ExpressionNode then;

        @Child
        private ExpressionNode otherwise;

        private final CountingConditionProfile profile = CountingConditionProfile.create();

        public If(ExpressionNode condition, ExpressionNode then, ExpressionNode otherwise) {
            this.condition = condition;
            this.then = then;
            this.otherwise = otherwise;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return profile.profile(condition.holds(frame)) ? then.execute(frame) : otherwise.execute(frame);
        }

        @Override
        public long executeLong(VirtualFrame frame) throws UnexpectedResultException {
            return profile.profile(condition.holds(frame)) ? then.executeLong(frame) : otherwise.executeLong(frame);
        }

        @Override
        public double executeDouble(VirtualFrame frame) throws UnexpectedResultException {
            return profile.profile(condition.holds(frame)) ? then.executeDouble(frame) : otherwise.executeDouble(frame);
        }
    }

    /** {@code Case}, whose arguments are the value, pairs of a match and its result, and the result for no match. */
    public static final class Case extends ExpressionNode {
        @Children
        private final ExpressionNode[] arguments;

        @Child
        private OrderNode equality = OrderNode.create(Operator.EQUAL);

        @CompilationFinal(dimensions = 1)
        private final CountingConditionProfile[] matches;

        private final BlankMode mode;

        public Case(ExpressionNode[] arguments, BlankMode mode) {
            this.arguments = arguments;
            this.mode = mode;
            this.matches = Stream.generate(CountingConditionProfile::create)
                    .limit(arguments.length / 2 - 1)
                    .toArray(CountingConditionProfile[]::new);
        }

        @Override
        @ExplodeLoop
        public Object execute(VirtualFrame frame) {
            Object value = arguments[0].execute(frame);
            for (int i = 0; i < matches.length; i++) {
                Object match = arguments[2 * i + 1].execute(frame);
                if (matches[i].profile(
                        equality.execute(frame, Blanks.beside(value, match, mode), Blanks.beside(match, value, mode))
                                == 0)) {
                    return arguments[2 * i + 2].execute(frame);
                }
            }
            return arguments[arguments.length - 1].execute(frame);
        }
    }

    /** {@code IfBlank}: the first of some values that is not blank, or else the last. */
    public static final class FirstPresent extends ExpressionNode {
        @Children
        private final ExpressionNode[] values;

        public FirstPresent(ExpressionNode[] values) {
            this.values = values;
        }

        @Override
        @ExplodeLoop
        public Object execute(VirtualFrame frame) {
            for (int i = 0; i < values.length - 1; i++) {
                Object value = values[i].execute(frame);
                if (!(value instanceof ListValue list ? IsBlank.list(list) : IsBlank.single(value))) {
                    return value;
                }
            }
            return values[values.length - 1].execute(frame);
        }
    }
}
