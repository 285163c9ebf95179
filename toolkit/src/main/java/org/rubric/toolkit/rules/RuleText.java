package org.rubric.toolkit.rules;

import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.rubric.syntax.SourceText;

/**
 * A rule as a report shows it.
 *
 * @param action the word for what it does
 */
public record RuleText(String name, String action, String text, State state) {
    /** Adds a part of a rule's text, if it has that part, laid out as in YAML. */
    public static void addLine(StringJoiner lines, String key, @Nullable SourceText text) {
        if (text != null) {
            String value = text.text().strip();
            lines.add(key + (value.contains("\n") ? ":\n  " + value.replace("\n", "\n  ") : ": " + value));
        }
    }

    /** Whether the rule ran. */
    public enum State {
        RAN,
        NOT_RUN,
        /** It was left out for an error in its text. */
        INVALID;

        public static State of(boolean ran) {
            return ran ? RAN : NOT_RUN;
        }
    }
}
