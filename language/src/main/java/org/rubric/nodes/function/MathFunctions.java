package org.rubric.nodes.function;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import org.rubric.model.value.Blank;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.model.value.Numbers;
import org.rubric.nodes.Arithmetic;
import org.rubric.nodes.ExpressionNode;
import org.rubric.nodes.MixedResultNode;

/** The functions on one number. */
public final class MathFunctions {
    private MathFunctions() {}

    /** {@code Abs} */
    @NodeChild(type = ExpressionNode.class)
    public abstract static class Abs extends MixedResultNode {
        @Specialization
        static long whole(long number) {
            return Math.abs(number);
        }

        @Specialization(replaces = "whole")
        static double number(double number) {
            return Math.abs(number);
        }
    }

    /** {@code Ceiling} */
    @NodeChild
    public abstract static class Ceiling extends ExpressionNode {
        @Specialization
        static double number(double number) {
            return Math.ceil(Arithmetic.significant(number));
        }
    }

    /** {@code Floor} */
    @NodeChild
    public abstract static class Floor extends ExpressionNode {
        @Specialization
        static double number(double number) {
            return Math.floor(Arithmetic.significant(number));
        }
    }

    /** {@code Round} */
    @NodeChild
    @NodeChild
    public abstract static class Round extends ExpressionNode {
        @Specialization
        double number(double number, double places) {
            long kept = Arithmetic.whole(places);
            double rounded = Arithmetic.round(number, kept);
            // Only rounding before the point can carry a number past the largest.
            return kept < 0 ? Arithmetic.finite(rounded, this) : rounded;
        }
    }

    /** {@code Sqrt} */
    @NodeChild
    public abstract static class Sqrt extends ExpressionNode {
        @Specialization
        double number(double number) {
            if (number < 0) {
                throw error("a negative number has no square root");
            }
            return Math.sqrt(number);
        }
    }

    /** {@code Value} */
    @NodeChild(type = ExpressionNode.class)
    public abstract static class ValueOf extends MixedResultNode {
        @Specialization
        static double number(double number) {
            return number;
        }

        @Specialization
        static Blank blank(Blank blank) {
            return blank;
        }

        @Specialization
        @TruffleBoundary
        Object text(String text) {
            try {
                return text.isEmpty() ? Blank.BLANK : Numbers.parse(text);
            } catch (InvalidValueException e) {
                throw error(e.getMessage());
            }
        }

        @Fallback
        @TruffleBoundary
        Object other(Object value) {
            throw error("Value needs text or a number, but this is "
                    + Kind.of(value).phrase());
        }
    }
}
