package org.rubric.toolkit.input.table;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.Stream;
import org.rubric.model.value.Numbers;

/** A column of a SAS dataset. SAS keeps a date or time as a number, and only the column's format shows what it is. */
record SasColumn(String name, Shown shown, int width) {
    private static final LocalDateTime EPOCH = LocalDate.of(1960, 1, 1).atStartOfDay();
    private static final int SECONDS_IN_DAY = 86_400;

    /** The days from 1960 to the years 1582 and 9999, between which SAS has dates. */
    private static final int FIRST_DAY = -138_061;

    private static final int LAST_DAY = 2_936_549;

    /** What a number stands for, by the names of the formats that show it. The first that matches holds. */
    enum Shown {
        UTC_DATETIME("(?:[EB]|IS)8601DZ"),
        DATETIME(
                "DATETIME|DATEAMPM|MDYAMPM|DT(?:DATE|MONYY|WKDATX|YEAR|YYQC)|NLDATM\\w*|[A-Z]{3}DFDT|(?:[EB]|IS)8601(?:D[TNX]|LX)"),
        DATE(
                "DATE|(?:DDMMYY|MMDDYY|YYMMDD|MMYY|YYMM|YYQR?)[BCDNPS]?|(?:WEEK|WORD)DAT[EX]|MONYY|YYMON|JULIAN|JULDAY|DAY|MONTH|YEAR"
                        + "|QTRR?|WEEKDAY|WEEK[UVW]|DOWNAME|MONNAME|MINGUO|NENGO|NLDATE\\w*|[A-Z]{3}DF(?:D[DEN]|DWN|M[NY]|W[DK]X)|(?:[EB]|IS)8601DA"),
        TIME("TIME|TIMEAMPM|TOD|HHMM|HOUR|MMSS|NLTIM(?:E|AP)|(?:[EB]|IS)8601(?:T[MZ]|LZ)"),
        PADDED("Z"),
        NUMBER(".*");

        private final String formats;

        Shown(String formats) {
            this.formats = formats;
        }
    }

    static SasColumn of(String name, String format, int width) {
        // Some programs write the width and the point as part of the format's name.
        String plain = format.toUpperCase(Locale.ROOT).replaceFirst("\\d*\\.?\\d*$", "");
        Shown shown = Stream.of(Shown.values())
                .filter(each -> plain.matches(each.formats))
                .findFirst()
                .orElse(Shown.NUMBER);
        return new SasColumn(name, shown, Math.min(width, 32));
    }

    /** A number as text, and a date or time in ISO 8601. A number that is no date of a calendar stays a number. */
    String text(double number) {
        if (!Double.isFinite(number)) {
            return "";
        }
        return switch (shown) {
            case DATE ->
                isDay(number)
                        ? EPOCH.toLocalDate()
                                .plusDays((long) Math.floor(number))
                                .toString()
                        : Numbers.text(number);
            case DATETIME, UTC_DATETIME ->
                isDay(number / SECONDS_IN_DAY)
                        ? DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(after(number))
                                + (shown == Shown.UTC_DATETIME ? "Z" : "")
                        : Numbers.text(number);
            case TIME ->
                number >= 0 && number < SECONDS_IN_DAY
                        ? DateTimeFormatter.ISO_LOCAL_TIME.format(after(number))
                        : Numbers.text(number);
            case PADDED -> padded(Numbers.text(number));
            case NUMBER -> Numbers.text(number);
        };
    }

    private static boolean isDay(double days) {
        return days >= FIRST_DAY && days < LAST_DAY + 1;
    }

    private static LocalDateTime after(double seconds) {
        return EPOCH.plus(Duration.ofMillis(Math.round(seconds * 1000)));
    }

    /** As {@code 007}: an id, which is what it shows. */
    private String padded(String digits) {
        return digits.matches("\\d+") ? "0".repeat(Math.max(0, width - digits.length())) + digits : digits;
    }
}
