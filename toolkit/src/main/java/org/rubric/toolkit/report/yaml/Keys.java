package org.rubric.toolkit.report.yaml;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The keys of one part of a study, in their order. One with its usual value is left out. */
final class Keys {
    private final Map<String, Object> members = new LinkedHashMap<>();

    static Keys labelled(String name, String label) {
        return new Keys().putIf(!label.equals(name), "label", label);
    }

    static <T> Map<String, Object> byName(Collection<T> parts, Function<T, String> name, Function<T, Object> written) {
        Map<String, Object> members = new LinkedHashMap<>();
        parts.forEach(part -> members.put(name.apply(part), written.apply(part)));
        return members;
    }

    Keys put(String key, @Nullable Object value) {
        if (value != null) {
            members.put(key, value);
        }
        return this;
    }

    Keys putIf(boolean wanted, String key, @Nullable Object value) {
        return wanted ? put(key, value) : this;
    }

    Map<String, Object> block() {
        return members;
    }

    YamlText.Line line() {
        return new YamlText.Line(members);
    }
}
