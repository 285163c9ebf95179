package org.rubric.tck;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graalvm.polyglot.Value;

/**
 * Polyglot values as the reference sees them: {@code BigDecimal}, {@code String}, {@code Boolean}, {@code LocalDate},
 * {@code Instant}, {@code LocalTime}, {@code Duration}, a flat {@code List}, the types below, or else the {@code Value}.
 */
final class Plain {
    static final Object BLANK = Blank.BLANK;
    static final MathContext DIGITS = new MathContext(15, RoundingMode.HALF_UP);

    private enum Blank {
        BLANK
    }

    /** A date or datetime with unknown parts. */
    record Partial(String text, Object earliest) {}

    /** An interval of months or years. */
    record CalendarInterval(String text) {}

    /** What is expected where a range of numbers would be right. Zero is included, and the bound is not. */
    record UpTo(BigDecimal bound) {}

    private Plain() {}

    static Object of(Value value) {
        if (value.isNull()) {
            return BLANK;
        } else if (value.isBoolean()) {
            return value.asBoolean();
        } else if (value.isNumber()) {
            return BigDecimal.valueOf(Double.parseDouble(
                    (value.isHostObject() ? value.asBigInteger() : value.as(Number.class)).toString()));
        } else if (value.isString()) {
            return text(value);
        } else if (value.isInstant()) {
            return value.asInstant();
        } else if (value.isDate()) {
            return value.isTime() ? value.asDate().atTime(value.asTime()).toInstant(ZoneOffset.UTC) : value.asDate();
        } else if (value.isTime()) {
            return value.asTime();
        } else if (value.isTimeZone()) {
            return value.asTimeZone().getId();
        } else if (value.isDuration()) {
            return value.asDuration();
        }
        if (value.hasArrayElements()) {
            return IntStream.range(0, (int) value.getArraySize())
                    .mapToObj(i -> of(value.getArrayElement(i)))
                    .toList();
        }
        return value.hasIterator() ? list(value.getIterator()) : value;
    }

    /** Interop has no dates with unknown parts and no months: they are strings, told apart by their meta-object. */
    private static Object text(Value value) {
        String text = value.asString();
        Value kind = value.getMetaObject();
        return switch (kind == null ? "text" : kind.getMetaSimpleName()) {
            case "date" -> new Partial(text, LocalDate.parse(text.replace("UN", "01")));
            case "datetime" ->
                new Partial(text, Instant.parse(text.replace("UNK", "00:00:00").replace("UN", "01")));
            case "interval" -> new CalendarInterval(text);
            default -> text.isEmpty() ? BLANK : text;
        };
    }

    private static List<Object> list(Value iterator) {
        List<Object> entries = new ArrayList<>();
        while (iterator.hasIteratorNextElement()) {
            entries.add(of(iterator.getIteratorNextElement()));
        }
        return entries;
    }

    static boolean matches(Object expected, Object actual) {
        if (expected instanceof List<?> wanted && actual instanceof List<?> found) {
            return wanted.size() == found.size()
                    && IntStream.range(0, wanted.size()).allMatch(i -> matches(wanted.get(i), found.get(i)));
        } else if (expected instanceof UpTo range && actual instanceof BigDecimal found) {
            return found.signum() != -range.bound().signum()
                    && found.abs().compareTo(range.bound().abs()) < 0;
        } else if (expected instanceof Number number && actual instanceof BigDecimal found) {
            return sameNumber(new BigDecimal(number.toString()), found);
        }
        return expected.equals("") ? actual == BLANK : expected.equals(actual);
    }

    /** Exactly, if 15 digits hold the number; else to one unit in the 15th. */
    private static boolean sameNumber(BigDecimal expected, BigDecimal actual) {
        BigDecimal allowed =
                isExact(expected) ? BigDecimal.ZERO : expected.round(DIGITS).ulp();
        return expected.subtract(actual).abs().compareTo(allowed) <= 0;
    }

    static boolean isExact(BigDecimal number) {
        return number.stripTrailingZeros().precision() <= DIGITS.getPrecision();
    }
}
