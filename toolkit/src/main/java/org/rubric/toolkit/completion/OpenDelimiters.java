package org.rubric.toolkit.completion;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The comment, quote and bracket that are still open at an offset of an expression. Only the text before it counts, so the rest need not parse.
 *
 * @param quote the offset of the quote that opened a text, or -1
 * @param call the innermost open bracket, or null
 */
record OpenDelimiters(
        boolean inComment, int quote, @Nullable Call call) {
    private static final Map<Character, String> CLOSERS =
            Map.of('"', "\"", '\'', "'", '“', "“”", '”', "“”", '‘', "‘’", '’', "‘’");

    /**
     * An open bracket.
     *
     * @param function empty unless the bracket follows a name
     * @param breaks the offsets of the bracket and of each comma after it
     */
    record Call(String function, List<Integer> breaks) {
        int argument() {
            return breaks.size() - 1;
        }
    }

    static OpenDelimiters of(String whole, int offset, boolean signal) {
        String text = whole.substring(0, offset);
        Deque<Call> open = new ArrayDeque<>();
        int at = 0;
        while (at < offset) {
            char c = text.charAt(at);
            int end = at + 1;
            if (text.startsWith(signal ? "//" : "/*", at)) {
                end = text.indexOf(signal ? "\n" : "*/", at + 2) + (signal ? 1 : 2);
                if (end <= at + 2) {
                    return new OpenDelimiters(true, -1, null);
                }
            } else if (signal ? c == '"' : CLOSERS.containsKey(c)) {
                end = closingQuote(whole, at, signal) + 1;
                if (end > offset) {
                    return new OpenDelimiters(false, at, innermost(open));
                }
            } else if (c == '(' || c == '[') {
                int nameEnd = PathBounds.skipSpaceBack(text, at);
                String name = c == '(' ? text.substring(PathBounds.nameStart(text, nameEnd), nameEnd) : "";
                open.push(new Call(name, new ArrayList<>(List.of(at))));
            } else if (c == ')' || c == ']') {
                open.poll();
            } else if (c == ',' && !open.isEmpty()) {
                open.getFirst().breaks().add(at);
            }
            at = end;
        }
        return new OpenDelimiters(false, -1, innermost(open));
    }

    /** The offset of the closing quote, or the length of the text if there is none. */
    static int closingQuote(String text, int opening, boolean signal) {
        String closers = CLOSERS.getOrDefault(text.charAt(opening), "");
        int at = opening + 1;
        while (at < text.length() && closers.indexOf(text.charAt(at)) < 0) {
            at += signal && text.charAt(at) == '\\' ? 2 : 1;
        }
        return Math.min(at, text.length());
    }

    private static @Nullable Call innermost(Deque<Call> open) {
        return open.stream()
                .filter(call -> !call.function().isEmpty())
                .findFirst()
                .orElse(null);
    }

    boolean inText() {
        return quote >= 0;
    }
}
