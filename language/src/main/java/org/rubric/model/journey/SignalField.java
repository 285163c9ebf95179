package org.rubric.model.journey;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a signal can read. */
public enum SignalField {
    CODE(false),
    IDENTIFIER(false),
    VALUE(false),
    SCORES(false),
    VALUES(true),
    TAGS(true),
    GROUPS(true),
    EXTRAS(true),
    EVENTS(true),
    VARS(true);

    public static final List<String> NAMES =
            Stream.of(values()).map(SignalField::spelling).toList();

    private final boolean keyed;
    private final String spelling = name().toLowerCase(Locale.ROOT);

    SignalField(boolean keyed) {
        this.keyed = keyed;
    }

    /** The field for a name in lower case. */
    public static @Nullable SignalField find(String name) {
        int index = NAMES.indexOf(name);
        return index < 0 ? null : values()[index];
    }

    /** Whether it holds values by key, and not one value. */
    public boolean isKeyed() {
        return keyed;
    }

    public String spelling() {
        return spelling;
    }
}
