package org.rubric.syntax;

/** What a name in a path is made of. */
public final class Names {
    private Names() {}

    /** Whether a path can hold this name as one of its steps. */
    public static boolean fitsPath(String name) {
        return !name.isEmpty() && end(name, 0) == name.length();
    }

    static boolean starts(int codePoint) {
        return codePoint == '_' || Character.isLetter(codePoint);
    }

    static boolean continues(int codePoint) {
        int type = Character.getType(codePoint);
        return starts(codePoint)
                || Character.isDigit(codePoint)
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK;
    }

    static int end(String text, int start) {
        int end = start;
        while (end < text.length() && continues(text.codePointAt(end))) {
            end += Character.charCount(text.codePointAt(end));
        }
        return end;
    }
}
