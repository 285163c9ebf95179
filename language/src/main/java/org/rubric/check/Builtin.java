package org.rubric.check;

import static org.rubric.model.value.Kind.BOOLEAN;
import static org.rubric.model.value.Kind.DATETIME;
import static org.rubric.model.value.Kind.INTERVAL;
import static org.rubric.model.value.Kind.NUMBER;
import static org.rubric.model.value.Kind.UNKNOWN;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Kind;

/**
 * Every function, declared once: topic, name, parameters, result and help. A result of {@code UNKNOWN} follows from the
 * arguments. The help of a V1 function is its replacement.
 */
public enum Builtin {
    ABS(Topic.MATH, "Abs", "number:NUMBER", NUMBER, "The number without its sign."),
    CEILING(Topic.MATH, "Ceiling", "number:NUMBER", NUMBER, "The nearest whole number that is not smaller."),
    FLOOR(Topic.MATH, "Floor", "number:NUMBER", NUMBER, "The nearest whole number that is not greater."),
    POWER(Topic.MATH, "Power", "base:NUMBER exponent:NUMBER", NUMBER, "The same as base ^ exponent."),
    ROUND(
            Topic.MATH,
            "Round",
            "number:NUMBER places:NUMBER?",
            NUMBER,
            "Rounds to places after the point (0 if left out), with halves away from zero."),
    SQRT(Topic.MATH, "Sqrt", "number:NUMBER", NUMBER, "The square root. A negative number gives an error."),
    VALUE(Topic.MATH, "Value", "text:SINGLE", NUMBER, "The number that a text spells. Empty text gives a blank."),

    AND(
            Topic.LOGIC,
            "And",
            "condition:BOOLEAN...",
            BOOLEAN,
            "Whether all conditions are true. Stops at the first false one."),
    OR(
            Topic.LOGIC,
            "Or",
            "condition:BOOLEAN...",
            BOOLEAN,
            "Whether any condition is true. Stops at the first true one."),
    NOT(Topic.LOGIC, "Not", "condition:BOOLEAN", BOOLEAN, "Turns true to false, and false to true."),
    IF(
            Topic.LOGIC,
            "If",
            "condition:BOOLEAN then:BRANCH else:BRANCH",
            UNKNOWN,
            "The second argument if the condition is true, and the third if it is false. The other is not evaluated."),
    CASE(
            Topic.LOGIC,
            "Case",
            "value:SINGLE match:SINGLE result:BRANCH else:BRANCH...",
            UNKNOWN,
            "The result after the first match that equals the value, or else the last argument."),
    INCLUDES(
            Topic.LOGIC,
            "Includes",
            "choices:ENTERED choice:SOUGHT",
            BOOLEAN,
            "Whether one of the choices is exactly this one."),
    IS_BLANK(
            Topic.LOGIC,
            "IsBlank",
            "value:ENTERED",
            BOOLEAN,
            "Whether the value is blank, or the list has no entries."),
    IS_NUMBER(
            Topic.LOGIC,
            "IsNumber",
            "value:SOUGHT",
            BOOLEAN,
            "Whether the value is a number, or text that spells one."),

    CONCAT(Topic.TEXT, "Concat", "text:TEXT...", Kind.TEXT, "The texts, one after another."),
    FIND(
            Topic.TEXT,
            "Find",
            "sought:TEXT within:TEXT",
            NUMBER,
            "The position of one text in another, counted from 1, or 0 if it is not there."),
    LEFT(Topic.TEXT, "Left", "text:TEXT count:NUMBER", Kind.TEXT, "The first characters."),
    RIGHT(Topic.TEXT, "Right", "text:TEXT count:NUMBER", Kind.TEXT, "The last characters."),
    MIDDLE(
            Topic.TEXT,
            "Middle",
            "text:TEXT first:NUMBER last:NUMBER",
            Kind.TEXT,
            "The characters from one position through another."),
    LENGTH(Topic.TEXT, "Length", "text:TEXT", NUMBER, "How many characters the text has."),
    LOWER(Topic.TEXT, "Lower", "text:TEXT", Kind.TEXT, "The text in lower case."),
    UPPER(Topic.TEXT, "Upper", "text:TEXT", Kind.TEXT, "The text in upper case."),
    TRIM(Topic.TEXT, "Trim", "text:TEXT", Kind.TEXT, "The text without the spaces and tabs at its ends."),
    SUBSTITUTE(
            Topic.TEXT,
            "Substitute",
            "text:TEXT old:TEXT new:TEXT",
            Kind.TEXT,
            "The text with every old replaced by new."),
    TEXT(
            Topic.TEXT,
            "Text",
            "value:SINGLE format:TEXT?",
            Kind.TEXT,
            "A value as text, in a number format or a date format."),

    SUM(Topic.LISTS, "Sum", "numbers:NUMBERS...", NUMBER, "The total, which is 0 for an empty list."),
    AVERAGE(Topic.LISTS, "Average", "numbers:NUMBERS...", NUMBER, "The mean."),
    MEDIAN(Topic.LISTS, "Median", "numbers:NUMBERS...", NUMBER, "The middle number, or the mean of the middle two."),
    MIN(
            Topic.LISTS,
            "Min",
            "values:ORDERED...",
            UNKNOWN,
            "The smallest number, or the earliest date or time that is not blank."),
    MAX(
            Topic.LISTS,
            "Max",
            "values:ORDERED...",
            UNKNOWN,
            "The greatest number, or the latest date or time that is not blank."),
    COUNT(Topic.LISTS, "Count", "values:ENTERED...", NUMBER, "How many entries there are, blanks included."),
    COUNT_IF(Topic.LISTS, "CountIf", "sought:SOUGHT values:ENTERED...", NUMBER, "How many entries equal the value."),
    FIND_VALUE(
            Topic.LISTS,
            "FindValue",
            "sought:SOUGHT values:ENTERED...",
            BOOLEAN,
            "Whether any entry equals the value."),
    FIRST(Topic.LISTS, "First", "values:VALUES...", UNKNOWN, "The first entry."),
    LAST(Topic.LISTS, "Last", "values:VALUES...", UNKNOWN, "The last entry."),
    ALL_EQUAL(
            Topic.LISTS,
            "AllEqual",
            "values:VALUES...",
            BOOLEAN,
            "Whether all entries are equal, which is true for an empty list."),
    GET_ALL_MATCHES(
            Topic.LISTS,
            "GetAllMatches",
            "sought:SOUGHT keys:ENTERED values:ENTERED",
            UNKNOWN,
            "The values in the rows whose key equals the first argument."),
    HAS_DUPLICATES(
            Topic.LISTS,
            "HasDuplicates",
            "column:ENTERED...",
            BOOLEAN,
            "Whether two rows agree in every column. A row with a blank is skipped."),
    IS_ANY_BLANK(Topic.LISTS, "IsAnyBlank", "values:ENTERED...", BOOLEAN, "Whether any entry is blank."),
    NO_BLANKS(Topic.LISTS, "NoBlanks", "values:ENTERED...", UNKNOWN, "The entries that are not blank, as one list."),

    DATE(
            Topic.DATES,
            "Date",
            "year:NUMBER month:NUMBER day:NUMBER",
            Kind.DATE,
            "A date. A month or day out of range rolls over."),
    TIME(
            Topic.DATES,
            "Time",
            "hour:NUMBER minute:NUMBER second:NUMBER",
            Kind.TIME,
            "A time of day. A part out of range rolls over."),
    NOW(
            Topic.DATES,
            "Now",
            "zone:ZONE?",
            DATETIME,
            "The present date and time. With a zone, its day, its hour and its text are those of that zone."),
    TODAY(
            Topic.DATES,
            "Today",
            "zone:ZONE?",
            Kind.DATE,
            "The present date in the zone given, else the user's, the site's or the study's."),
    DATE_VALUE(
            Topic.DATES,
            "DateValue",
            "datetime:DATED_OR_TEXT zone:ZONE?",
            Kind.DATE,
            "The date of a datetime in the zone given, else the study's. It also reads a text such as 2024-01-31."),
    START_OF_DAY(
            Topic.DATES,
            "StartOfDay",
            "date:DATED zone:ZONE?",
            DATETIME,
            "The instant at which a day begins in the zone given, else the study's."),
    SITE_DATE_TIME(
            Topic.DATES,
            "SiteDateTime",
            "date:DATED time:TIME",
            DATETIME,
            "The instant at which the site's clock shows this date and time."),
    SITE_DATE_VALUE(Topic.DATES, "SiteDateValue", "datetime:DATED", Kind.DATE, "The date of a datetime at the site."),
    YEAR(Topic.DATES, "Year", "date:DATE?", NUMBER, "The year of a date, or of today."),
    MONTH(Topic.DATES, "Month", "date:DATE?", NUMBER, "The month of a date, or of today, from 1 to 12."),
    DAY(Topic.DATES, "Day", "date:DATE?", NUMBER, "The day of the month of a date, or of today."),
    WEEKDAY(Topic.DATES, "Weekday", "date:DATE?", NUMBER, "The day of the week, from 1 on Sunday to 7 on Saturday."),
    HOUR(Topic.DATES, "Hour", "time:CLOCK?", NUMBER, "The hour of a datetime or time, or of now."),
    MINUTE(Topic.DATES, "Minute", "time:CLOCK?", NUMBER, "The minute of a datetime or time, or of now."),
    SECOND(Topic.DATES, "Second", "time:CLOCK?", NUMBER, "The second of a datetime or time, or of now."),
    YEARS(Topic.DATES, "Years", "count:NUMBER", INTERVAL, "An interval of whole calendar years."),
    MONTHS(Topic.DATES, "Months", "count:NUMBER", INTERVAL, "An interval of whole calendar months."),
    DAYS(Topic.DATES, "Days", "count:NUMBER", INTERVAL, "An interval of days, of 24 hours each."),
    HOURS(Topic.DATES, "Hours", "count:NUMBER", INTERVAL, "An interval of hours."),
    MINUTES(Topic.DATES, "Minutes", "count:NUMBER", INTERVAL, "An interval of minutes."),
    IN_WINDOW(
            Topic.DATES,
            "InWindow",
            "value:TEMPORAL reference:TEMPORAL from:INTERVAL to:INTERVAL exclude_from:BOOLEAN exclude_to:BOOLEAN",
            BOOLEAN,
            "Whether the value lies between reference + from and reference + to. With true, that end itself is excluded."),
    WORKDAY(
            Topic.DATES,
            "Workday",
            "start:DATE days:NUMBER weekend:NUMBER? holidays:HOLIDAYS?",
            Kind.DATE,
            "The date some working days after the start, or before it."),
    NET_WORKDAYS(
            Topic.DATES,
            "NetWorkdays",
            "start:DATE end:DATE weekend:NUMBER? holidays:HOLIDAYS?",
            NUMBER,
            "The working days from start through end."),
    MIN_DATE(
            Topic.DATES,
            "MinDate",
            "date:DATES zone:ZONE?",
            Kind.DATE,
            "The earliest day that a date with unknown parts can be."),
    MAX_DATE(
            Topic.DATES,
            "MaxDate",
            "date:DATES zone:ZONE?",
            Kind.DATE,
            "The latest day that a date with unknown parts can be."),
    MIN_DATE_TIME(
            Topic.DATES,
            "MinDateTime",
            "datetime:DATES zone:ZONE?",
            DATETIME,
            "The earliest that a datetime can be. An unknown time is 00:00 in the zone given, else UTC."),
    MAX_DATE_TIME(
            Topic.DATES,
            "MaxDateTime",
            "datetime:DATES zone:ZONE?",
            DATETIME,
            "The latest that a datetime can be. An unknown time is 23:59 in the zone given, else UTC."),

    CONCATENATE(Topic.V1, "Concatenate", "text:TEXT...", Kind.TEXT, "Concat(a, b)"),
    DATE_ADD(Topic.V1, "DateAdd", "date:DATED interval:SINGLE", UNKNOWN, "date + interval"),
    DATE_TIME_ADD(Topic.V1, "DateTimeAdd", "datetime:DATED interval:SINGLE", UNKNOWN, "datetime + interval"),
    DATE_DIFF(Topic.V1, "DateDiff", "end:DATE start:DATE", NUMBER, "end - start"),
    DATE_TIME_DIFF(Topic.V1, "DateTimeDiff", "end:DATED start:DATED", NUMBER, "end - start"),
    TIME_DIFF(Topic.V1, "TimeDiff", "end:TIME start:TIME", NUMBER, "end - start"),
    IF_BLANK(Topic.V1, "IfBlank", "value:ENTERED otherwise:BRANCH", UNKNOWN, "If(IsBlank(value), otherwise, value)"),
    IF_NULL(Topic.V1, "IfNull", "value:ENTERED otherwise:BRANCH", UNKNOWN, "If(IsBlank(value), otherwise, value)"),
    IS_NULL(Topic.V1, "IsNull", "value:ENTERED", BOOLEAN, "IsBlank(value)"),
    NUMBER_EQUALS(Topic.V1, "NumberEquals", "a:NUMBER b:NUMBER", BOOLEAN, "a = b"),
    TEXT_EQUALS(Topic.V1, "TextEquals", "a:TEXT b:TEXT", BOOLEAN, "a = b"),
    PICKLIST_EQUALS(Topic.V1, "PicklistEquals", "a:TEXT b:TEXT", BOOLEAN, "a = b");

    private static final Map<String, Builtin> BY_LOWER_CASE = Stream.of(values())
            .collect(Collectors.toMap(function -> function.spelling.toLowerCase(Locale.ROOT), function -> function));

    /** The sections of the function reference. */
    public enum Topic {
        MATH,
        LOGIC,
        TEXT,
        LISTS,
        DATES,
        V1
    }

    private final Topic topic;
    private final String spelling;

    @SuppressWarnings("ImmutableEnumChecker") // Its lists are unmodifiable.
    private final Signature signature;

    private final Kind result;
    private final String help;

    Builtin(Topic topic, String spelling, String parameters, Kind result, String help) {
        this.topic = topic;
        this.spelling = spelling;
        this.signature = Signature.parse(parameters);
        this.result = result;
        this.help = help;
    }

    /** The function of this name, in any letter case. */
    public static @Nullable Builtin find(String name) {
        return BY_LOWER_CASE.get(name.toLowerCase(Locale.ROOT));
    }

    public Topic topic() {
        return topic;
    }

    public String spelling() {
        return spelling;
    }

    public Signature signature() {
        return signature;
    }

    public Kind result() {
        return result;
    }

    public String help() {
        return help;
    }

    public boolean takes(int arguments) {
        return signature.takes(arguments) && (this != CASE || arguments % 2 == 0);
    }

    /** The parameter at a position, in a call with this many arguments. {@code Case} alternates matches and results. */
    public Param param(int index, int arguments) {
        return this == CASE && index % 2 == 1 && index < arguments - 1 ? Param.SINGLE : signature.param(index);
    }

    /** As {@code Round(number, [places])}. */
    public String usage() {
        return spelling + "("
                + (this == CASE ? "value, match, result, [match, result, ...], else" : signature.toString()) + ")";
    }
}
