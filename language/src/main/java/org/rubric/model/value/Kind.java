package org.rubric.model.value;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;

/** The kinds of value. */
public enum Kind {
    NUMBER("number", "a number"),
    TEXT("text", "text"),
    BOOLEAN("boolean", "true or false"),
    DATE("date", "a date"),
    DATETIME("datetime", "a datetime"),
    TIME("time", "a time"),
    INTERVAL("interval", "an interval"),
    LIST("list", "a list"),
    BLANK("blank", "a blank"),
    /** For an expression, a kind that is known only at run time. For a value, a kind that Rubric does not have. */
    UNKNOWN("object", "an object");

    private final String word;
    private final String phrase;

    Kind(String word, String phrase) {
        this.word = word;
        this.phrase = phrase;
    }

    public static Kind of(Object value) {
        if (value instanceof Long || value instanceof Double) {
            return NUMBER;
        } else if (value instanceof String) {
            return TEXT;
        } else if (value instanceof Boolean) {
            return BOOLEAN;
        } else if (value instanceof LocalDate || value instanceof PartialDate) {
            return DATE;
        } else if (value instanceof Instant || value instanceof PartialDateTime) {
            return DATETIME;
        } else if (value instanceof LocalTime) {
            return TIME;
        } else if (value instanceof Interval) {
            return INTERVAL;
        } else if (value instanceof ListValue) {
            return LIST;
        }
        return value == Blank.BLANK ? BLANK : UNKNOWN;
    }

    /** The name in output and in meta-objects. */
    public String word() {
        return word;
    }

    /** The name in a sentence. */
    public String phrase() {
        return phrase;
    }

    public boolean hasDate() {
        return this == DATE || this == DATETIME;
    }

    public boolean isTemporal() {
        return hasDate() || this == TIME;
    }
}
