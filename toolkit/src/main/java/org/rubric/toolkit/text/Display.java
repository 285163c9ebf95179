package org.rubric.toolkit.text;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Text as a person should see it on a terminal. */
public final class Display {
    /** Control characters, and the marks that reverse the direction of writing. */
    private static final Pattern UNSAFE = Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069&&[^\\n\\t]]");

    private static final Pattern BREAK = Pattern.compile("\\R|\\t");

    private static final int MOST_LISTED = 8;

    private Display() {}

    /** The text without control characters, except line ends and tabs. */
    public static String lines(String text) {
        return UNSAFE.matcher(text.replace("\r\n", "\n")).replaceAll("\uFFFD");
    }

    /** The same, on one line. */
    public static String line(String text) {
        return lines(BREAK.matcher(text).replaceAll(" "));
    }

    public static String cut(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most - 3)) + "...";
    }

    /** The columns that the text takes, where East Asian letters take two and accents none. */
    public static int width(String text) {
        return text.codePoints().map(Display::width).sum();
    }

    private static int width(int codePoint) {
        if (Character.getType(codePoint) == Character.NON_SPACING_MARK) {
            return 0;
        }
        return switch (Character.UnicodeScript.of(codePoint)) {
            case HAN, HIRAGANA, KATAKANA, HANGUL -> 2;
            default -> 1;
        };
    }

    /** As {@code a, b, c}, or for many {@code a, b, ... and 12 more}. */
    public static String some(List<String> names) {
        return names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (names.size() > MOST_LISTED ? " and " + number(names.size() - MOST_LISTED) + " more" : "");
    }

    /** As {@code 1,200}. */
    public static String number(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** As {@code 1 row} or {@code 1,200 rows}. */
    public static String count(long count, String noun) {
        return number(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** A word of a command that the user is to type, in quotes if a shell would split it. */
    public static String argument(Object word) {
        String text = word.toString();
        return text.matches("[\\p{L}\\p{N}_./\\\\:-]+") ? text : '"' + text + '"';
    }
}
