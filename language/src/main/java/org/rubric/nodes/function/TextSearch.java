package org.rubric.nodes.function;

/** Finds a text in time linear in both lengths. {@link String#indexOf} is quicker for a short one, but quadratic for a long one. */
final class TextSearch {
    private static final int SHORT = 32;

    private final String sought;

    /** For each length of a partial match, the length of the longest one that ends there too (Knuth, Morris and Pratt). */
    private final int[] fallback;

    TextSearch(String sought) {
        this.sought = sought;
        this.fallback = new int[sought.length() <= SHORT ? 0 : sought.length()];
        for (int i = 1; i + 1 < fallback.length; i++) {
            fallback[i + 1] = extend(fallback[i], sought.charAt(i));
        }
    }

    /** The first index at which a text stands, or -1. */
    static int first(String sought, String text) {
        return sought.length() <= SHORT ? text.indexOf(sought) : new TextSearch(sought).in(text, 0);
    }

    /** The first index from {@code from} on at which the text stands, or -1. */
    int in(String text, int from) {
        if (fallback.length == 0) {
            return text.indexOf(sought, from);
        }
        int matched = 0;
        for (int i = from; i < text.length(); i++) {
            matched = extend(matched, text.charAt(i));
            if (matched == sought.length()) {
                return i + 1 - matched;
            }
        }
        return -1;
    }

    private int extend(int matched, char next) {
        int length = matched;
        while (length > 0 && sought.charAt(length) != next) {
            length = fallback[length];
        }
        return sought.charAt(length) == next ? length + 1 : 0;
    }
}
