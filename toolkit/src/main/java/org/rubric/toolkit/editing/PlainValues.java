package org.rubric.toolkit.editing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.ValueText;
import org.rubric.read.Json;
import org.rubric.read.Tree;

/** The values of a document as maps, lists, texts and nulls. The numbers and booleans of JSON keep their types. */
final class PlainValues {
    private PlainValues() {}

    static @Nullable Object of(Tree tree, boolean json) {
        if (tree instanceof Tree.Mapping mapping) {
            Map<String, @Nullable Object> members = new LinkedHashMap<>();
            mapping.members().forEach(member -> members.put(member.name(), of(member.value(), json)));
            return members;
        } else if (tree instanceof Tree.Sequence list) {
            return list.elements().stream().map(element -> of(element, json)).toList();
        }
        Tree.Scalar scalar = (Tree.Scalar) tree;
        if (scalar.absent()) {
            return null;
        }
        // The line break that ends a block of YAML is no part of what its author typed.
        return json && !scalar.isQuoted()
                ? Json.parse(scalar.text())
                : scalar.text()
                        .replaceFirst(scalar.span().text().matches("(?s)(&\\S+\\s+)?[|>].*") ? "\n+\\z" : "\\z", "");
    }

    /** Whether two values say the same, whatever the order of their keys and the types of their single values. */
    static boolean same(@Nullable Object one, @Nullable Object other) {
        return Objects.equals(asTexts(one), asTexts(other));
    }

    private static @Nullable Object asTexts(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            Map<String, @Nullable Object> members = new HashMap<>();
            map.forEach((key, member) -> members.put(key.toString(), asTexts(member)));
            return members;
        } else if (value instanceof List<?> list) {
            return list.stream().map(PlainValues::asTexts).toList();
        }
        return value == null ? null : ValueText.of(value);
    }

    /** A copy of a value, with something else at the end of a path of keys and indexes. */
    static @Nullable Object with(@Nullable Object whole, List<?> path, @Nullable Object value) {
        if (path.isEmpty()) {
            return value;
        }
        List<?> rest = path.subList(1, path.size());
        if (path.get(0) instanceof Integer index) {
            List<@Nullable Object> list = whole instanceof List<?> old ? new ArrayList<>(old) : new ArrayList<>();
            if (index == list.size()) {
                list.add(null);
            }
            list.set(index, with(list.get(index), rest, value));
            return list;
        }
        Map<Object, @Nullable Object> map =
                whole instanceof Map<?, ?> old ? new LinkedHashMap<>(old) : new LinkedHashMap<>();
        map.put(path.get(0), with(map.get(path.get(0)), rest, value));
        return map;
    }
}
