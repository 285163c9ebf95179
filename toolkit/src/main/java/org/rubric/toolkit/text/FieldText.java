package org.rubric.toolkit.text;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.value.ValueText;
import org.rubric.read.Json;

/** The fields of an outcome as plain text. */
public final class FieldText {
    private static final List<String> POSITIONS = List.of("sheet", "row", "line", "record", "column");

    private FieldText() {}

    public static String of(Object value) {
        if (value instanceof List<?> elements) {
            return elements.stream().map(FieldText::of).collect(Collectors.joining(", "));
        }
        return value instanceof Map<?, ?> ? Json.write(value) : ValueText.of(value);
    }

    /** Removes the fields that name a place in a file, and returns them as {@code ae.csv, row 7}. */
    public static String takeSource(Map<String, Object> details) {
        StringJoiner place = new StringJoiner(", ");
        Stream.ofNullable(details.remove("file")).forEach(file -> place.add(of(file)));
        POSITIONS.stream()
                .filter(details::containsKey)
                .forEach(position -> place.add(position + " " + of(requireNonNull(details.remove(position)))));
        return place.toString();
    }

    /** Where in a file, what value and why, as {@code ae.csv, row 7, column AGE: "x" is not a number}. */
    public static String summary(Outcome outcome) {
        Map<String, Object> details = new LinkedHashMap<>(outcome.details());
        String source = details.containsKey("file") ? takeSource(details) + ": " : "";
        return source
                + details.entrySet().stream()
                        .map(detail -> (detail.getKey().equals(Outcome.MESSAGE) ? "" : detail.getKey() + " ")
                                + of(detail.getValue()))
                        .collect(Collectors.joining("; "));
    }
}
