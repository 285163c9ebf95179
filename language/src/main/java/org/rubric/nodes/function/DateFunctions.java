package org.rubric.nodes.function;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Bind;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Set;
import org.rubric.check.Builtin;
import org.rubric.check.Operations;
import org.rubric.check.Param;
import org.rubric.model.value.Blank;
import org.rubric.model.value.Interval;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.model.value.ListValue;
import org.rubric.model.value.Numbers;
import org.rubric.model.value.PartialDate;
import org.rubric.model.value.PartialDateTime;
import org.rubric.model.value.Temporals;
import org.rubric.model.value.WorkingDays;
import org.rubric.nodes.Arithmetic;
import org.rubric.nodes.Dates;
import org.rubric.nodes.Environment;
import org.rubric.nodes.EvaluationException;
import org.rubric.nodes.ExpressionNode;
import org.rubric.nodes.operator.OrderNode;
import org.rubric.syntax.Operator;

/** The functions that make dates, times and intervals, and take them apart. */
public final class DateFunctions {
    private static final int DAY_SECONDS = 86_400;

    private DateFunctions() {}

    /** {@code Date} */
    @NodeChild
    @NodeChild
    @NodeChild
    public abstract static class DateOf extends ExpressionNode {
        @Specialization
        @TruffleBoundary
        LocalDate parts(double year, double month, double day) {
            YearMonth rolled = Dates.ofMonths(12.0 * Arithmetic.whole(year) + Arithmetic.whole(month) - 1, this);
            return Dates.plusDays(rolled.atDay(1), Arithmetic.whole(day) - 1.0, this);
        }
    }

    /** {@code Time} */
    @NodeChild
    @NodeChild
    @NodeChild
    public abstract static class TimeOf extends ExpressionNode {
        @Specialization
        @TruffleBoundary
        static LocalTime parts(double hour, double minute, double second) {
            long seconds = Arithmetic.whole(hour) % DAY_SECONDS * 3600
                    + Arithmetic.whole(minute) % DAY_SECONDS * 60
                    + Arithmetic.whole(second) % DAY_SECONDS;
            return LocalTime.ofSecondOfDay(Math.floorMod(seconds, DAY_SECONDS));
        }
    }

    /** {@code Now}. It is the same instant in every zone: the checker passes the zone on to whatever takes the instant apart. */
    @NodeChild
    public abstract static class Now extends ExpressionNode {
        @Specialization
        static Instant now(VirtualFrame frame, ZoneId zone) {
            return Environment.of(frame).now();
        }
    }

    /** {@code DateValue} */
    @NodeChild
    @NodeChild
    public abstract static class DateValue extends ExpressionNode {
        @Specialization
        LocalDate dated(Object value, ZoneId zone) {
            return Dates.inRange(Dates.date(value, zone), this);
        }
    }

    /** {@code SiteDateTime} and {@code StartOfDay} */
    @NodeChild
    @NodeChild
    @NodeChild
    public abstract static class AtTime extends ExpressionNode {
        @Specialization
        Instant dated(Object value, LocalTime time, ZoneId zone) {
            return Dates.at(Dates.date(value, zone), time, zone, this);
        }
    }

    /** {@code Year}, {@code Month}, {@code Day} and {@code Weekday} */
    @NodeChild
    public abstract static class DatePart extends ExpressionNode {
        private final Builtin part;

        DatePart(Builtin part) {
            this.part = part;
        }

        @Specialization
        long date(LocalDate date) {
            if (part == Builtin.WEEKDAY) {
                return Math.floorMod(date.toEpochDay() + 4, 7) + 1L;
            }
            return part == Builtin.YEAR
                    ? date.getYear()
                    : part == Builtin.MONTH ? date.getMonthValue() : date.getDayOfMonth();
        }
    }

    /** {@code Hour}, {@code Minute} and {@code Second} */
    @NodeChild
    @NodeChild
    public abstract static class TimePart extends ExpressionNode {
        private final Builtin part;

        TimePart(Builtin part) {
            this.part = part;
        }

        @Specialization
        long time(LocalTime time, ZoneId zone) {
            return part == Builtin.HOUR ? time.getHour() : part == Builtin.MINUTE ? time.getMinute() : time.getSecond();
        }

        @Fallback
        @TruffleBoundary
        long dateTime(Object value, Object zone) {
            return time(LocalTime.ofInstant(Dates.instant(value), (ZoneId) zone), (ZoneId) zone);
        }
    }

    /** {@code Days} and the functions like it */
    @NodeChild
    public abstract static class IntervalOf extends ExpressionNode {
        /** What a count of milliseconds can hold, as it must when the interval goes to a host. */
        private static final double LONGEST_SECONDS = 9e15;

        private final Interval.Unit unit;

        IntervalOf(Interval.Unit unit) {
            this.unit = unit;
        }

        @Specialization
        Interval count(double count) {
            Interval interval = new Interval(Arithmetic.significant(count), unit);
            if (interval.isCalendar() && !Numbers.isWhole(interval.months())) {
                throw error("an interval of months or years must come to whole months");
            } else if (Math.abs(interval.seconds()) > LONGEST_SECONDS) {
                throw error("this interval is too long");
            }
            return interval;
        }
    }

    /** {@code InWindow} */
    @NodeChild(value = "arguments", type = ExpressionNode[].class)
    public abstract static class InWindow extends ExpressionNode {
        @Child
        private OrderNode order = OrderNode.create(Operator.LESS);

        @Specialization
        static boolean times(
                LocalTime value,
                LocalTime reference,
                Interval from,
                Interval to,
                boolean excludeFrom,
                boolean excludeTo,
                @Bind Node node) {
            if (from.isCalendar() || to.isCalendar()) {
                throw EvaluationException.at(node, "a window between times cannot be in months or years");
            }
            double seconds = (value.toNanoOfDay() - reference.toNanoOfDay()) / 1e9;
            return within(
                    Arithmetic.compare(seconds, from.seconds()),
                    Arithmetic.compare(seconds, to.seconds()),
                    excludeFrom,
                    excludeTo);
        }

        @Specialization(guards = "!areTimes(value, reference)")
        boolean dated(
                VirtualFrame frame,
                Object value,
                Object reference,
                Interval from,
                Interval to,
                boolean excludeFrom,
                boolean excludeTo) {
            if (!Dates.hasDate(value) || !Dates.hasDate(reference)) {
                throw mismatch(value, reference);
            }
            ZoneId zone = Environment.of(frame).zone();
            return within(
                    order(frame, value, reference, from, zone),
                    order(frame, value, reference, to, zone),
                    excludeFrom,
                    excludeTo);
        }

        /** Dates are whole days apart, so a bound that falls within a day must not be cut to that day. */
        private int order(VirtualFrame frame, Object value, Object reference, Interval offset, ZoneId zone) {
            if (Dates.isDate(reference) && !offset.isCalendar()) {
                long days = Dates.date(value, zone).toEpochDay()
                        - Dates.date(reference, zone).toEpochDay();
                return Arithmetic.compare((double) days * DAY_SECONDS, offset.seconds());
            }
            return order.execute(frame, value, Dates.plus(reference, offset, zone, this));
        }

        static boolean areTimes(Object value, Object reference) {
            return value instanceof LocalTime && reference instanceof LocalTime;
        }

        private static boolean within(int toStart, int toEnd, boolean excludeFrom, boolean excludeTo) {
            return (excludeFrom ? toStart > 0 : toStart >= 0) && (excludeTo ? toEnd < 0 : toEnd <= 0);
        }

        @TruffleBoundary
        private EvaluationException mismatch(Object value, Object reference) {
            return error(Operations.mismatch(
                    Operator.EQUAL, Kind.of(value).phrase(), Kind.of(reference).phrase()));
        }
    }

    /** {@code Workday}, whose second argument is a number, and {@code NetWorkdays}, whose second is a date. */
    @NodeChild(value = "arguments", type = ExpressionNode[].class)
    public abstract static class Workdays extends ExpressionNode {
        @Specialization
        LocalDate after(VirtualFrame frame, LocalDate start, double days, double weekend, String holidays) {
            return Dates.ofEpochDay(
                    (double) count(calendar(Environment.of(frame), weekend, holidays), start, Arithmetic.whole(days)),
                    this);
        }

        @Specialization
        long between(VirtualFrame frame, LocalDate start, LocalDate end, double weekend, String holidays) {
            return count(calendar(Environment.of(frame), weekend, holidays), start, end);
        }

        @TruffleBoundary
        private static long count(WorkingDays calendar, LocalDate start, long days) {
            return calendar.after(start, days);
        }

        @TruffleBoundary
        private static long count(WorkingDays calendar, LocalDate start, LocalDate end) {
            return calendar.between(start, end);
        }

        @TruffleBoundary
        private WorkingDays calendar(Environment environment, double weekend, String name) {
            Set<LocalDate> holidays =
                    name.isEmpty() ? Set.of() : environment.holidays().get(name);
            if (holidays == null) {
                throw error("there is no list of holidays named " + InvalidValueException.quote(name));
            }
            try {
                return WorkingDays.of(Arithmetic.whole(weekend), holidays);
            } catch (InvalidValueException e) {
                throw error(e.getMessage());
            }
        }
    }

    /** {@code MinDate} and the functions like it, which map over a list and leave its blanks. */
    @NodeChild
    @NodeChild
    public abstract static class Bound extends ExpressionNode {
        private final Builtin function;
        private final boolean latest;
        final boolean withTime;

        Bound(Builtin function) {
            this.function = function;
            this.latest = function == Builtin.MAX_DATE || function == Builtin.MAX_DATE_TIME;
            this.withTime = function == Builtin.MIN_DATE_TIME || function == Builtin.MAX_DATE_TIME;
        }

        @Specialization(guards = "!withTime")
        static LocalDate date(LocalDate date, ZoneId zone) {
            return date;
        }

        @Specialization
        ListValue list(VirtualFrame frame, ListValue list, ZoneId zone) {
            return each(list, zone, Environment.of(frame).zone());
        }

        @TruffleBoundary
        private ListValue each(ListValue list, ZoneId zone, ZoneId studyZone) {
            return new ListValue(list.asList().stream()
                    .map(value -> Blank.is(value) ? Blank.BLANK : single(Dates.orSpaced(value, studyZone), zone))
                    .toArray());
        }

        @Fallback
        @TruffleBoundary
        Object single(Object value, Object zone) {
            if (!Dates.hasDate(value)) {
                throw error(
                        Param.DATES.mismatch(function.spelling(), Kind.of(value).phrase()));
            } else if (value instanceof Instant instant) {
                return withTime ? instant : Dates.inRange(Dates.date(instant, (ZoneId) zone), this);
            }
            PartialDateTime partial = value instanceof PartialDateTime given
                    ? given
                    : PartialDateTime.during(
                            value instanceof LocalDate date ? PartialDate.of(date) : (PartialDate) value);
            if (!withTime && !partial.hasTime()) {
                return latest ? partial.date().latest() : partial.date().earliest();
            }
            Instant bound =
                    Dates.inRange(latest ? partial.latest((ZoneId) zone) : partial.earliest((ZoneId) zone), this);
            return withTime ? bound : Dates.date(bound, (ZoneId) zone);
        }
    }

    /** A bare datetime with no offset, read in the study's zone. */
    public static final class Local extends ExpressionNode {
        private final String text;

        public Local(String text) {
            this.text = text;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return in(Environment.of(frame).zone());
        }

        @TruffleBoundary
        private Object in(ZoneId zone) {
            return requireNonNull(Temporals.parseIso(text, zone));
        }
    }
}
