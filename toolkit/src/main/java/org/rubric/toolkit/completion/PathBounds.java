package org.rubric.toolkit.completion;

import org.rubric.syntax.Names;

/** Finds the bounds of names and paths from an offset inside them. */
final class PathBounds {
    private PathBounds() {}

    static int nameStart(String text, int end) {
        int at = end;
        while (at > 0 && isInName(text.codePointBefore(at))) {
            at = text.offsetByCodePoints(at, -1);
        }
        return at;
    }

    static int nameEnd(String text, int start) {
        int at = start;
        while (at < text.length() && isInName(text.codePointAt(at))) {
            at = text.offsetByCodePoints(at, 1);
        }
        return at;
    }

    /** The start of the name that ends here, with its sign. */
    static int wordStart(String text, int end) {
        int at = nameStart(text, end);
        return follows(text, at, "@$") ? at - 1 : at;
    }

    /** The start of the path that ends here. Slashes are included, because only the parser can tell a link from a division. */
    static int pathStart(String text, int end) {
        int at = nameStart(text, end);
        while (follows(text, at, "./]")) {
            int before = text.charAt(at - 1) == ']' ? text.lastIndexOf('[', at - 1) : at - 1;
            if (before < 0 || (nameStart(text, before) == before && !follows(text, before, ".]"))) {
                break;
            }
            at = nameStart(text, before);
        }
        return follows(text, at, "@$") ? at - 1 : at;
    }

    /** The end of the path that starts here. */
    static int pathEnd(String text, int start) {
        int at = nameEnd(text, follows(text, start + 1, "@$") ? start + 1 : start);
        while (follows(text, at + 1, "./[")) {
            int close = text.charAt(at) == '[' ? text.indexOf(']', at) : at;
            if (close < 0) {
                break;
            }
            at = nameEnd(text, close + 1);
        }
        return at;
    }

    /** Whether the character just before the offset is one of the given signs. */
    static boolean follows(String text, int offset, String signs) {
        return offset > 0 && offset <= text.length() && signs.indexOf(text.charAt(offset - 1)) >= 0;
    }

    static int skipSpaceBack(String text, int end) {
        int at = end;
        while (at > 0 && Character.isWhitespace(text.charAt(at - 1))) {
            at--;
        }
        return at;
    }

    private static boolean isInName(int codePoint) {
        return Names.fitsPath(Character.toString(codePoint));
    }
}
