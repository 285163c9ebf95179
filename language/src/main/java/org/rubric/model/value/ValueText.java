package org.rubric.model.value;

import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.stream.Collectors;

/** The text of a value, as {@code &}, messages and output give it. */
public final class ValueText {
    private ValueText() {}

    public static String of(Object value) {
        if (value instanceof Double number) {
            return Numbers.text(number);
        } else if (value instanceof LocalTime time) {
            return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
        } else if (value instanceof ListValue list) {
            return list.asList().stream().map(ValueText::of).collect(Collectors.joining(", "));
        }
        return value == Blank.BLANK ? "" : value.toString();
    }

    /** The same, but a datetime is written as the clocks of a zone show it, with the offset: {@code 2024-03-05T07:30:00+09:00}. */
    public static String of(Object value, ZoneId zone) {
        if (value instanceof Instant instant) {
            return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(instant.atZone(zone));
        } else if (value instanceof ListValue list) {
            return list.asList().stream().map(entry -> of(entry, zone)).collect(Collectors.joining(", "));
        }
        return of(value);
    }

    /** The text for where a blank and the bounds of a list must be seen, as at a prompt. */
    public static String display(Object value) {
        if (value instanceof ListValue list) {
            return list.asList().stream().map(ValueText::display).collect(Collectors.joining(", ", "[", "]"));
        }
        return Blank.is(value) ? "blank" : of(value);
    }
}
