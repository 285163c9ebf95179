package org.rubric.toolkit.completion;

import org.jspecify.annotations.Nullable;
import org.rubric.syntax.Span;

/**
 * A name, function or code that completion can offer.
 *
 * @param detail its type, or how it is used
 * @param help its label, or what it does; may be empty
 * @param declared where a file declares it; null for the language's own words
 */
public record Word(
        String text,
        Category category,
        String detail,
        String help,
        @Nullable Span declared) {
    /** What a word names. */
    public enum Category {
        PART,
        VALUE,
        FIELD,
        VARIABLE,
        CODE,
        FUNCTION,
        KEYWORD,
        FILE
    }

    public static Word of(String text, Category category, String detail) {
        return new Word(text, category, detail, "", null);
    }

    Word spelledAs(String other) {
        return new Word(other, category, detail, help, declared);
    }
}
