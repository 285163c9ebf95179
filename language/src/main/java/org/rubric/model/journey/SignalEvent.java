package org.rubric.model.journey;

import java.time.LocalDateTime;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Blank;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.model.value.ListValue;
import org.rubric.model.value.Numbers;
import org.rubric.model.value.ValueText;

/**
 * An event as signals read it: every key and value is text in lower case, and what is absent is empty.
 *
 * @param singles the fields that hold one value
 * @param keyed the fields that hold values by key
 */
public record SignalEvent(Map<SignalField, String> singles, Map<SignalField, Map<String, String>> keyed) {
    /** Reads an event from data as JSON gives it. Keys that are no fields are passed over. */
    public static SignalEvent of(Map<?, ?> data) {
        Map<SignalField, String> singles = new EnumMap<>(SignalField.class);
        Map<SignalField, Map<String, String>> keyed = new EnumMap<>(SignalField.class);
        Map<String, Map.Entry<String, Object>> seen = new HashMap<>();
        data.forEach((name, value) -> {
            SignalField field = SignalField.find(lower(name));
            if (field == null || value == null || value == Blank.BLANK) {
                return;
            }
            if (field.isKeyed()) {
                keyed.put(field, agreed(seen, "", name, members(field, value)));
            } else {
                if (value instanceof Map<?, ?>) {
                    throw notAValue(name.toString());
                }
                singles.put(field, agreed(seen, "", name, text(name.toString(), value)));
            }
        });
        String scores = singles.getOrDefault(SignalField.SCORES, "");
        if (!scores.isEmpty() && !Numbers.isNumeric(scores)) {
            throw new InvalidValueException("scores must be a number, not " + InvalidValueException.quote(scores));
        }
        return new SignalEvent(singles, keyed);
    }

    private static Map<String, String> members(SignalField field, Object value) {
        if (!(value instanceof Map<?, ?> given)) {
            throw new InvalidValueException(field.spelling() + " must be an object of codes and their values, in { }");
        }
        Map<String, String> members = new LinkedHashMap<>();
        Map<String, Map.Entry<String, Object>> seen = new HashMap<>();
        given.forEach((key, member) -> members.put(
                lower(key), agreed(seen, field.spelling() + ".", key, text(field.spelling() + "." + key, member))));
        return members;
    }

    /** The value, unless a key that differs only in letter case had another. */
    private static <T> T agreed(Map<String, Map.Entry<String, Object>> seen, String prefix, Object key, T value) {
        Map.Entry<String, Object> earlier = seen.put(lower(key), Map.entry(key.toString(), value));
        if (earlier != null && !earlier.getValue().equals(value)) {
            throw new InvalidValueException(prefix + earlier.getKey() + " and " + prefix + key
                    + " differ only in letter case, and have different values");
        }
        return value;
    }

    /** The text of a value. A list is its members joined by pipes, and an object is its JSON with no spaces. */
    public static String text(String place, @Nullable Object value) {
        if (value instanceof Collection<?> members) {
            return members.stream().map(member -> text(place, member)).collect(Collectors.joining("|"));
        } else if (value instanceof ListValue list) {
            return text(place, list.asList());
        } else if (value instanceof Map<?, ?>) {
            return json(place, value);
        } else if (value != null && Kind.of(value) == Kind.UNKNOWN && !(value instanceof LocalDateTime)) {
            throw notAValue(place);
        }
        return value == null ? "" : lower(ValueText.of(value));
    }

    private static String json(String place, @Nullable Object value) {
        if (value instanceof Map<?, ?> members) {
            return members.entrySet().stream()
                    .map(member -> json(place, member.getKey().toString()) + ":" + json(place, member.getValue()))
                    .collect(Collectors.joining(",", "{", "}"));
        } else if (value instanceof Collection<?> members) {
            return members.stream().map(member -> json(place, member)).collect(Collectors.joining(",", "[", "]"));
        } else if (value == null || value == Blank.BLANK) {
            return "null";
        }
        String text = text(place, value);
        return value instanceof Number || value instanceof Boolean
                ? text
                : '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    private static InvalidValueException notAValue(String place) {
        return new InvalidValueException(place + " holds an object, where a signal needs a value or a list");
    }

    public static String lower(Object text) {
        return text.toString().toLowerCase(Locale.ROOT);
    }

    public Map<String, String> members(SignalField field) {
        return keyed.getOrDefault(field, Map.of());
    }

    /** The text of a field, or of one key in it. */
    public String get(SignalField field, String key) {
        // In the counts of events, a code that is absent counts 0.
        String absent = field == SignalField.EVENTS && keyed.containsKey(field) ? "0" : "";
        return field.isKeyed() ? members(field).getOrDefault(key, absent) : singles.getOrDefault(field, "");
    }
}
