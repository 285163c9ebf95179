package org.rubric.check.study;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import org.rubric.model.value.ValueText;

/** Writes values into the formulas of rules that Rubric makes. */
public final class Literals {
    private Literals() {}

    /** A formula that gives the value. */
    public static String of(Object value) {
        if (value instanceof String text) {
            return "(\"" + text.replace("\"", "\" & '\"' & \"") + "\")";
        } else if (value instanceof LocalDate date) {
            return "Date(" + date.getYear() + ", " + date.getMonthValue() + ", " + date.getDayOfMonth() + ")";
        } else if (value instanceof LocalTime time) {
            return "Time(" + time.getHour() + ", " + time.getMinute() + ", " + time.getSecond() + ")";
        } else if (value instanceof Instant instant) {
            OffsetDateTime utc = instant.atOffset(ZoneOffset.UTC);
            return "StartOfDay(" + of(utc.toLocalDate()) + ", UTC) + " + of(utc.toLocalTime());
        }
        return ValueText.of(value);
    }
}
