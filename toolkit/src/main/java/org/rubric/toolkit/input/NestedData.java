package org.rubric.toolkit.input;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds nested data from flat names. */
public final class NestedData {
    private NestedData() {}

    /** A name with dots in it sets a member of a member. */
    public static void put(Map<Object, @Nullable Object> data, String name, @Nullable Object value) {
        int dot = name.indexOf('.');
        if (dot < 0) {
            data.put(name, value);
            return;
        }
        Map<Object, @Nullable Object> inner = new LinkedHashMap<>();
        if (data.get(name.substring(0, dot)) instanceof Map<?, ?> earlier) {
            inner.putAll(earlier);
        }
        put(inner, name.substring(dot + 1), value);
        data.put(name.substring(0, dot), inner);
    }
}
