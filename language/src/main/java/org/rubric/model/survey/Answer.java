package org.rubric.model.survey;

import org.rubric.model.value.Blank;

/**
 * What was answered in one block.
 *
 * @param value of the block's own kind, so an optional answer is blank in a block of numbers, dates or times
 * @param optional the name of the optional answer, or empty text if none was chosen
 */
public record Answer(Object value, Object score, String optional) {
    /** Of a block that is hidden or was passed over. */
    public static final Answer NONE = new Answer(Blank.BLANK, 0L, "");

    /** Of a submission that is not scored. */
    public static final Answer UNSCORED = new Answer(Blank.BLANK, Blank.BLANK, "");

    public boolean isGiven() {
        return value != Blank.BLANK || !optional.isEmpty();
    }

    /** The optional answer's name, or else the value. */
    public Object entered() {
        return optional.isEmpty() ? value : optional;
    }
}
