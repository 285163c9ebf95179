package org.rubric.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The syntax tree of an expression, with its defines written out. */
public sealed interface Expr {
    Span span();

    default List<Expr> operands() {
        return List.of();
    }

    /** A number, as its digits. */
    record NumberLiteral(String digits, Span span) implements Expr {}

    /** A text, without its quotes. */
    record TextLiteral(String text, Span span) implements Expr {}

    /** {@code true} or {@code false}. */
    record BooleanLiteral(boolean value, Span span) implements Expr {}

    /** A bare date or datetime with unknown parts. */
    record DateLiteral(String text, Span span) implements Expr {}

    /** A leading minus. */
    record Negation(Expr operand, Span span) implements Expr {
        @Override
        public List<Expr> operands() {
            return List.of(operand);
        }
    }

    /** A call of a function, named as it was written. */
    record Call(String name, Span nameSpan, List<Expr> arguments, Span span) implements Expr {
        @Override
        public List<Expr> operands() {
            return arguments;
        }
    }

    /** Operands joined from the left by operators of one precedence. However long, it is one level deep. */
    record Chain(List<Expr> operands, List<Operator> operators, Span span) implements Expr {}

    /** A list in square brackets, which only signals have. */
    record ListLiteral(List<Expr> operands, Span span) implements Expr {}

    /** A name or a path. */
    record Reference(Sigil sigil, List<Segment> segments, Span span) implements Expr {}

    /** What stands in for text that could not be parsed. */
    record Invalid(Span span) implements Expr {}

    /** The sign before a path. */
    enum Sigil {
        NONE,
        DOLLAR,
        AT
    }

    /**
     * One step of a path.
     *
     * @param linked whether it follows a slash, and so names a linked form
     */
    record Segment(String name, @Nullable Index index, boolean linked, Span span) {}

    /** What stands in square brackets. */
    sealed interface Index {
        /** {@code [2]} */
        record Sequence(int number) implements Index {}

        /** {@code [-1]} or {@code [+1]} */
        record Neighbour(int direction) implements Index {}

        /** {@code [*]} */
        record All() implements Index {}
    }
}
