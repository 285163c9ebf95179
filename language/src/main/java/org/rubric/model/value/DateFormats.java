package org.rubric.model.value;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Locale;
import java.util.regex.Pattern;

/** The date formats of {@code Text}. Names are English, and what is no code of the format stays as it is. */
public final class DateFormats {
    private static final Pattern CODE = Pattern.compile("yyyy|yy|m{1,4}|d{1,4}|hh|ii|ss", Pattern.CASE_INSENSITIVE);
    private static final int UNKNOWN = PartialDate.UNKNOWN;

    private DateFormats() {}

    /** Formats a date, datetime or time. A datetime is shown in the zone given, and an unknown part as {@code UN}. */
    public static String format(Object value, String pattern, ZoneId zone) {
        PartialDateTime parts = parts(value, zone);
        return CODE.matcher(pattern).replaceAll(match -> {
            String code = match.group().toLowerCase(Locale.ROOT);
            if (value instanceof LocalTime && "ymd".indexOf(code.charAt(0)) >= 0) {
                throw new InvalidValueException("a time has no " + code + "; its codes are HH, ii and ss");
            }
            return part(parts, code);
        });
    }

    private static PartialDateTime parts(Object value, ZoneId zone) {
        if (value instanceof PartialDateTime partial) {
            return partial;
        } else if (value instanceof PartialDate partial) {
            return new PartialDateTime(partial, 0, 0, 0, zone);
        }
        LocalDateTime local = value instanceof LocalDate date
                ? date.atStartOfDay()
                : value instanceof LocalTime time
                        ? time.atDate(LocalDate.EPOCH)
                        : LocalDateTime.ofInstant((Instant) value, zone);
        return new PartialDateTime(
                PartialDate.of(local.toLocalDate()), local.getHour(), local.getMinute(), local.getSecond(), zone);
    }

    private static String part(PartialDateTime parts, String code) {
        PartialDate date = parts.date();
        return switch (code) {
            case "yyyy" -> date.toString().substring(0, 4);
            case "yy" -> PartialDate.twoDigits(date.year() % 100);
            case "mmmm", "mmm" ->
                date.month() == UNKNOWN
                        ? "UNK"
                        : name(date.earliest().getMonth().name(), code);
            case "mm" -> PartialDate.twoDigits(date.month());
            case "m" -> plain(date.month());
            case "dddd", "ddd" ->
                date.isComplete() ? name(date.earliest().getDayOfWeek().name(), code) : "UNK";
            case "dd" -> PartialDate.twoDigits(date.day());
            case "d" -> plain(date.day());
            case "hh" -> PartialDate.twoDigits(parts.hour());
            case "ii" -> PartialDate.twoDigits(parts.minute());
            default -> PartialDate.twoDigits(parts.minute() == UNKNOWN ? UNKNOWN : parts.second());
        };
    }

    private static String plain(int part) {
        return part == UNKNOWN ? "UN" : Integer.toString(part);
    }

    private static String name(String capitals, String code) {
        return capitals.charAt(0)
                + capitals.substring(1, code.length() == 3 ? 3 : capitals.length())
                        .toLowerCase(Locale.ROOT);
    }
}
