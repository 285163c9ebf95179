package org.rubric.workbench.server;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.Json;

/** The JSON object that a request sent. A member of the wrong type is refused with an {@link InvalidValueException}. */
public record Body(Map<?, ?> members) {
    static Body parse(String json) {
        if (Json.parse(json.isEmpty() ? "{}" : json) instanceof Map<?, ?> members) {
            return new Body(members);
        }
        throw new InvalidValueException("a request must be a JSON object");
    }

    public @Nullable Object get(String key) {
        return members.get(key);
    }

    public String text(String key) {
        return required(key, String.class);
    }

    public @Nullable String optionalText(String key) {
        return members.get(key) == null ? null : text(key);
    }

    public boolean flag(String key) {
        return Boolean.TRUE.equals(members.get(key));
    }

    /** A number that is too large counts as the largest {@code int}. */
    public int number(String key) {
        return (int) required(key, Number.class).doubleValue();
    }

    public Map<?, ?> map(String key) {
        return required(key, Map.class);
    }

    public Body object(String key) {
        return new Body(map(key));
    }

    /** A list of keys and of indexes, which become {@code Integer}s. */
    public List<Object> path(String key) {
        List<?> steps = required(key, List.class);
        return steps.stream()
                .<Object>map(step -> step instanceof Number index ? (Object) index.intValue() : String.valueOf(step))
                .toList();
    }

    private <T> T required(String key, Class<T> type) {
        Object value = members.get(key);
        if (!type.isInstance(value)) {
            throw new InvalidValueException(
                    "the request needs " + key + " as a " + type.getSimpleName().toLowerCase(Locale.ROOT));
        }
        return type.cast(value);
    }
}
