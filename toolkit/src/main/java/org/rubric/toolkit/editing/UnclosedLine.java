package org.rubric.toolkit.editing;

import java.util.ArrayList;
import java.util.List;

/**
 * What a line of YAML or JSON leaves open.
 *
 * @param quote empty if no text is open
 * @param brackets the closing brackets that it lacks
 * @param bareSigns the offsets of each {@code @} that starts a value with no quotes
 */
record UnclosedLine(String quote, String brackets, List<Integer> bareSigns) {
    static UnclosedLine of(String text, int start, int end) {
        StringBuilder closers = new StringBuilder();
        List<Integer> bareSigns = new ArrayList<>();
        char quote = 0;
        boolean startsValue = true;
        int at = start;
        while (at < end) {
            char c = text.charAt(at++);
            if (quote != 0) {
                if ((quote == '"' && c == '\\') || (quote == '\'' && text.startsWith("''", at - 1))) {
                    at++;
                } else if (c == quote) {
                    quote = 0;
                }
            } else if (startsValue && (c == '"' || c == '\'')) {
                quote = c;
            } else if (startsValue && c == '@') {
                bareSigns.add(at - 1);
            } else if (c == '{' || c == '[') {
                closers.append(c == '{' ? '}' : ']');
            } else if ((c == '}' || c == ']') && !closers.isEmpty()) {
                closers.setLength(closers.length() - 1);
            }
            startsValue = Character.isWhitespace(c) ? startsValue : ":,-[{".indexOf(c) >= 0;
        }
        return new UnclosedLine(
                quote == 0 ? "" : String.valueOf(quote), closers.reverse().toString(), bareSigns);
    }

    /** A bracket alone at the end of a line opens what later lines close. */
    boolean isSuspect(String line) {
        return !quote.isEmpty()
                || !bareSigns.isEmpty()
                || (!brackets.isEmpty() && !line.stripTrailing().matches(".*[\\[{,]"));
    }
}
