package org.rubric.model.value;

import static java.util.Objects.requireNonNull;

/** Thrown for input that is not valid where it is used. The message gives the cause; whoever catches it adds the place. */
public final class InvalidValueException extends IllegalArgumentException {
    private static final int MOST_SHOWN = 60;

    public InvalidValueException(String message) {
        super(message);
    }

    /** A user's text as a message shows it: in quotes, and cut if long. */
    public static String quote(String text) {
        boolean fits = text.codePointCount(0, text.length()) <= MOST_SHOWN;
        return "\"" + (fits ? text : text.substring(0, text.offsetByCodePoints(0, MOST_SHOWN)) + "...") + "\"";
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
