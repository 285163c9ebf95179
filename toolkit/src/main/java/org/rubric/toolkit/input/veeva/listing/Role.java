package org.rubric.toolkit.input.veeva.listing;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What one of an item's columns holds, by the end of its name. */
enum Role {
    VALUE(""),
    /** A date as it was entered, with its unknown parts. */
    RAW("_RAW"),
    UNIT("_U"),
    LEFT_BLANK("_ILB"),
    LINK("_LINKID"),
    LINKED_FORM("_LINKEDFORMID"),
    /** The value once more, in another unit, zone or wording. */
    COPY("_(?:TRANSU?|UTC|USER|DEF|DECODE)");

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

    boolean links() {
        return this == LINK || this == LINKED_FORM;
    }
}
