package org.rubric.nodes.host;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Blank;
import org.rubric.model.value.InvalidValueException;
import org.rubric.nodes.Environment;
import org.rubric.nodes.JavaCaller;
import org.rubric.syntax.Limits;

/** Reads the plain Java objects of a direct call. What cannot be read throws {@link InvalidValueException}. */
final class JavaData {
    private JavaData() {}

    /** Whether the objects of a class have members, and are neither values nor lists. */
    static boolean hasOnlyMembers(Class<?> type) {
        return !(type.isArray()
                || Iterable.class.isAssignableFrom(type)
                || Enum.class.isAssignableFrom(type)
                || JavaCaller.needsPolyglot(type)
                || (isOfJdk(type) && !Map.class.isAssignableFrom(type)));
    }

    private static boolean isOfJdk(Class<?> type) {
        return type.getName().startsWith("java.");
    }

    /** A value as {@link Import#single} gives it, an {@code Iterable} for a list, or else an object with members. */
    static Object plain(JavaCaller caller, @Nullable Object given) {
        Object value = given != null && JavaCaller.needsPolyglot(given.getClass()) ? caller.unpack(given) : given;
        if (value == null || value == Blank.BLANK) {
            return Blank.BLANK;
        } else if (value instanceof Optional<?> optional) {
            return plain(caller, optional.orElse(null));
        } else if (value.getClass().isArray()) {
            return (Iterable<Object>) () -> IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> Array.get(value, i))
                    .iterator();
        }
        return requireNonNullElse(Import.ofJava(value), value);
    }

    /** A copy as texts, values, lists and maps. A record or bean is left as it is. */
    static Object copy(Environment environment, @Nullable Object given, int depth) {
        JavaCaller caller = requireNonNull(environment.caller());
        caller.requireOpen();
        Object value = plain(caller, given);
        if (value instanceof Iterable<?> entries) {
            requireDepth(depth);
            List<Object> list = new ArrayList<>();
            entries.forEach(entry -> list.add(copy(environment, entry, depth + 1)));
            return list;
        }
        List<String> keys = keys(caller, value);
        if (keys == null) {
            return value;
        }
        requireDepth(depth);
        Map<String, Object> map = new LinkedHashMap<>();
        keys.forEach(key -> map.put(
                key,
                copy(
                        environment,
                        value instanceof Map<?, ?> members ? members.get(key) : caller.member(value, key, Blank.BLANK),
                        depth + 1)));
        return map;
    }

    static void requireDepth(int depth) {
        if (depth >= Limits.NESTING) {
            throw new InvalidValueException(
                    "this data is nested deeper than the limit of " + Limits.NESTING + " levels");
        }
    }

    /** The keys of a map or a polyglot object that are texts. Null for any other object. */
    static @Nullable List<String> keys(JavaCaller caller, Object object) {
        if (JavaCaller.needsPolyglot(object.getClass())) {
            return caller.keys(object);
        }
        return object instanceof Map<?, ?> map
                ? map.keySet().stream()
                        .filter(String.class::isInstance)
                        .map(String.class::cast)
                        .toList()
                : null;
    }
}
