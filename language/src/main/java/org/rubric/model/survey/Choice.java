package org.rubric.model.survey;

import org.jspecify.annotations.Nullable;
import org.rubric.syntax.Span;

/**
 * An answer that a block offers.
 *
 * @param text what the respondent reads
 * @param optional whether it is chosen instead of an ordinary answer, as "does not apply" does
 */
public record Choice(String name, String text, @Nullable Double score, boolean optional, Span span) {
    /** What it adds to a block's score. */
    public double points() {
        return score == null ? 0 : score;
    }
}
