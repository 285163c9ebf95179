package org.rubric.toolkit.completion;

import java.util.List;
import org.rubric.syntax.SourceText;

/**
 * An expression, however unfinished, with what it can name.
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
        /** One of the vocabulary's starts, whatever signs it has. */
        NAME
    }

    public EditedExpression(SourceText source, Grammar grammar, Vocabulary vocabulary) {
        this(source, grammar, vocabulary, List.of());
    }
}
