package org.rubric.toolkit.input;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Numbers;

/** Works out the type of text that no design describes, such as a cell that a script reads. */
public final class UntypedText {
    /** Numbers that would lose something as numbers: those with leading zeros, or too many digits to be exact. */
    private static final Pattern IDENTIFIER = Pattern.compile("0\\d+|\\d{16,}");

    private UntypedText() {}

    /** A number, true or false, null for a blank, or else the text. The language itself knows a date when it sees one. */
    public static @Nullable Object value(String text) {
        String trimmed = text.strip();
        if (trimmed.isEmpty()) {
            return null;
        } else if (Numbers.isNumeric(trimmed) && !IDENTIFIER.matcher(trimmed).matches()) {
            return Numbers.parse(trimmed);
        } else if (trimmed.equalsIgnoreCase("true") || trimmed.equalsIgnoreCase("false")) {
            return Boolean.valueOf(trimmed);
        }
        return trimmed;
    }
}
