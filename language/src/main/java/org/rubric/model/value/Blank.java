package org.rubric.model.value;

/** No value: nothing was entered, or the place does not exist. */
public enum Blank {
    BLANK;

    /** Empty text is blank too. */
    public static boolean is(Object value) {
        return value == BLANK || (value instanceof String text && text.isEmpty());
    }
}
