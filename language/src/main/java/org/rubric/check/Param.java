package org.rubric.check;

import org.rubric.model.value.Kind;

/** What a function takes in one position. The checker checks arguments against it, and the nodes convert them to it. */
public enum Param {
    NUMBER("a number", Kind.NUMBER),
    BOOLEAN("true or false", Kind.BOOLEAN),
    INTERVAL("an interval such as Days(3)", Kind.INTERVAL),
    TIME("a time", Kind.TIME),
    /** Any single value, as its text. */
    TEXT("a single value"),
    /** A date, or the date of a datetime in the study's zone. */
    DATE("a date or datetime", Kind.DATE, Kind.DATETIME),
    /** A date or a datetime, as it is. */
    DATED("a date or datetime", Kind.DATE, Kind.DATETIME),
    /** A date or a datetime, or a text that spells one. */
    DATED_OR_TEXT("a date or datetime", Kind.DATE, Kind.DATETIME, Kind.TEXT),
    /** A datetime or a time. */
    CLOCK("a datetime or time", Kind.DATETIME, Kind.TIME),
    TEMPORAL("a date, datetime or time", Kind.DATE, Kind.DATETIME, Kind.TIME),
    ZONE("the name of a time zone", Kind.TEXT),
    HOLIDAYS("the name of a list of holidays", Kind.TEXT),
    /** Any single value. What a blank is depends on the other arguments. */
    SINGLE("a single value"),
    /** What the function may give back as it is. */
    BRANCH("a value"),
    /** Any value or list, with blanks as they were entered. */
    ENTERED("a value or list"),
    /** A single value, with a blank as it was entered. */
    SOUGHT("a single value"),
    NUMBERS("numbers", Kind.NUMBER),
    /** Numbers, dates, datetimes or times, singly or in lists. */
    ORDERED("numbers, dates, datetimes or times", Kind.NUMBER, Kind.DATE, Kind.DATETIME, Kind.TIME),
    /** Dates or datetimes, singly or in a list. */
    DATES("a date or datetime", Kind.DATE, Kind.DATETIME),
    VALUES("values or lists");

    private final String phrase;

    @SuppressWarnings("ImmutableEnumChecker") // Never written; an array, so that compiled code can read it.
    private final Kind[] kinds;

    Param(String phrase, Kind... kinds) {
        this.phrase = phrase;
        this.kinds = kinds;
    }

    /** The message for a wrong argument, both at check time and at run time. */
    public String mismatch(String function, String found) {
        return function + " needs " + phrase + " here, but this is " + found;
    }

    public boolean takes(Kind kind) {
        for (Kind taken : kinds) {
            if (taken == kind) {
                return true;
            }
        }
        return kinds.length == 0;
    }

    public boolean takesLists() {
        return this == BRANCH
                || this == ENTERED
                || this == NUMBERS
                || this == ORDERED
                || this == DATES
                || this == VALUES;
    }

    /** Whether a date with unknown parts counts as its earliest day. */
    boolean settlesUnknowns() {
        return switch (this) {
            case DATE, DATED, CLOCK, TEMPORAL, ORDERED -> true;
            default -> false;
        };
    }
}
