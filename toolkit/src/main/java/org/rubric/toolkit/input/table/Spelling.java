package org.rubric.toolkit.input.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A cell under each of the two conventions that it may follow: day or month first, or a decimal point or comma.
 *
 * @param readings its standard text under each convention that makes sense of it
 */
record Spelling<C>(Map<C, String> readings) {
    static <C> Spelling<C> none() {
        return new Spelling<>(Map.of());
    }

    static <C> Spelling<C> of(C one, @Nullable String underOne, C other, @Nullable String underOther) {
        Map<C, String> readings = new LinkedHashMap<>();
        if (underOne != null) {
            readings.put(one, underOne);
        }
        if (underOther != null) {
            readings.put(other, underOther);
        }
        return new Spelling<>(readings);
    }

    /** The convention that the cell proves, as only that one makes sense of it. */
    @Nullable
    C proof() {
        return readings.size() == 1 ? readings.keySet().iterator().next() : null;
    }

    /** The different things that it can mean. */
    List<String> meanings() {
        return readings.values().stream().distinct().toList();
    }
}
