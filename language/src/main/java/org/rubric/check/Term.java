package org.rubric.check;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Codelist;
import org.rubric.model.value.Blank;
import org.rubric.model.value.Kind;
import org.rubric.model.value.PartialDate;
import org.rubric.model.value.PartialDateTime;
import org.rubric.syntax.Operator;
import org.rubric.syntax.Span;

/** The typed tree of an expression. Every dialect is checked into these, and nodes are built from nothing else. */
public sealed interface Term {
    Type type();

    Span span();

    default List<Term> operands() {
        return List.of();
    }

    /**
     * What it is, apart from its operands and its place. Terms with equal heads and equivalent operands have the same
     * value.
     */
    default Object head() {
        return this;
    }

    /** Visits this term and all below it. */
    default void visit(Consumer<Term> visitor) {
        visitor.accept(this);
        for (Term operand : operands()) {
            operand.visit(visitor);
        }
    }

    /** A value that is known at check time. */
    record Constant(Object value, Type type, Span span) implements Term {
        public static Constant of(Object value, Span span) {
            boolean partial = value instanceof PartialDate || value instanceof PartialDateTime;
            return new Constant(
                    value, value == Blank.BLANK ? Type.UNKNOWN : new Type(Kind.of(value), false, partial), span);
        }

        @Override
        public Object head() {
            return List.of(value, type);
        }

        /** What stands in for an expression that has an error, and causes no further one. */
        public static Constant invalid(Span span) {
            return of(Blank.BLANK, span);
        }
    }

    /** A leading minus. */
    record Negation(Term operand, Type type, Span span) implements Term {
        @Override
        public List<Term> operands() {
            return List.of(operand);
        }

        @Override
        public Object head() {
            return Operator.SUBTRACT;
        }
    }

    /** Operands joined from the left by operators of one precedence. */
    record Chain(List<Term> operands, List<Operator> operators, Type type, Span span) implements Term {
        @Override
        public Object head() {
            return operators;
        }
    }

    /** A call with the arguments that were written, and then any that the language supplies. */
    record Call(Builtin function, List<Term> operands, Type type, Span span) implements Term {
        @Override
        public Object head() {
            return function;
        }
    }

    /** The first of some zone names that is not blank, or else the study's zone. */
    record Zone(List<Term> operands, Span span) implements Term {
        @Override
        public Type type() {
            return Type.UNKNOWN;
        }

        @Override
        public Object head() {
            return Param.ZONE;
        }
    }

    /** An operation that only one dialect has, and that only its builder knows. */
    non-sealed interface OfDialect extends Term {}

    /** A read of data. Each domain has its own kinds. */
    non-sealed interface Reference extends Term {
        /** The codelist whose codes it reads, if it reads an item that has one. */
        default @Nullable Codelist codelist() {
            return null;
        }

        /** Whether it reads the subject's status. */
        default boolean isStatus() {
            return false;
        }

        /** Whether it reads the status of a form. */
        default boolean isFormStatus() {
            return false;
        }
    }
}
