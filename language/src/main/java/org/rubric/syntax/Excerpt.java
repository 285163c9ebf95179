package org.rubric.syntax;

/** Draws a diagnostic under its source line. */
final class Excerpt {
    /** How much of a long line is shown on each side of the problem's start. */
    private static final int REACH = 80;

    private static final String CUT = "...";

    private Excerpt() {}

    static String render(Diagnostic diagnostic) {
        Span span = diagnostic.span().inFile();
        String text = span.source().text();
        Span line = span.source().line(span.line());
        int start = Math.min(span.start(), line.end());
        int from = boundary(text, Math.max(line.start(), start - REACH));
        int to = boundary(text, Math.min(line.end(), start + REACH));
        String before = (from > line.start() ? CUT : "") + text.substring(from, start);
        String rest = text.substring(start, to) + (to < line.end() ? CUT : "");
        int carets = Math.max(1, width(text.substring(start, Math.max(start, Math.min(span.end(), to)))));
        String number = Integer.toString(span.line());
        String gutter = " ".repeat(number.length()) + " |";
        return diagnostic.severityName() + "[" + diagnostic.code() + "]: " + diagnostic.message() + "\n"
                + "  --> " + span.place() + (diagnostic.rule() == null ? "" : ", rule " + diagnostic.rule()) + "\n"
                + gutter + "\n"
                + number + " | " + (before + rest).replaceAll("\\p{Cntrl}", " ") + "\n"
                + gutter + " " + " ".repeat(width(before)) + "^".repeat(carets)
                + (diagnostic.hint() == null ? "" : " " + diagnostic.hint()) + "\n";
    }

    private static int boundary(String text, int offset) {
        boolean insidePair = offset > 0
                && offset < text.length()
                && Character.isSurrogatePair(text.charAt(offset - 1), text.charAt(offset));
        return insidePair ? offset - 1 : offset;
    }

    private static int width(String text) {
        return text.codePointCount(0, text.length());
    }
}
