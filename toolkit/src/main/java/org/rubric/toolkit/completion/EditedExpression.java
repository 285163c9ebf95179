package org.rubric.toolkit.completion;

import java.util.List;
import org.rubric.syntax.SourceText;

/**
 * An expression that is being written and may be unfinished, with the names that it can use.
 *
 * @param earlier the other expressions of its rule, whose defines it may use
 */
public record EditedExpression(SourceText source, Grammar grammar, Vocabulary vocabulary, List<SourceText> earlier) {
    /** What the text may hold. */
    public enum Grammar {
        FORMULA,
        /** A signal or a condition. */
        SIGNAL,
        /** One path, as a target is. */
        PATH,
        /** One name out of {@link Vocabulary#starts}, which may hold any characters. */
        NAME
    }

    public EditedExpression(SourceText source, Grammar grammar, Vocabulary vocabulary) {
        this(source, grammar, vocabulary, List.of());
    }
}
