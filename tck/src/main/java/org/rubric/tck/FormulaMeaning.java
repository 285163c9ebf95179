package org.rubric.tck;

import static org.rubric.tck.Plain.BLANK;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/** What formulas do with {@link Plain} values, in UTC and with blanks as null, by {@code BigDecimal} and {@code java.time}. */
final class FormulaMeaning {
    private static final BigDecimal DAY_NANOS =
            BigDecimal.valueOf(Duration.ofDays(1).toNanos());
    private static final BigDecimal MINUTE_NANOS =
            BigDecimal.valueOf(Duration.ofMinutes(1).toNanos());
    private static final BigDecimal LARGEST = BigDecimal.valueOf(Double.MAX_VALUE);
    private static final double MOST_DAYS = 4e6;
    private static final String OUT_OF_RANGE = "years 1 to 9999";

    private FormulaMeaning() {}

    /** An operation that a blank operand makes blank. */
    static BinaryOperator<Object> unlessBlank(BinaryOperator<Object> operation) {
        return (a, b) -> (a == BLANK || b == BLANK) ? BLANK : operation.apply(a, b);
    }

    static BinaryOperator<Object> onNumbers(BiFunction<BigDecimal, BigDecimal, Object> operation) {
        return unlessBlank((a, b) -> operation.apply((BigDecimal) a, (BigDecimal) b));
    }

    static BigDecimal finite(BigDecimal number) {
        if (Double.isInfinite(number.doubleValue())) {
            throw new Refusal("too large");
        }
        return number;
    }

    static BigDecimal divide(BigDecimal a, BigDecimal b) {
        return finite(a.divide(divisor(b), MathContext.DECIMAL128));
    }

    /** Of a number with more digits than a formula keeps, only the sign and the size of a remainder are settled. */
    static Object remainder(BigDecimal a, BigDecimal b) {
        BigDecimal remainder = a.remainder(divisor(b));
        return Plain.isExact(a) && Plain.isExact(b)
                ? remainder
                : new Plain.UpTo(a.signum() < 0 ? b.abs().negate() : b.abs());
    }

    private static BigDecimal divisor(BigDecimal number) {
        if (number.signum() == 0) {
            throw new Refusal("divide by zero");
        }
        return number;
    }

    static Object power(BigDecimal base, BigDecimal exponent) {
        double power = Math.pow(base.doubleValue(), exponent.doubleValue());
        if (!Double.isFinite(power)) {
            throw new Refusal(Double.isNaN(power) ? "no root" : base.signum() == 0 ? "divide by zero" : "too large");
        }
        return power;
    }

    static Object add(Object a, Object b) {
        if (a instanceof BigDecimal x && b instanceof BigDecimal y) {
            return finite(x.add(y));
        } else if (hasDate(a) == hasDate(b)) {
            throw new Refusal("cannot add");
        }
        return hasDate(a) ? shift(a, b, BigDecimal.ONE) : shift(b, a, BigDecimal.ONE);
    }

    static Object subtract(Object a, Object b) {
        if (a instanceof BigDecimal x && b instanceof BigDecimal y) {
            return finite(x.subtract(y));
        } else if (a instanceof Instant end && b instanceof Instant start) {
            return divide(nanos(Duration.between(start, end)), DAY_NANOS);
        } else if (a instanceof LocalTime end && b instanceof LocalTime start) {
            return divide(nanos(Duration.between(start, end)), MINUTE_NANOS);
        } else if (hasDate(a) && hasDate(b)) {
            return ChronoUnit.DAYS.between(date(b), date(a));
        } else if (!hasDate(a) || b instanceof LocalTime) {
            throw new Refusal("cannot subtract");
        }
        return shift(a, b, BigDecimal.ONE.negate());
    }

    private static Object shift(Object start, Object amount, BigDecimal sign) {
        if (start instanceof LocalDate date && amount instanceof LocalTime time) {
            return date.atTime(time).toInstant(ZoneOffset.UTC);
        }
        BigDecimal nanos = sign.multiply(
                amount instanceof BigDecimal days
                        ? days.multiply(DAY_NANOS)
                        : amount instanceof LocalTime time
                                ? BigDecimal.valueOf(time.toNanoOfDay())
                                : nanos((Duration) amount));
        BigDecimal days = nanos.divide(DAY_NANOS, 0, RoundingMode.FLOOR);
        if (days.abs().doubleValue() > MOST_DAYS) {
            throw new Refusal(OUT_OF_RANGE);
        }
        Object end = start instanceof Instant instant
                ? instant.plusMillis(
                        nanos.movePointLeft(6).setScale(0, RoundingMode.HALF_UP).longValueExact())
                : date(start).plusDays(days.longValueExact());
        if (date(end).getYear() < 1 || date(end).getYear() > 9999) {
            throw new Refusal(OUT_OF_RANGE);
        }
        return end;
    }

    private static BigDecimal nanos(Duration duration) {
        return BigDecimal.valueOf(duration.toSeconds())
                .movePointRight(9)
                .add(BigDecimal.valueOf(duration.toNanosPart()));
    }

    static int order(Object a, Object b) {
        if (a instanceof BigDecimal x && b instanceof BigDecimal y) {
            return x.round(Plain.DIGITS).compareTo(y.round(Plain.DIGITS));
        } else if (a instanceof Instant x && b instanceof Instant y) {
            return x.compareTo(y);
        } else if (a instanceof LocalTime x && b instanceof LocalTime y) {
            return x.compareTo(y);
        } else if (hasDate(a) && hasDate(b)) {
            return date(a).compareTo(date(b));
        }
        throw new Refusal("cannot");
    }

    /** True, false or a blank. Beside a text or a checkbox, a blank is empty or false. */
    static Object equal(Object left, Object right) {
        Object a = left instanceof Plain.Partial partial ? partial.earliest() : left;
        Object b = right instanceof Plain.Partial partial ? partial.earliest() : right;
        if (a == BLANK || b == BLANK) {
            Object other = a == BLANK ? b : a;
            return (other instanceof String || other instanceof Boolean) ? other.equals(false) : BLANK;
        } else if (a instanceof Plain.CalendarInterval || b instanceof Plain.CalendarInterval) {
            throw new Refusal("cannot compare");
        }
        return (a instanceof String || b instanceof String || a instanceof Boolean) ? a.equals(b) : order(a, b) == 0;
    }

    static boolean holds(Object condition) {
        if (condition != BLANK && !(condition instanceof Boolean)) {
            throw new Refusal("needs true or false");
        }
        return condition.equals(true);
    }

    static boolean hasDate(Object value) {
        return value instanceof LocalDate || value instanceof Instant;
    }

    static LocalDate date(Object value) {
        return value instanceof Instant instant ? LocalDate.ofInstant(instant, ZoneOffset.UTC) : (LocalDate) value;
    }

    static LocalTime time(Object value) {
        return value instanceof Instant instant ? LocalTime.ofInstant(instant, ZoneOffset.UTC) : (LocalTime) value;
    }

    static List<?> entries(Object value) {
        return value instanceof List<?> list ? list : List.of(value);
    }

    static String text(Object value) {
        if (value instanceof BigDecimal number) {
            BigDecimal rounded = number.round(Plain.DIGITS);
            return (rounded.abs().compareTo(LARGEST) > 0 ? rounded.subtract(rounded.ulp()) : rounded)
                    .stripTrailingZeros()
                    .toPlainString();
        } else if (value instanceof LocalTime time) {
            return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
        } else if (value instanceof Duration duration) {
            return inLargestUnit(nanos(duration));
        } else if (value instanceof Plain.Partial partial) {
            return partial.text();
        } else if (value instanceof Plain.CalendarInterval interval) {
            return interval.text();
        }
        return value == BLANK ? "" : value.toString();
    }

    private static String inLargestUnit(BigDecimal nanos) {
        ChronoUnit unit = Stream.of(ChronoUnit.DAYS, ChronoUnit.HOURS, ChronoUnit.MINUTES)
                .filter(each -> nanos.remainder(nanos(each.getDuration())).signum() == 0)
                .findFirst()
                .orElse(ChronoUnit.SECONDS);
        return text(divide(nanos, nanos(unit.getDuration()))) + " "
                + unit.name().toLowerCase(Locale.ROOT);
    }
}
