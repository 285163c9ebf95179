package org.rubric.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A repair that an editor can make by itself.
 *
 * @param title what a menu calls it
 * @param edits in the order of the text, and all in one expression
 */
public record Fix(String title, List<Edit> edits) {
    /**
     * One change.
     *
     * @param span the text to replace, which is empty for an insertion; {@link Span#inFile} gives its place in the file
     */
    public record Edit(Span span, String replacement) {}

    public Fix(String title, Span span, String replacement) {
        this(title, List.of(new Edit(span, replacement)));
    }

    public static Fix replace(Span span, String replacement) {
        return new Fix("Change to " + replacement, span, replacement);
    }

    /**
     * Replaces words that occur once in a span, such as a quoted text. Null if they do not occur once, or if the new
     * words would close the quotes.
     */
    public static @Nullable Fix within(Span span, String written, String replacement) {
        int at = span.text().indexOf(written);
        if (at < 0
                || at != span.text().lastIndexOf(written)
                || (at > 0
                        && "\"'".indexOf(span.text().charAt(0)) >= 0
                        && replacement.indexOf(span.text().charAt(0)) >= 0)) {
            return null;
        }
        return replace(span.source().span(span.start() + at, span.start() + at + written.length()), replacement);
    }

    /** Adds parentheses, and leaves the text between them as it is in the file. */
    static Fix parenthesize(String title, Span span) {
        SourceText source = span.source();
        return new Fix(
                title,
                List.of(
                        new Edit(source.span(span.start(), span.start()), "("),
                        new Edit(source.span(span.end(), span.end()), ")")));
    }

    /** Whether the file has this very text, and not escapes, folded lines or a key that Rubric wrote a rule for. */
    boolean fitsFile() {
        return edits.stream()
                .map(Edit::span)
                .allMatch(span -> span.inFile().text().equals(span.text()));
    }
}
