package org.rubric.model.survey;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.syntax.SourceText;

/**
 * A score of a survey, as it is written.
 *
 * @param slot its place among the survey's scores, from 0
 * @param display whether site staff are to see it
 * @param function null if it is missing, which has been reported
 */
public record Score(
        int slot,
        String name,
        String label,
        boolean display,
        @Nullable SourceText function,
        List<Category> categories) {
    /** The action of a score's outcome. */
    public static final String ACTION = "score";

    /** The field of that outcome which holds the category's text. */
    public static final String RESULT = "result";

    /** The first word of {@code answered.NAME}, which is 1 if that block is answered and else 0. */
    public static final String ANSWERED = "answered";

    /** One result that a score can have. With no condition it always holds. */
    public record Category(@Nullable SourceText condition, SourceText value) {}
}
