package org.rubric.syntax;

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

    /** Whether the file has this very text, and not escapes, folded lines or a key that Rubric wrote a rule for. */
    boolean fitsFile() {
        return span.inFile().text().equals(span.text());
    }
}
