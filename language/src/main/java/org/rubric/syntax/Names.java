package org.rubric.syntax;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says which characters a name in a path may have, and turns other ids into such names. */
public final class Names {
    private static final Pattern INNER_DOT = Pattern.compile("(?<=[\\p{L}\\p{Nd}])\\.(?=[\\p{L}\\p{Nd}])(?!x[0-9A-F])");

    /**
     * The characters to escape: any that a name cannot have, and an underscore that would look like the start of an
     * escape.
     */
    private static final Pattern TO_SPELL =
            Pattern.compile("[^\\p{L}\\p{Nd}\\p{Mn}\\p{Mc}_]|_(?=x[0-9A-F])|(?<=[\\p{L}\\p{Nd}])_(?=_[\\p{L}\\p{Nd}])");

    private Names() {}

    /**
     * Turns any id into a name that no other id gets. A dot between letters or digits is {@code __}, and any other sign
     * is its code in hexadecimal, as {@code _x20_}.
     */
    public static String spell(String id) {
        Matcher dot = INNER_DOT.matcher(id).useTransparentBounds(true);
        return TO_SPELL.matcher(id)
                .replaceAll(sign -> dot.region(sign.start(), sign.end()).matches()
                        ? "__"
                        : String.format(Locale.ROOT, "_x%X_", sign.group().codePointAt(0)));
    }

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
