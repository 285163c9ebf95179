package org.rubric.toolkit.input.table;

import java.util.regex.Pattern;

/** Undoes the ways in which an id, a number or a date can be written so that it looks the same and is other text. */
final class PlainText {
    /** How a CSV export keeps Excel from dropping leading zeros. */
    private static final Pattern QUOTED_FORMULA = Pattern.compile("=\"[^\"]*\"");

    private static final Pattern INVISIBLE = Pattern.compile("[\u200B\u200E\u200F\u202A-\u202E\u2060\uFEFF]");
    private static final char FIRST_FULL_WIDTH = '\uFF01';
    private static final char LAST_FULL_WIDTH = '\uFF5E';

    private PlainText() {}

    /** The cell with ASCII in place of full-width characters, and without invisible ones. Nearly every cell is returned as it is. */
    static String of(String cell) {
        String text = unwrapped(cell);
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > Byte.MAX_VALUE) {
                return Row.trim(halfWidth(INVISIBLE.matcher(text).replaceAll("")));
            }
        }
        return text;
    }

    /** The text of a cell such as {@code ="007"}. Any other cell is returned as it is. */
    static String unwrapped(String cell) {
        return cell.startsWith("=") && QUOTED_FORMULA.matcher(cell).matches()
                ? cell.substring(2, cell.length() - 1)
                : cell;
    }

    private static String halfWidth(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        text.chars()
                .map(c -> c >= FIRST_FULL_WIDTH && c <= LAST_FULL_WIDTH ? c - FIRST_FULL_WIDTH + '!' : c)
                .forEach(plain::appendCodePoint);
        return plain.toString();
    }
}
