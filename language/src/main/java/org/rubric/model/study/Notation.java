package org.rubric.model.study;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.InvalidValueException;

/**
 * What a user has stated about how a table is written. A setting is null where Rubric must work it out from the table.
 *
 * @param earliestYear the first of the hundred years in which a two-digit year lies
 * @param missing the codes that mean that there is no value. {@code AGE=999} holds for one column only
 * @param allRows whether rows that look like totals, notes or further headings are data too
 */
public record Notation(
        @Nullable DateOrder dateOrder,
        @Nullable DecimalMark decimalMark,
        @Nullable Charset encoding,
        @Nullable Integer earliestYear,
        List<String> missing,
        boolean allRows) {
    public static final Notation UNSTATED = new Notation(null, null, null, null, List.of(), false);

    /** Windows saves its own extensions of these encodings under their names. */
    private static final Map<String, String> WIDER_ENCODINGS = Map.of(
            "shiftjis", "windows-31j",
            "sjis", "windows-31j",
            "cp932", "windows-31j",
            "gb2312", "GBK",
            "euckr", "x-windows-949",
            "cp949", "x-windows-949",
            "macroman", "x-MacRoman",
            "macintosh", "x-MacRoman",
            "latin1", "windows-1252",
            "iso88591", "windows-1252");

    /** Whether {@code 01/02/2014} has its day or its month first. */
    public enum DateOrder {
        DMY,
        MDY
    }

    /** What stands between a number's whole part and its fraction. */
    public enum DecimalMark {
        POINT,
        COMMA
    }

    /** The encoding with a name such as {@code gbk}, {@code Shift-JIS} or {@code Mac Roman}. */
    public static Charset parseEncoding(String name) {
        try {
            return Charset.forName(
                    WIDER_ENCODINGS.getOrDefault(name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", ""), name));
        } catch (IllegalArgumentException unknown) {
            throw new InvalidValueException(InvalidValueException.quote(name)
                    + " is not an encoding such as utf-8, windows-1252, windows-1251, gbk, shift-jis or mac-roman");
        }
    }

    public static int parseEarliestYear(String year) {
        if (!year.matches("[12][0-9]{3}")) {
            throw new InvalidValueException(InvalidValueException.quote(year) + " is not a year such as 1950");
        }
        return Integer.parseInt(year);
    }

    /** The missing codes that hold for the column with this heading. */
    public List<String> missingCodes(String heading) {
        return missing.stream()
                .filter(code -> columnOf(code).isEmpty() || columnOf(code).equalsIgnoreCase(heading))
                .map(code -> columnOf(code).isEmpty() ? code : code.substring(code.indexOf('=') + 1))
                .toList();
    }

    /** The headings for which a missing code of their own is declared. */
    public List<String> columnsWithMissingCodes() {
        return missing.stream()
                .map(Notation::columnOf)
                .filter(heading -> !heading.isEmpty())
                .toList();
    }

    private static String columnOf(String code) {
        return code.matches("(?s)\\s*\\p{L}.*=.*")
                ? code.substring(0, code.indexOf('=')).strip()
                : "";
    }

    /** This notation, with the other's settings where this one has none, and the missing codes of both. */
    public Notation over(Notation other) {
        return new Notation(
                dateOrder == null ? other.dateOrder : dateOrder,
                decimalMark == null ? other.decimalMark : decimalMark,
                encoding == null ? other.encoding : encoding,
                earliestYear == null ? other.earliestYear : earliestYear,
                Stream.concat(missing.stream(), other.missing.stream()).toList(),
                allRows || other.allRows);
    }
}
