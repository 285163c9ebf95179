package org.rubric.nodes.host;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Blank;
import org.rubric.model.value.Interval;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Numbers;
import org.rubric.model.value.Temporals;

/** Reads a single value of a host or another language. */
public final class Import {
    private static final Instant FIRST =
            Temporals.FIRST_DAY.atStartOfDay(ZoneOffset.UTC).toInstant();
    private static final Instant AFTER_LAST =
            Temporals.LAST_DAY.plusDays(1).atStartOfDay(ZoneOffset.UTC).toInstant();

    private Import() {}

    /**
     * The language's value, or null for a list or an object. Text stays text, and a datetime with no zone stays a {@link
     * LocalDateTime}: what they mean depends on where they go.
     */
    public static @Nullable Object single(Object value, InteropLibrary interop, TruffleLanguage.Env host)
            throws UnsupportedMessageException {
        if (value instanceof ExportedValue && !interop.hasArrayElements(value)) {
            return ExportedValue.unwrap(value);
        } else if (interop.isNull(value)) {
            return Blank.BLANK;
        } else if (interop.isString(value)) {
            return interop.asString(value);
        } else if (interop.isBoolean(value)) {
            return interop.asBoolean(value);
        } else if (value instanceof Float number) {
            return decimal(number);
        } else if (interop.fitsInDouble(value)) {
            return number(interop.asDouble(value));
        } else if (interop.fitsInBigInteger(value)) {
            return decimal(interop.asBigInteger(value));
        } else if (interop.isInstant(value)) {
            return inRange(interop.asInstant(value));
        } else if (interop.isDate(value)) {
            return date(interop.asDate(value), interop.isTime(value) ? interop.asTime(value) : null);
        } else if (interop.isTime(value)) {
            return interop.asTime(value);
        } else if (interop.isTimeZone(value)) {
            return name(interop.asTimeZone(value));
        } else if (interop.isDuration(value)) {
            return interval(interop.asDuration(value));
        }
        return interop.hasHashEntries(value) ? null : javaValue(value, host);
    }

    /** The values that interop has no message for. They are unwrapped, and none of a host's own code is called. */
    @TruffleBoundary
    private static @Nullable Object javaValue(Object value, TruffleLanguage.Env host)
            throws UnsupportedMessageException {
        Object object = host.isHostObject(value) ? host.asHostObject(value) : null;
        if (object instanceof Optional<?> optional) {
            Object content = host.asGuestValue(optional.orElse(null));
            return single(content, InteropLibrary.getUncached(content), host);
        }
        return object == null ? null : ofJava(object);
    }

    /** The same as {@link #single}, for a plain Java object. */
    static @Nullable Object ofJava(Object object) {
        if (object instanceof String || object instanceof Boolean || object instanceof LocalTime) {
            return object;
        } else if (object instanceof Integer || object instanceof Long || object instanceof Double) {
            return number(((Number) object).doubleValue());
        } else if (object instanceof BigDecimal
                || object instanceof BigInteger
                || (object instanceof Number
                        && object.getClass().getPackageName().startsWith("java."))) {
            return decimal((Number) object);
        } else if (object instanceof Character) {
            return object.toString();
        } else if (object instanceof LocalDate date) {
            return date(date, null);
        } else if (object instanceof LocalDateTime local) {
            return date(local.toLocalDate(), local.toLocalTime());
        } else if (object instanceof Instant instant) {
            return inRange(instant);
        } else if (object instanceof ZonedDateTime dateTime) {
            return inRange(dateTime.toInstant());
        } else if (object instanceof ZoneId zone) {
            return name(zone);
        } else if (object instanceof Duration duration) {
            return interval(duration);
        } else if (object instanceof OffsetDateTime dateTime) {
            return inRange(dateTime.toInstant());
        } else if (object instanceof Period period) {
            long days = period.get(ChronoUnit.DAYS);
            if (days != 0 && period.toTotalMonths() != 0) {
                throw new InvalidValueException("an interval counts months or days, and " + period + " has both");
            }
            return period.toTotalMonths() == 0
                    ? new Interval((double) days, Interval.Unit.DAYS)
                    : new Interval((double) period.toTotalMonths(), Interval.Unit.MONTHS);
        } else if (object instanceof OptionalInt number) {
            return number.isPresent() ? decimal(number.getAsInt()) : Blank.BLANK;
        } else if (object instanceof OptionalLong number) {
            return number.isPresent() ? decimal(number.getAsLong()) : Blank.BLANK;
        } else if (object instanceof OptionalDouble number) {
            return number.isPresent() ? decimal(number.getAsDouble()) : Blank.BLANK;
        }
        return object instanceof Enum<?> constant ? constant.name() : null;
    }

    @TruffleBoundary
    private static String name(ZoneId zone) {
        return zone.getId();
    }

    /** By way of its digits, so that the float 0.1 is 0.1. */
    @TruffleBoundary
    private static Object decimal(Number number) {
        return number(Double.parseDouble(number.toString()));
    }

    private static Object number(double number) {
        if (!(Math.abs(number) <= Double.MAX_VALUE)) {
            throw invalid("NaN and infinity are not numbers that a rule can use");
        }
        return Numbers.of(number);
    }

    @TruffleBoundary
    private static Object date(LocalDate date, @Nullable LocalTime time) {
        inRange(date.atStartOfDay().toInstant(ZoneOffset.UTC));
        return time == null ? date : date.atTime(time);
    }

    static boolean isInRange(LocalDate date) {
        return date.getYear() >= Temporals.FIRST_DAY.getYear() && date.getYear() <= Temporals.LAST_DAY.getYear();
    }

    private static Instant inRange(Instant instant) {
        if (instant.isBefore(FIRST) || !instant.isBefore(AFTER_LAST)) {
            throw invalid("a date must be in the years 1 to 9999");
        }
        return instant;
    }

    @TruffleBoundary
    private static Interval interval(Duration duration) {
        double seconds = duration.getSeconds() + duration.getNano() / 1e9;
        return Stream.of(Interval.Unit.DAYS, Interval.Unit.HOURS, Interval.Unit.MINUTES)
                .map(unit -> new Interval(seconds / new Interval(1, unit).seconds(), unit))
                .filter(interval -> Numbers.isWhole(interval.amount()))
                .findFirst()
                .orElse(new Interval(seconds, Interval.Unit.SECONDS));
    }

    @TruffleBoundary
    private static InvalidValueException invalid(String message) {
        return new InvalidValueException(message);
    }
}
