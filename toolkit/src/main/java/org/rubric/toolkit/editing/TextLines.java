package org.rubric.toolkit.editing;

/** Finds the ends of a line in a text. */
public final class TextLines {
    private TextLines() {}

    /** The start of the line that has an offset. */
    public static int start(String text, int offset) {
        int at = offset;
        while (at > 0 && !endsLine(text.charAt(at - 1))) {
            at--;
        }
        return at;
    }

    /** The end of that line, before its line break. */
    public static int end(String text, int offset) {
        int at = offset;
        while (at < text.length() && !endsLine(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private static boolean endsLine(char c) {
        return c == '\n' || c == '\r';
    }
}
