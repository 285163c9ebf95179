package org.rubric.toolkit.input.veeva.listing;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What one of an item's columns holds, by the end of its heading. */
enum Role {
    VALUE(""),
    /** A date as it was entered, with its unknown parts. */
    RAW("_RAW"),
    UTC("_UTC"),
    UNIT("_U"),
    /** A number in the standard unit. */
    TRANSLATED("_TRANS"),
    LEFT_BLANK("_ILB"),
    /** The form that a link item points at, as {@code Falls [FALL] (#1)}. */
    LINK_TARGET("_DEF"),
    LINK_ID("_LINKID"),
    LINKED_FORM_ID("_LINKEDFORMID"),
    /** The value once more, in another zone or wording. */
    COPY("_(?:TRANSU|USER|DECODE)");

    @SuppressWarnings("ImmutableEnumChecker") // A pattern is immutable.
    private final Pattern name;

    Role(String ending) {
        this.name = Pattern.compile("(?is)(.*)" + ending);
    }

    /** The name without this role's ending, or null if it has another. */
    @Nullable
    String stem(String written) {
        Matcher matcher = name.matcher(written);
        return matcher.matches() ? matcher.group(1) : null;
    }

    boolean isId() {
        return this == LINK_ID || this == LINKED_FORM_ID;
    }
}
