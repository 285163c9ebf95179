package org.rubric.nodes;

import static java.util.Objects.requireNonNullElse;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import org.rubric.model.value.Interval;
import org.rubric.model.value.PartialDate;
import org.rubric.model.value.PartialDateTime;
import org.rubric.model.value.Temporals;

/** The calendar and the clock, as operators and functions use them. */
public final class Dates {
    private static final long FIRST_DAY = Temporals.FIRST_DAY.toEpochDay();
    private static final long LAST_DAY = Temporals.LAST_DAY.toEpochDay();
    private static final double DAY_SECONDS = 86_400;
    private static final String OUT_OF_RANGE = "the result is not a date in the years 1 to 9999";

    private Dates() {}

    public static boolean isDate(Object value) {
        return value instanceof LocalDate || value instanceof PartialDate;
    }

    public static boolean isDateTime(Object value) {
        return value instanceof Instant || value instanceof PartialDateTime;
    }

    public static boolean hasDate(Object value) {
        return isDate(value) || isDateTime(value);
    }

    /** A value where a datetime can stand. A text such as {@code 2024-05-02 08:00:00} counts as one there, and stays text elsewhere. */
    public static Object orSpaced(Object value, ZoneId zone) {
        return value instanceof String text ? parseSpaced(text, zone) : value;
    }

    @TruffleBoundary
    private static Object parseSpaced(String text, ZoneId zone) {
        return requireNonNullElse(Temporals.parseSpaced(text, zone), text);
    }

    /** The date of a date or datetime in a zone. With unknown parts, it is the earliest. */
    @TruffleBoundary
    public static LocalDate date(Object value, ZoneId zone) {
        if (value instanceof LocalDate date) {
            return date;
        } else if (value instanceof PartialDate partial) {
            return partial.earliest();
        } else if (value instanceof PartialDateTime partial && !partial.hasTime()) {
            return partial.date().earliest();
        }
        return LocalDate.ofInstant(instant(value), zone);
    }

    /** The instant of a datetime. With unknown parts, it is the earliest. */
    @TruffleBoundary
    public static Instant instant(Object value) {
        return value instanceof PartialDateTime partial ? partial.earliest(ZoneOffset.UTC) : (Instant) value;
    }

    @TruffleBoundary
    public static LocalDate ofEpochDay(double day, Node node) {
        if (!(day >= FIRST_DAY && day < LAST_DAY + 1)) {
            throw EvaluationException.at(node, OUT_OF_RANGE);
        }
        return LocalDate.ofEpochDay((long) Math.floor(day));
    }

    /** The date that is so many months after the start of year 0. */
    @TruffleBoundary
    public static YearMonth ofMonths(double months, Node node) {
        if (!(Math.abs(months) < 1e9)) {
            throw EvaluationException.at(node, OUT_OF_RANGE);
        }
        return YearMonth.of(0, 1).plusMonths((long) months);
    }

    /** A date some days later. A part of a day leads to the date on which it ends, counted from midnight. */
    public static LocalDate plusDays(LocalDate date, double days, Node node) {
        return ofEpochDay(date.toEpochDay() + Math.floor(Arithmetic.significant(days)), node);
    }

    /** A date or datetime an interval later. */
    @TruffleBoundary
    public static Object plus(Object start, Interval interval, ZoneId zone, Node node) {
        if (isDate(start)) {
            LocalDate date = date(start, zone);
            return interval.isCalendar()
                    ? plusMonths(date, interval, node)
                    : plusDays(date, interval.seconds() / DAY_SECONDS, node);
        }
        Instant instant = instant(start);
        if (interval.isCalendar()) {
            ZonedDateTime local = instant.atZone(zone);
            return inRange(
                    local.with(plusMonths(local.toLocalDate(), interval, node)).toInstant(), node);
        }
        if (!(Math.abs(interval.seconds()) < 1e12)) {
            throw EvaluationException.at(node, OUT_OF_RANGE);
        }
        return inRange(instant.plus(elapsed(interval)), node);
    }

    /** An interval that is not of months, to the millisecond. */
    @TruffleBoundary
    public static Duration elapsed(Interval interval) {
        return Duration.ofMillis(Math.round(interval.seconds() * 1000));
    }

    private static LocalDate plusMonths(LocalDate date, Interval interval, Node node) {
        YearMonth month = ofMonths(date.getYear() * 12.0 + date.getMonthValue() - 1 + interval.months(), node);
        return inRange(month.atDay(Math.min(date.getDayOfMonth(), month.lengthOfMonth())), node);
    }

    public static LocalDate inRange(LocalDate date, Node node) {
        return ofEpochDay((double) date.toEpochDay(), node);
    }

    @TruffleBoundary
    public static Instant inRange(Instant instant, Node node) {
        ofEpochDay(instant.getEpochSecond() / DAY_SECONDS, node);
        return instant;
    }

    /** The instant at which a zone's clocks show a date and time. */
    @TruffleBoundary
    public static Instant at(LocalDate date, LocalTime time, ZoneId zone, Node node) {
        return inRange(date.atTime(time).atZone(zone).toInstant(), node);
    }

    /** The days, with their fraction, from one instant to another. */
    public static double daysBetween(Instant start, Instant end) {
        return (end.getEpochSecond() - start.getEpochSecond() + (end.getNano() - start.getNano()) / 1e9) / DAY_SECONDS;
    }
}
