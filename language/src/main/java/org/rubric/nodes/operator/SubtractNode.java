package org.rubric.nodes.operator;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import org.rubric.model.value.Interval;
import org.rubric.nodes.Arithmetic;
import org.rubric.nodes.Dates;
import org.rubric.nodes.Environment;
import org.rubric.syntax.Operator;

/** {@code -} */
abstract class SubtractNode extends BinaryNode {
    SubtractNode() {
        super(Operator.SUBTRACT);
    }

    @Specialization(rewriteOn = ArithmeticException.class)
    static long wholes(long a, long b) {
        return Arithmetic.exact(a - b);
    }

    @Specialization(replaces = "wholes")
    double numbers(double a, double b) {
        return Arithmetic.finite(Arithmetic.add(a, -b), this);
    }

    @Specialization
    static long dates(LocalDate end, LocalDate start) {
        return end.toEpochDay() - start.toEpochDay();
    }

    @Specialization(guards = {"isDateTime(end)", "isDateTime(start)"})
    static double dateTimes(Object end, Object start) {
        return Dates.daysBetween(Dates.instant(start), Dates.instant(end));
    }

    @Specialization(guards = {"hasDate(end)", "hasDate(start)", "isDate(end) || isDate(start)"})
    static long asDates(VirtualFrame frame, Object end, Object start) {
        ZoneId zone = Environment.of(frame).zone();
        return dates(Dates.date(end, zone), Dates.date(start, zone));
    }

    @Specialization
    static double times(LocalTime end, LocalTime start) {
        return (end.toNanoOfDay() - start.toNanoOfDay()) / 60e9;
    }

    @Specialization(guards = {"hasDate(start)", "isNumber(days)"})
    Object datedAndDays(VirtualFrame frame, Object start, Object days) {
        return datedAndInterval(frame, start, days(days));
    }

    @Specialization(guards = "hasDate(start)")
    Object datedAndInterval(VirtualFrame frame, Object start, Interval interval) {
        return Dates.plus(start, interval.negated(), Environment.of(frame).zone(), this);
    }

    @Fallback
    Object others(VirtualFrame frame, Object a, Object b) {
        return settle(frame, a, b);
    }
}
