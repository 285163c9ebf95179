package org.rubric.model.survey;

import org.rubric.model.value.Blank;

/**
 * What was answered in one block.
 *
 * @param value of the block's own kind, so an optional answer is blank in a block of numbers, dates or times
 * @param optional the name of the optional answer, or empty text if none was chosen
 * @param counts whether a prorated score counts it as answered, which an optional answer with no score is not
 */
public record Answer(Object value, Object score, String optional, boolean counts) {
    /** The answer of a block that is hidden or was skipped. */
    public static final Answer NONE = new Answer(Blank.BLANK, 0L, "");

    /** The answer of each block in a submission that is not scored. */
    public static final Answer UNSCORED = new Answer(Blank.BLANK, Blank.BLANK, "");

    public Answer(Object value, Object score, String optional) {
        this(value, score, optional, value != Blank.BLANK || !optional.isEmpty());
    }

    public boolean isGiven() {
        return value != Blank.BLANK || !optional.isEmpty();
    }

    /** The optional answer's name, or else the value. */
    public Object entered() {
        return optional.isEmpty() ? value : optional;
    }
}
