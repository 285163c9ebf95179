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

/** {@code +} */
abstract class AddNode extends BinaryNode {
    AddNode() {
        super(Operator.ADD);
    }

    @Specialization(rewriteOn = ArithmeticException.class)
    static long wholes(long a, long b) {
        return Arithmetic.exact(a + b);
    }

    @Specialization(replaces = "wholes")
    double numbers(double a, double b) {
        return Arithmetic.finite(Arithmetic.add(a, b), this);
    }

    @Specialization
    LocalDate dateAndDays(LocalDate date, double days) {
        return Dates.plusDays(date, days, this);
    }

    @Specialization(guards = {"hasDate(start)", "isNumber(days)"})
    Object datedAndDays(VirtualFrame frame, Object start, Object days) {
        return datedAndInterval(frame, start, days(days));
    }

    @Specialization(guards = "hasDate(start)")
    Object datedAndInterval(VirtualFrame frame, Object start, Interval interval) {
        return Dates.plus(start, interval, Environment.of(frame).zone(), this);
    }

    @Specialization(guards = "hasDate(start)")
    Object datedAndTime(VirtualFrame frame, Object start, LocalTime time) {
        ZoneId zone = Environment.of(frame).zone();
        return Dates.isDate(start)
                ? Dates.at(Dates.date(start, zone), time, zone, this)
                : Dates.plus(start, new Interval(time.toNanoOfDay() / 1e9, Interval.Unit.SECONDS), zone, this);
    }

    @Specialization(guards = {"isNumber(days)", "hasDate(start)"})
    Object daysAndDated(VirtualFrame frame, Object days, Object start) {
        return datedAndDays(frame, start, days);
    }

    @Specialization(guards = "hasDate(start)")
    Object intervalAndDated(VirtualFrame frame, Interval interval, Object start) {
        return datedAndInterval(frame, start, interval);
    }

    @Specialization(guards = "hasDate(start)")
    Object timeAndDated(VirtualFrame frame, LocalTime time, Object start) {
        return datedAndTime(frame, start, time);
    }

    @Fallback
    Object others(VirtualFrame frame, Object a, Object b) {
        return settle(frame, a, b);
    }
}
