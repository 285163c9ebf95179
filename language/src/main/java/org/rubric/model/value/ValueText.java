package org.rubric.model.value;

import java.time.LocalTime;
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

    /** The text for where a blank and the bounds of a list must be seen, as at a prompt. */
    public static String display(Object value) {
        if (value instanceof ListValue list) {
            return list.asList().stream().map(ValueText::display).collect(Collectors.joining(", ", "[", "]"));
        }
        return Blank.is(value) ? "blank" : of(value);
    }
}
