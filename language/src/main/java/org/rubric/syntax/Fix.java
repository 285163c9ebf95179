package org.rubric.syntax;

import org.jspecify.annotations.Nullable;

/**
 * A repair that an editor can make by itself.
 *
 * @param title what a menu calls it
 * @param span the text to replace, which is empty for an insertion; {@link Span#inFile} gives its place in the file
 */
public record Fix(String title, Span span, String replacement) {
    public static Fix replace(Span span, String replacement) {
        return new Fix("Change to " + replacement, span, replacement);
    }

    /** Replaces some words that a span holds once, as between quotes. Null if it does not. */
    public static @Nullable Fix within(Span span, String written, String replacement) {
        int at = span.text().indexOf(written);
        if (at < 0 || at != span.text().lastIndexOf(written)) {
            return null;
        }
        return replace(span.source().span(span.start() + at, span.start() + at + written.length()), replacement);
    }

    /** Whether the file has this very text, and not escapes, folded lines or a key that Rubric wrote a rule for. */
    boolean fitsFile() {
        return span.inFile().text().equals(span.text());
    }
}
