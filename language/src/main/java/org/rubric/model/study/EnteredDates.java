package org.rubric.model.study;

import static java.util.Objects.requireNonNullElse;

import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Kind;
import org.rubric.model.value.Temporals;

/** The spellings that a date, datetime or time item takes besides ISO 8601. None can be read in two ways. */
public final class EnteredDates {
    private static final List<String> MONTHS =
            List.of("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC");
    private static final Pattern NAMED_MONTH = Pattern.compile("(\\d\\d?|UNK?)[- ]?([A-Z]{3}|UN)[- ]?(\\d{4})(.*)");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})(?:[-/](\\d\\d|UNK?)(?:[-/](\\d\\d|UNK?)(.*))?)?");
    private static final Pattern SHORT_HOUR = Pattern.compile("^(\\d:)");

    /** SDTM writes a hyphen for an unknown part, and leaves unknown parts off the end. */
    private static final Pattern SDTM = Pattern.compile(
            "(\\d{4})-(\\d\\d|-)-(\\d\\d|-)(?:T(\\d\\d|-)(?::(\\d\\d|-)(:\\d\\d(?:\\.\\d+)?)?)?(Z|[-+]\\d\\d:\\d\\d)?)?");

    private EnteredDates() {}

    /** Turns SDTM's {@code 2021---09} into {@code 2021-UN-09}, and {@code T15} into {@code T15:UN}. Other text stays as it is. */
    public static String fromSdtm(String text) {
        Matcher date = SDTM.matcher(text);
        if (!date.matches()) {
            return text;
        }
        String day = date.group(1) + "-" + part(date.group(2)) + "-" + part(date.group(3));
        return date.group(4) == null
                ? day
                : day + "T" + part(date.group(4)) + ":" + part(date.group(5)) + requireNonNullElse(date.group(6), "")
                        + requireNonNullElse(date.group(7), "");
    }

    /** The value, which may be of another kind than the one wanted; null if the text is no date or time. */
    static @Nullable Object parse(String text, Kind wanted, ZoneId zone) {
        String upper = fromSdtm(text.toUpperCase(Locale.ROOT));
        Matcher named = NAMED_MONTH.matcher(upper);
        Matcher numbered = YEAR_FIRST.matcher(upper);
        String iso;
        if (numbered.matches()) {
            iso = numbered.group(1) + "-" + part(numbered.group(2)) + "-" + part(numbered.group(3))
                    + time(numbered.group(4), wanted);
        } else if (named.matches()) {
            String month = named.group(2);
            iso = named.group(3) + "-"
                    + part(month.startsWith("UN") ? month : Integer.toString(MONTHS.indexOf(month) + 1)) + "-"
                    + part(named.group(1)) + time(named.group(4), wanted);
        } else {
            iso = padHour(upper);
        }
        return Temporals.parseIso(iso, zone);
    }

    private static String part(@Nullable String digits) {
        return digits == null || digits.equals("-") || digits.startsWith("UN")
                ? "UN"
                : digits.length() == 1 ? "0" + digits : digits;
    }

    /** A datetime that was entered as a date alone has an unknown time. */
    private static String time(@Nullable String rest, Kind wanted) {
        if (rest == null || rest.isEmpty()) {
            return wanted == Kind.DATETIME ? "TUNKZ" : "";
        }
        return "T :".indexOf(rest.charAt(0)) >= 0 ? "T" + padHour(rest.substring(1)) : rest;
    }

    private static String padHour(String time) {
        return SHORT_HOUR.matcher(time).replaceFirst("0$1");
    }
}
