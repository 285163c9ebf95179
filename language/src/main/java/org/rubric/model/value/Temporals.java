package org.rubric.model.value;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads dates, datetimes, times and zones from text. */
public final class Temporals {
    public static final LocalDate FIRST_DAY = LocalDate.of(1, 1, 1);
    public static final LocalDate LAST_DAY = LocalDate.of(9999, 12, 31);

    private static final String UNKNOWN = "UN";
    private static final String SECONDS = "(?::(?<second>\\d\\d|UN)(?:\\.(?<fraction>\\d{1,9}))?)?";
    private static final Pattern TIME = Pattern.compile("(?<hour>\\d\\d):(?<minute>\\d\\d)" + SECONDS);
    private static final Pattern DATE_AND_TIME = Pattern.compile("(?<year>\\d{4})-(?<month>\\d\\d|UN)-(?<day>\\d\\d|UN)"
            + "(?<time>TUNKZ|T(?<hour>\\d\\d|UN):(?<minute>\\d\\d|UN)" + SECONDS
            + "(?<offset>Z|[+-]\\d\\d(?::?\\d\\d)?)?)?");

    private static final Pattern SPACED =
            Pattern.compile("(\\d{4}-\\d\\d-\\d\\d) (\\d\\d:[\\d:.]+) ?(Z|UTC|[+-][\\d:]+)?");

    private Temporals() {}

    /** A quick test, so that most other texts need not be parsed. */
    public static boolean mayBeIso(String text) {
        return text.length() >= 5 && (text.charAt(2) == ':' || text.charAt(4) == '-');
    }

    /**
     * The value of a full ISO 8601 text, whose parts may be {@code UN}; null for any other text.
     *
     * @param zone where a datetime with no offset is read
     */
    public static @Nullable Object parseIso(String text, ZoneId zone) {
        try {
            Matcher parts = DATE_AND_TIME.matcher(text);
            if (parts.matches()) {
                return dateOrDateTime(parts, zone);
            }
            parts = TIME.matcher(text);
            return parts.matches() ? time(parts) : null;
        } catch (DateTimeException noSuchDay) {
            return null;
        }
    }

    /** The instant of a datetime that has a space in place of the T, as databases write it; null for any other text. */
    public static @Nullable Object parseSpaced(String text, ZoneId zone) {
        Matcher parts = SPACED.matcher(text);
        return parts.matches()
                ? parseIso(
                        parts.group(1) + "T" + parts.group(2)
                                + requireNonNullElse(parts.group(3), "").replace("UTC", "Z"),
                        zone)
                : null;
    }

    /** The date or datetime that a text spells in either of these ways; null for any other text. */
    public static @Nullable Object parseDated(String text, ZoneId zone) {
        Object value = parseIso(text, zone);
        return value == null || value instanceof LocalTime ? parseSpaced(text, zone) : value;
    }

    private static @Nullable Object dateOrDateTime(Matcher parts, ZoneId zone) {
        PartialDate date = new PartialDate(part(parts, "year"), part(parts, "month"), part(parts, "day"));
        LocalDate earliest = date.earliest();
        if (earliest.isBefore(FIRST_DAY)) {
            return null;
        }
        if (parts.group("time") == null) {
            return date.isComplete() ? earliest : date;
        }
        if (part(parts, "hour") == PartialDate.UNKNOWN) {
            return PartialDateTime.during(date);
        }
        ZoneId clock = parts.group("offset") == null ? zone : ZoneOffset.of(parts.group("offset"));
        LocalTime time = time(parts);
        int minute = part(parts, "minute");
        if (!date.isComplete() || minute == PartialDate.UNKNOWN) {
            return new PartialDateTime(date, time.getHour(), minute, time.getSecond(), clock.normalized());
        }
        return earliest.atTime(time).atZone(clock).toInstant();
    }

    private static LocalTime time(Matcher parts) {
        String fraction = requireNonNullElse(parts.group("fraction"), "");
        return LocalTime.of(
                part(parts, "hour"),
                Math.max(0, part(parts, "minute")),
                Math.max(0, part(parts, "second")),
                Integer.parseInt(fraction + "0".repeat(9 - fraction.length())));
    }

    private static int part(Matcher parts, String name) {
        String digits = parts.group(name);
        return digits == null || digits.equals(UNKNOWN) ? PartialDate.UNKNOWN : Integer.parseInt(digits);
    }

    /** The instant that a datetime names, or that a date begins at. */
    public static Instant instant(String text, ZoneId zone) {
        Object value = parseIso(text, zone);
        if (value instanceof LocalDate date) {
            return date.atStartOfDay(zone).toInstant();
        }
        if (value instanceof Instant instant) {
            return instant;
        }
        throw new InvalidValueException(
                InvalidValueException.quote(text) + " is not a datetime such as 2024-06-01T00:00:00Z");
    }

    /** The zone for a name such as {@code Europe/Oslo}, which may stand in parentheses at the end of a label. */
    public static ZoneId zone(String name) {
        int open = name.lastIndexOf('(');
        try {
            return ZoneId.of(open >= 0 && name.endsWith(")") ? name.substring(open + 1, name.length() - 1) : name);
        } catch (DateTimeException e) {
            throw new InvalidValueException(
                    InvalidValueException.quote(name) + " is not a time zone such as Europe/Oslo or UTC");
        }
    }
}
