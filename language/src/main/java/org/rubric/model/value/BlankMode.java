package org.rubric.model.value;

/** Whether a blank number makes an operation blank, or counts as 0. */
public enum BlankMode {
    AS_NULL,
    AS_ZERO;

    /** The mode for {@code as_null} or {@code as_zero}. */
    public static BlankMode parse(String spelling) {
        return switch (spelling) {
            case "as_null" -> AS_NULL;
            case "as_zero" -> AS_ZERO;
            default ->
                throw new InvalidValueException(
                        "\"" + spelling + "\" is not a way to handle blanks; write as_null or as_zero");
        };
    }
}
