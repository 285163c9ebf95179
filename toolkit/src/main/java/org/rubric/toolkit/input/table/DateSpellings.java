package org.rubric.toolkit.input.table;

import static java.util.Objects.requireNonNullElse;

import java.time.Month;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Notation.DateOrder;
import org.rubric.model.value.Temporals;

/** Turns dates and times, as people and spreadsheets write them, into ISO 8601 with {@code UN} for an unknown part. */
final class DateSpellings {
    private static final String UNKNOWN = "UN";
    private static final String PART = "(\\d\\d?|UNK?|UK)";
    private static final String NAME = "([A-Z]{2,9})";
    private static final String YEAR = "(\\d{4})";
    private static final String REST = "(?:(?:,? +|[T:])(.+))?";
    private static final Pattern YEAR_LAST = Pattern.compile(PART + "([-./]) ?" + PART + "\\2 ?" + YEAR + REST);
    private static final Pattern YEAR_FIRST = Pattern.compile(YEAR + "([-./])" + PART + "\\2" + PART + REST);
    private static final Pattern DAY_NAME = Pattern.compile(PART + "[-./ ]{0,2}" + NAME + "[-./, ]{0,2}" + YEAR + REST);
    private static final Pattern NAME_DAY = Pattern.compile(NAME + "[-. ]{1,2}" + PART + "[-, ]{1,2}" + YEAR + REST);
    private static final Pattern DIGITS = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)");
    private static final Pattern NO_DAY = Pattern.compile("(?:(\\d\\d?)[-./]|([A-Z]{3,9})[-./ ]?)" + YEAR);
    private static final Pattern CLOCK = Pattern.compile("(\\d\\d?)(:\\d\\d(?::\\d\\d)?)(?: ?([AP])M)?");

    /** A date whose last part is a year of two digits. The groups are what comes before the year, the year, and the rest. */
    private static final Pattern TWO_DIGIT_YEAR = Pattern.compile(
            "(?i)((?:\\d\\d?|UNK?|UK)(?:[-./](?:\\d\\d?|UNK?|UK)[-./]|[-./ ]{0,2}[A-Z]{3,9}[-./, ]{0,2})|[A-Z]{3,9}[-. ]{1,2}\\d\\d?[-, ]{1,2})"
                    + "(\\d\\d)((?:,? +|[T:]).+)?");

    private DateSpellings() {}

    static boolean hasTwoDigitYear(String cell) {
        return !withCentury(cell, 2000).equals(cell);
    }

    /** Writes a two-digit year in full, as the earliest year or one of the 99 after it. Any other cell stays as it is. */
    static String withCentury(String cell, @Nullable Integer earliestYear) {
        if (earliestYear == null) {
            return cell;
        }
        Matcher date = TWO_DIGIT_YEAR.matcher(cell);
        if (!date.matches()) {
            return cell;
        }
        int year = earliestYear + Math.floorMod(Integer.parseInt(date.group(2)) - earliestYear, 100);
        String whole = date.group(1) + year + requireNonNullElse(date.group(3), "");
        return ofWhole(whole).readings().isEmpty() ? cell : whole;
    }

    /** For a cell with a day, a month and a year, which is a date whatever its column is for. */
    static Spelling<DateOrder> ofWhole(String cell) {
        String text = cell.toUpperCase(Locale.ROOT);
        Matcher date = YEAR_LAST.matcher(text);
        if (date.matches()) {
            return Spelling.of(
                    DateOrder.DMY,
                    iso(date.group(4), date.group(3), date.group(1), date.group(5)),
                    DateOrder.MDY,
                    iso(date.group(4), date.group(1), date.group(3), date.group(5)));
        } else if (date.usePattern(YEAR_FIRST).matches()) {
            return either(iso(date.group(1), date.group(3), date.group(4), date.group(5)));
        } else if (date.usePattern(DAY_NAME).matches()) {
            return either(iso(date.group(3), month(date.group(2)), date.group(1), date.group(4)));
        } else if (date.usePattern(NAME_DAY).matches()) {
            return either(iso(date.group(3), month(date.group(1)), date.group(2), date.group(4)));
        }
        return Spelling.none();
    }

    /** For a cell that is meant to be a date, which may then also be spelled as a number could be. */
    static Spelling<DateOrder> of(String cell) {
        Matcher date = NO_DAY.matcher(cell.toUpperCase(Locale.ROOT));
        if (date.matches()) {
            return either(
                    iso(date.group(3), date.group(1) == null ? month(date.group(2)) : date.group(1), UNKNOWN, null));
        } else if (date.usePattern(DIGITS).matches()) {
            return either(iso(date.group(1), date.group(2), date.group(3), null));
        }
        return ofWhole(cell);
    }

    /** A time of day on the 24-hour clock; any other text as it is. */
    static String time(String text) {
        Matcher clock = CLOCK.matcher(text.toUpperCase(Locale.ROOT));
        if (!clock.matches()) {
            return text;
        }
        int hour = Integer.parseInt(clock.group(1));
        if (clock.group(3) != null) {
            if (hour > 12) {
                return text;
            }
            hour = hour % 12 + (clock.group(3).equals("P") ? 12 : 0);
        }
        return part(Integer.toString(hour)) + clock.group(2);
    }

    private static Spelling<DateOrder> either(@Nullable String iso) {
        return Spelling.of(DateOrder.DMY, iso, DateOrder.MDY, iso);
    }

    private static String month(String name) {
        for (Month month : Month.values()) {
            if (name.length() >= 3 && month.name().startsWith(name)) {
                return Integer.toString(month.getValue());
            }
        }
        return name;
    }

    /** Null if there is no such date. */
    private static @Nullable String iso(String year, String month, String day, @Nullable String time) {
        String iso = year + "-" + part(month) + "-" + part(day)
                + (time == null ? "" : "T" + time(time).replaceAll("\\b(?:UNK|UK)\\b", UNKNOWN));
        return Temporals.parseIso(iso, ZoneOffset.UTC) == null ? null : iso;
    }

    private static String part(String written) {
        return written.equals("UNK") || written.equals("UK")
                ? UNKNOWN
                : written.length() == 1 ? "0" + written : written;
    }
}
