package org.rubric.toolkit.input;

import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.Json;

/** A {@code NAME=VALUE} that a user typed. */
public record Assignment(String name, String text) {
    public static Assignment parse(String written) {
        int equals = written.indexOf('=');
        String name = written.substring(0, Math.max(0, equals)).strip();
        if (name.isEmpty()) {
            throw new InvalidValueException("write a name, = and a value, as in weight=81.5");
        }
        return new Assignment(name, written.substring(equals + 1));
    }

    /** {@code typed} says whether text that spells a number, true or false is one, as it is for a formula. */
    public void addTo(Map<Object, @Nullable Object> data, boolean typed) {
        Object value = Stream.of("[", "{", "\"").anyMatch(text::startsWith)
                ? Json.parse(text)
                : typed ? UntypedText.value(text) : text;
        NestedData.put(data, name.replaceFirst("^[@$]", ""), value);
    }
}
