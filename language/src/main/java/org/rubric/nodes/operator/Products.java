package org.rubric.nodes.operator;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.rubric.model.value.Numbers;
import org.rubric.nodes.Arithmetic;
import org.rubric.nodes.ExpressionNode;
import org.rubric.nodes.MixedResultNode;
import org.rubric.syntax.Operator;

/** The operators that take numbers only. */
public final class Products {
    private static final String BY_ZERO = "cannot divide by zero";

    private Products() {}

    /** {@code *} */
    abstract static class Multiply extends BinaryNode {
        Multiply() {
            super(Operator.MULTIPLY);
        }

        @Specialization(rewriteOn = ArithmeticException.class)
        static long wholes(long a, long b) {
            return Arithmetic.exact(Math.multiplyExact(a, b));
        }

        @Specialization(replaces = "wholes")
        double numbers(double a, double b) {
            return Arithmetic.finite(a * b, this);
        }

        @Fallback
        Object others(VirtualFrame frame, Object a, Object b) {
            return settle(frame, a, b);
        }
    }

    /** {@code /} */
    abstract static class Divide extends BinaryNode {
        Divide() {
            super(Operator.DIVIDE);
        }

        @Specialization
        double numbers(double a, double b) {
            double quotient = a / b;
            if (Math.abs(quotient) <= Double.MAX_VALUE) {
                return quotient;
            }
            throw error(b == 0 ? BY_ZERO : Arithmetic.TOO_LARGE);
        }

        @Fallback
        Object others(VirtualFrame frame, Object a, Object b) {
            return settle(frame, a, b);
        }
    }

    /** {@code %} */
    abstract static class Remainder extends BinaryNode {
        Remainder() {
            super(Operator.REMAINDER);
        }

        @Specialization(guards = "b != 0")
        static long wholes(long a, long b) {
            return a % b;
        }

        @Specialization(replaces = "wholes")
        double numbers(double a, double b) {
            if (b == 0) {
                throw error(BY_ZERO);
            }
            return Arithmetic.remainder(a, b);
        }

        @Fallback
        Object others(VirtualFrame frame, Object a, Object b) {
            return settle(frame, a, b);
        }
    }

    /** {@code ^} */
    abstract static class Power extends BinaryNode {
        Power() {
            super(Operator.POWER);
        }

        @Specialization
        double numbers(double base, double exponent) {
            double power = !Numbers.isWhole(exponent) && base < 0 ? Arithmetic.significant(exponent) : exponent;
            if (power < 0 && base == 0) {
                throw error(BY_ZERO);
            } else if (power != Math.rint(power) && base < 0) {
                throw error("a negative number has no root");
            }
            return Arithmetic.finite(power == 2 ? base * base : raise(base, power), this);
        }

        /** StrictMath gives the same bits interpreted and compiled, and on every machine. */
        @TruffleBoundary
        private static double raise(double base, double exponent) {
            return StrictMath.pow(base, exponent);
        }

        @Fallback
        Object others(VirtualFrame frame, Object a, Object b) {
            return settle(frame, a, b);
        }
    }

    /** A leading minus. */
    @NodeChild(type = ExpressionNode.class)
    public abstract static class Negate extends MixedResultNode {
        @Specialization
        static long whole(long number) {
            return -number;
        }

        @Specialization(replaces = "whole")
        static double number(double number) {
            return -number;
        }
    }
}
