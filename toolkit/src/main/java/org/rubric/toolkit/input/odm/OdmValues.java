package org.rubric.toolkit.input.odm;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Codelist;
import org.rubric.model.study.ItemType;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.model.value.Numbers;

/** Reads a value in any spelling that the ODM schema allows. */
final class OdmValues {
    /** ODM writes {@code -99:99} for a zone that is not known. */
    private static final String ZONE = "(?:-99:99|(?<zone>Z|[+-]\\d\\d:\\d\\d)|-)?";

    /** A part that is left off, or that is a dash, is unknown. */
    private static final Pattern DATE_AND_TIME =
            Pattern.compile("(?<year>\\d{4}|-)(?:-(?<month>\\d\\d|-)(?:-(?<day>\\d\\d|-))?)?"
                    + "(?:T(?<hour>\\d\\d|-)(?::(?<minute>\\d\\d|-)(?::(?<second>\\d\\d(?:\\.\\d{1,9})?|-)(?:(?<=\\.\\d{9})\\d+)?)?)?)?"
                    + ZONE);

    private static final Pattern TIME = Pattern.compile("(\\d\\d:\\d\\d(?::\\d\\d(?:(\\.\\d{1,9})\\d*)?)?)" + ZONE);
    private static final Pattern END_OF_DAY = Pattern.compile("24:00(?::00(?:\\.0+)?)?");
    private static final Pattern EXPONENT =
            Pattern.compile("[-+]?(\\d{1,40}(\\.\\d{0,40})?|\\.\\d{1,40})[eEdD][-+]?\\d{1,3}");
    private static final Pattern MAY_BE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]000");
    private static final int LONGEST_CODE = 40;

    private OdmValues() {}

    static Object parse(String text, ItemType type, ZoneId zone) {
        String value = text.strip();
        if (type.codelist() != null) {
            return type.accept(value, zone);
        } else if (type.kind() == Kind.NUMBER) {
            return isTooLong(value, type)
                    ? type.accept(Numbers.parse(number(value)), zone)
                    : type.parse(number(value), zone);
        } else if (type.kind().hasDate()) {
            return type.parse(dateOrDateTime(value, type), zone);
        }
        return type.parse(type.kind() == Kind.TIME ? time(value) : text, zone);
    }

    /** Whether the text is a whole number with more digits than a number keeps. The schema allows any number of digits. */
    static boolean isTooLong(String text, ItemType type) {
        if (type.kind() != Kind.NUMBER) {
            return false;
        }
        String number = number(text.strip());
        return Numbers.isNumeric(number) && Numbers.losesWholeDigits(number);
    }

    /** ODM has no mark for thousands, so a comma is decimal. */
    private static String number(String text) {
        if (Numbers.isNumeric(text)) {
            return text;
        }
        String pointed = text.replace(',', '.');
        if (EXPONENT.matcher(pointed).matches()) {
            return new BigDecimal(pointed.replaceFirst("[dD]", "E")).toPlainString();
        }
        return Numbers.isNumeric(pointed) ? pointed : text;
    }

    /** Refuses a fraction in an integer item, where {@code 1,234} is more likely a thousand and more. */
    static void requireWhole(String text) {
        String value = text.strip();
        String number = number(value);
        if (number.indexOf('.') >= 0
                && Numbers.isNumeric(number)
                && (!number.matches(".*\\.0*")
                        || MAY_BE_THOUSANDS.matcher(value).matches())) {
            throw new InvalidValueException(
                    InvalidValueException.quote(value) + " is not an integer, which is written with digits only");
        }
    }

    /** The one code of a numeric codelist that is the same number as the text, or else the text itself. */
    static String numericCode(String text, Codelist codelist) {
        String value = text.strip();
        if (codelist.labelsByCode().containsKey(value) || !isShortNumber(value)) {
            return text;
        }
        List<String> equal = codelist.labelsByCode().keySet().stream()
                .filter(code -> isShortNumber(code) && new BigDecimal(code).compareTo(new BigDecimal(value)) == 0)
                .toList();
        return equal.size() == 1 ? equal.get(0) : text;
    }

    private static boolean isShortNumber(String text) {
        return text.length() <= LONGEST_CODE && Numbers.isNumeric(text);
    }

    /** Whether the text is an incomplete date with no year, which the schema allows and no value in Rubric can hold. */
    static boolean lacksYear(String text, ItemType type) {
        return type.unknowns()
                && text.strip().startsWith("-")
                && DATE_AND_TIME.matcher(text.strip()).matches();
    }

    private static String dateOrDateTime(String text, ItemType type) {
        Matcher parts = DATE_AND_TIME.matcher(text);
        if (!parts.matches() || text.startsWith("-")) {
            return text;
        }
        String date =
                parts.group("year") + "-" + part(parts.group("month"), "UN") + "-" + part(parts.group("day"), "UN");
        String standard = date;
        if (parts.group("hour") != null) {
            String time = part(parts.group("hour"), "UN") + ":" + part(parts.group("minute"), "UN") + ":"
                    + part(parts.group("second"), "00");
            standard = (END_OF_DAY.matcher(time).matches() ? startOfNextDay(date) : date + "T" + time)
                    + part(parts.group("zone"), "");
        }
        // The message about a value that does not fit should quote it as the file has it.
        return standard.contains("UN") && !type.unknowns() ? text : standard;
    }

    private static String startOfNextDay(String date) {
        try {
            return LocalDate.parse(date).plusDays(1) + "T00:00:00";
        } catch (DateTimeParseException noSuchDay) {
            return date + "T24:00:00";
        }
    }

    /** A time is what the site's clock showed, so its zone is dropped. */
    private static String time(String text) {
        Matcher parts = TIME.matcher(text);
        if (!parts.matches()) {
            return text;
        }
        String clock = parts.group(2) == null ? parts.group(1) : text.substring(0, parts.end(2));
        return END_OF_DAY.matcher(clock).matches() ? "00:00" : clock;
    }

    private static String part(@Nullable String written, String unknown) {
        return written == null || written.equals("-") ? unknown : written;
    }
}
