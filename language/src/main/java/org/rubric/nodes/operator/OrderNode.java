package org.rubric.nodes.operator;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.NeverDefault;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.dsl.TypeSystemReference;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import org.rubric.model.value.Kind;
import org.rubric.model.value.Temporals;
import org.rubric.nodes.Arithmetic;
import org.rubric.nodes.Dates;
import org.rubric.nodes.Environment;
import org.rubric.nodes.RubricTypes;
import org.rubric.syntax.Operator;

/**
 * Compares two values that are not blank, for operators and functions alike. The result is zero if they are equal, and
 * for kinds that have an order its sign tells which comes first.
 */
@TypeSystemReference(RubricTypes.class)
@ImportStatic(Dates.class)
@GenerateInline(false)
public abstract class OrderNode extends Node {
    private final Operator operator;
    final boolean equalityOnly;

    OrderNode(Operator operator) {
        this.operator = operator;
        this.equalityOnly = operator == Operator.EQUAL || operator == Operator.NOT_EQUAL;
    }

    /** A node for the pairs that this operator takes. */
    @NeverDefault
    public static OrderNode create(Operator operator) {
        return OrderNodeGen.create(operator);
    }

    public abstract int execute(VirtualFrame frame, Object a, Object b);

    @Specialization
    static int numbers(double a, double b) {
        return Arithmetic.compare(a, b);
    }

    @Specialization(guards = "equalityOnly")
    static int texts(String a, String b) {
        return a.equals(b) ? 0 : 1;
    }

    @Specialization(guards = "equalityOnly")
    static int flags(boolean a, boolean b) {
        return a == b ? 0 : 1;
    }

    @Specialization
    static int dates(LocalDate a, LocalDate b) {
        return a.compareTo(b);
    }

    @Specialization
    static int instants(Instant a, Instant b) {
        return a.compareTo(b);
    }

    @Specialization
    static int times(LocalTime a, LocalTime b) {
        return a.compareTo(b);
    }

    /** Unknown parts, or a date beside a datetime. */
    @Specialization(guards = {"hasDate(a)", "hasDate(b)"})
    static int dated(VirtualFrame frame, Object a, Object b) {
        return order(a, b, Environment.of(frame).zone());
    }

    private static int order(Object a, Object b, ZoneId zone) {
        return Dates.isDateTime(a) && Dates.isDateTime(b)
                ? instants(Dates.instant(a), Dates.instant(b))
                : dates(Dates.date(a, zone), Dates.date(b, zone));
    }

    /** Data with no design holds dates as text. A date there still equals the text that it was read from, and a text such as {@code 2024-05-02 08:00:00} is compared as a datetime. */
    @Fallback
    int others(VirtualFrame frame, Object a, Object b) {
        return withText(a, b, Environment.of(frame).zone());
    }

    @TruffleBoundary
    private int withText(Object a, Object b, ZoneId zone) {
        Object left = Dates.orSpaced(a, zone);
        Object right = Dates.orSpaced(b, zone);
        if (Dates.hasDate(left) && Dates.hasDate(right)) {
            return order(left, right, zone);
        } else if (equalityOnly && a instanceof String text && Kind.of(b).isTemporal()) {
            return b.equals(Temporals.parseIso(text, zone)) ? 0 : 1;
        } else if (equalityOnly && b instanceof String text && Kind.of(a).isTemporal()) {
            return a.equals(Temporals.parseIso(text, zone)) ? 0 : 1;
        }
        throw BinaryNode.mismatch(operator, a, b, this);
    }
}
