package org.rubric.toolkit.completion;

import org.jspecify.annotations.Nullable;
import org.rubric.syntax.Span;

/**
 * Something that can be written.
 *
 * @param detail its type, or how it is used
 * @param help its label, or what it does; may be empty
 * @param declared null for the language's own words
 */
public record Word(
        String text,
        Sort sort,
        String detail,
        String help,
        @Nullable Span declared) {
    /** What a word names. */
    public enum Sort {
        PART,
        VALUE,
        FIELD,
        VARIABLE,
        CODE,
        FUNCTION,
        KEYWORD,
        FILE
    }

    public static Word of(String text, Sort sort, String detail) {
        return new Word(text, sort, detail, "", null);
    }

    Word spelt(String other) {
        return new Word(other, sort, detail, help, declared);
    }
}
