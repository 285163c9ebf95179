package org.rubric.syntax;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the name that a misspelt one was meant to be. */
public final class Suggestions {
    private static final int MOST_LISTED = 8;

    private Suggestions() {}

    /** "did you mean X?", or else the choices when they are few. */
    public static @Nullable String hint(String written, Collection<String> known) {
        String nearest = nearest(written, known);
        if (nearest != null) {
            return "did you mean " + nearest + "?";
        }
        if (known.isEmpty() || known.size() > MOST_LISTED) {
            return null;
        }
        return (known.size() == 1 ? "expected " : "expected one of ") + String.join(", ", known);
    }

    /** Replaces the written name with the nearest known name, if the span holds the written name exactly once. */
    public static @Nullable Fix fix(Span span, String written, Collection<String> known) {
        String nearest = nearest(written, known);
        return nearest == null ? null : Fix.within(span, written, nearest);
    }

    /** The message followed by the hint, if there is one. */
    public static String withHint(String message, String written, Collection<String> known) {
        String hint = hint(written, known);
        return hint == null ? message : message + "; " + hint;
    }

    /** The known name that is a few typing mistakes away, if there is one. */
    public static @Nullable String nearest(String written, Collection<String> known) {
        String wanted = written.toLowerCase(Locale.ROOT);
        String best = null;
        int fewest = Math.min(4, Math.max(1, (wanted.length() + 1) / 3)) + 1;
        for (String name : known) {
            if (Math.abs(name.length() - wanted.length()) < fewest) {
                int edits = edits(wanted, name.toLowerCase(Locale.ROOT));
                if (edits < fewest && edits < wanted.length() && !areNumberedApart(wanted, name)) {
                    fewest = edits;
                    best = name;
                }
            }
        }
        return best;
    }

    /** {@code WEEK3} is another visit, and not a misspelling of {@code WEEK1}. */
    private static boolean areNumberedApart(String a, String b) {
        String first = a.replaceAll("\\D", "").replaceFirst("^0+(?=.)", "");
        String second = b.replaceAll("\\D", "").replaceFirst("^0+(?=.)", "");
        return !first.isEmpty() && !second.isEmpty() && !first.equals(second);
    }

    /** Insertions, deletions, replacements and swaps of neighbours. */
    private static int edits(String a, String b) {
        int[] twoBack = new int[b.length() + 1];
        int[] previous = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int[] row = new int[b.length() + 1];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replace = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(replace, Math.min(previous[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], twoBack[j - 2] + 1);
                }
            }
            twoBack = previous;
            previous = row;
        }
        return previous[b.length()];
    }
}
