package org.rubric.nodes.operand;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.time.LocalDate;
import java.time.ZoneId;
import org.rubric.model.value.Blank;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.model.value.ListValue;
import org.rubric.model.value.Temporals;
import org.rubric.nodes.BlankResult;
import org.rubric.nodes.Dates;
import org.rubric.nodes.Environment;
import org.rubric.nodes.EvaluationException;
import org.rubric.nodes.ExpressionNode;
import org.rubric.nodes.MixedResultNode;
import org.rubric.nodes.Texts;

/** The nodes that convert an operand for its {@link Use}, and decide what it becomes if it is blank. */
public final class Operands {
    private Operands() {}

    /** The base class of these nodes. */
    @NodeChild(value = "value", type = ExpressionNode.class)
    public abstract static class OperandNode extends MixedResultNode {
        final Use use;

        OperandNode(Use use) {
            this.use = use;
        }

        abstract ExpressionNode getValue();

        final EvaluationException mismatch(Object value) {
            return use.mismatch(value, getValue());
        }
    }

    /** A number. */
    public abstract static class AsNumber extends OperandNode {
        AsNumber(Use use) {
            super(use);
        }

        @Specialization
        static long whole(long value) {
            return value;
        }

        @Specialization(replaces = "whole")
        static double number(double value) {
            return value;
        }

        /** Not declared a long, or the code generated for doubles would leave it out, and deoptimize at every blank. */
        @Specialization
        Object blank(Blank value) {
            return use.standIn();
        }

        @Fallback
        Object other(Object value) {
            throw mismatch(value);
        }
    }

    /** True or false. */
    public abstract static class AsBoolean extends OperandNode {
        AsBoolean(Use use) {
            super(use);
        }

        @Specialization
        static boolean flag(boolean value) {
            return value;
        }

        @Specialization
        boolean blank(Blank value) {
            return (boolean) use.standIn();
        }

        @Fallback
        boolean other(Object value) {
            throw mismatch(value);
        }
    }

    /** The text of any single value. */
    public abstract static class AsText extends OperandNode {
        AsText(Use use) {
            super(use);
        }

        @Specialization
        static String text(String value) {
            return value;
        }

        @Specialization
        String blank(Blank value) {
            return Texts.of(use.standIn());
        }

        @Fallback
        String other(Object value) {
            Kind kind = Kind.of(value);
            if (kind == Kind.LIST || kind == Kind.UNKNOWN) {
                throw mismatch(value);
            }
            return Texts.of(value);
        }
    }

    /** A date, from a date or a datetime. */
    public abstract static class AsDate extends OperandNode {
        AsDate(Use use) {
            super(use);
        }

        @Specialization
        static LocalDate date(LocalDate value) {
            return value;
        }

        @Specialization
        Object blank(Blank value) {
            return use.standIn();
        }

        @Fallback
        LocalDate other(VirtualFrame frame, Object value) {
            ZoneId zone = Environment.of(frame).zone();
            Object dated = Dates.orSpaced(value, zone);
            if (!Dates.hasDate(dated)) {
                throw mismatch(value);
            }
            return Dates.date(dated, zone);
        }
    }

    /** A date or a datetime, which may be written as text. */
    public abstract static class AsDated extends OperandNode {
        AsDated(Use use) {
            super(use);
        }

        @Specialization
        Object text(VirtualFrame frame, String text) {
            if (text.isEmpty()) {
                throw BlankResult.INSTANCE;
            }
            return parse(text, Environment.of(frame).zone());
        }

        @Fallback
        Object other(Object value) {
            if (value == Blank.BLANK) {
                throw BlankResult.INSTANCE;
            } else if (!Dates.hasDate(value)) {
                throw mismatch(value);
            }
            return value;
        }

        @TruffleBoundary
        private Object parse(String text, ZoneId zone) {
            Object dated = Temporals.parseDated(text, zone);
            if (dated == null) {
                throw EvaluationException.at(
                        getValue(),
                        "the text " + InvalidValueException.quote(text) + " is not a date such as 2024-01-31");
            }
            return dated;
        }
    }

    /** A single value, which alone among operands may be blank. */
    public abstract static class AsSought extends OperandNode {
        AsSought(Use use) {
            super(use);
        }

        @Specialization
        Object value(Object value) {
            if (value instanceof ListValue) {
                throw mismatch(value);
            }
            return value;
        }
    }

    /** Any value that the parameter takes, as it is. */
    public abstract static class AsIs extends OperandNode {
        final boolean takesText;
        final boolean takesDates;

        AsIs(Use use) {
            super(use);
            this.takesText = use.param().takes(Kind.TEXT);
            this.takesDates = use.param().takes(Kind.DATE);
        }

        @Specialization(guards = "takesText")
        static String text(String text) {
            return text;
        }

        @Specialization(guards = "takesDates")
        static LocalDate date(LocalDate date) {
            return date;
        }

        @Specialization
        Object blank(Blank value) {
            return use.standIn();
        }

        @Specialization(guards = "!takesText")
        Object spacedDateTime(VirtualFrame frame, String text) {
            return other(Dates.orSpaced(text, Environment.of(frame).zone()));
        }

        @Fallback
        Object other(Object value) {
            Kind kind = Kind.of(value);
            if (kind == Kind.LIST ? !use.param().takesLists() : !use.param().takes(kind)) {
                throw mismatch(value);
            }
            return value;
        }
    }
}
