package org.rubric.toolkit.input.table;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Numbers;

/** Gives a workbook's numbers as text. Excel keeps a date as a number, and only the cell's format tells them apart. */
final class CellFormats {
    /** In a format: words, escaped characters, colours and locales. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^\\]]*\\]|general|am/pm|e[-+]");

    private static final Pattern ZEROS = Pattern.compile("0(?:-?0)+");
    private static final int SECONDS_IN_DAY = 86_400;
    private static final int LAST_SERIAL = 2_958_465;

    /** Excel counts a 29 February 1900, which never was. */
    private static final int FALSE_LEAP_DAY = 60;

    private final boolean from1904;
    private final List<Format> byStyle = new ArrayList<>();

    private record Format(Shown shown, String pattern) {}

    private enum Shown {
        NUMBER,
        PADDED,
        YEAR,
        MONTH,
        DATE,
        DATETIME,
        TIME
    }

    /** Starts with no styles, in which every number is a plain one. */
    CellFormats(boolean from1904) {
        this.from1904 = from1904;
    }

    void readStyles(XmlPart xml) throws XMLStreamException {
        Map<String, String> patterns = new HashMap<>();
        while (xml.nextElement()) {
            if (xml.is("numFmts")) {
                while (xml.nextInside("numFmts")) {
                    patterns.put(
                            xml.attribute("numFmtId"),
                            xml.attribute("formatCode").replace("\\-", "-"));
                }
            } else if (xml.is("cellXfs")) {
                while (xml.nextInside("cellXfs")) {
                    if (xml.is("xf")) {
                        String id = xml.attribute("numFmtId");
                        String pattern = patterns.getOrDefault(id, "");
                        Shown builtIn = id.isEmpty() ? null : builtIn(Integer.parseInt(id));
                        byStyle.add(new Format(builtIn == null ? shown(pattern) : builtIn, pattern));
                    }
                }
            }
        }
    }

    private Format format(int style) {
        return style < byStyle.size() ? byStyle.get(style) : new Format(Shown.NUMBER, "");
    }

    /** For a cell that holds its date as ISO 8601 text, as in a Strict workbook. */
    String isoDate(String iso, int style) {
        Shown shown = format(style).shown();
        // Such a text may have all the digits of the fraction of a day from which it was made.
        String text =
                iso.replaceFirst("^T", "").replaceFirst("(\\.\\d{3})\\d+", "$1").replaceFirst("\\.0+(?!\\d)", "");
        if (shown == Shown.TIME) {
            return text.replaceFirst("^(?:1899-12-3[01]|1904-01-01)T", "");
        }
        return shown == Shown.DATETIME ? text : text.replaceFirst("T00:00(?::00)?Z?$", "");
    }

    String number(double number, int style) {
        Shown shown = format(style).shown();
        if (shown == Shown.PADDED && Numbers.isWhole(number) && number >= 0) {
            return padded(Numbers.text(number), format(style).pattern());
        } else if (shown == Shown.NUMBER || shown == Shown.PADDED || number < 0 || number > LAST_SERIAL) {
            return Numbers.text(number);
        }
        return temporal(Math.round(number * SECONDS_IN_DAY), shown);
    }

    /** The formats that a workbook gives by number alone. */
    private static @Nullable Shown builtIn(int id) {
        return switch (id) {
            case 14, 15, 16, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58 -> Shown.DATE;
            case 17 -> Shown.MONTH;
            case 18, 19, 20, 21, 32, 33, 45, 46, 47 -> Shown.TIME;
            case 22 -> Shown.DATETIME;
            default -> null;
        };
    }

    private static Shown shown(String format) {
        String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        boolean time = codes.contains("h") || codes.contains("s");
        if (ZEROS.matcher(format).matches()) {
            return Shown.PADDED;
        } else if (codes.contains("d")) {
            return time ? Shown.DATETIME : Shown.DATE;
        } else if (codes.contains("y")) {
            return codes.contains("m") ? Shown.MONTH : Shown.YEAR;
        }
        return time ? Shown.TIME : Shown.NUMBER;
    }

    /** As {@code 007} or {@code 01-007}: an id, which is what it shows. */
    private static String padded(String digits, String format) {
        StringBuilder shown = new StringBuilder(format);
        int left = digits.length();
        for (int i = format.length() - 1; i >= 0 && left > 0; i--) {
            if (format.charAt(i) == '0') {
                shown.setCharAt(i, digits.charAt(--left));
            }
        }
        return digits.substring(0, left) + shown;
    }

    private String temporal(long seconds, Shown shown) {
        long days = seconds / SECONDS_IN_DAY;
        String time = DateTimeFormatter.ISO_LOCAL_TIME.format(LocalTime.ofSecondOfDay(seconds % SECONDS_IN_DAY));
        if (days == 0 && !(from1904 && shown == Shown.DATE)) {
            return time;
        }
        LocalDate date = from1904
                ? LocalDate.of(1904, 1, 1).plusDays(days)
                : LocalDate.of(1899, 12, days < FALSE_LEAP_DAY ? 31 : 30).plusDays(days);
        // Excel makes the first of the month of a date that was typed with no day, and then hides that day.
        if (shown == Shown.MONTH && date.getDayOfMonth() == 1) {
            return YearMonth.from(date).toString();
        } else if (shown == Shown.YEAR && date.getDayOfYear() == 1) {
            return Integer.toString(date.getYear());
        }
        boolean hasTime = shown == Shown.DATETIME || shown == Shown.TIME || seconds % SECONDS_IN_DAY != 0;
        return hasTime ? date + "T" + time : date.toString();
    }
}
