package org.rubric.syntax;

import org.jspecify.annotations.Nullable;

/**
 * A word or sign of a formula.
 *
 * @param text as written; of a text, what stands between its quotes
 */
record Token(
        Type type,
        String text,
        Span span,
        boolean startsLine,
        @Nullable Operator operator) {
    enum Type {
        NUMBER,
        TEXT,
        DATE,
        NAME,
        OPERATOR,
        OPEN,
        CLOSE,
        OPEN_BRACKET,
        CLOSE_BRACKET,
        /** Brackets that are a step of their own, as in {@code $survey.Diary.[*]}. */
        SELECTOR,
        COMMA,
        DOT,
        DEFINE,
        BANG,
        INVALID,
        END
    }

    boolean is(Type wanted) {
        return type == wanted;
    }
}
