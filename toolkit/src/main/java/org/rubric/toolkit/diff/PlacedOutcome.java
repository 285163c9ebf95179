package org.rubric.toolkit.diff;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Blank;
import org.rubric.model.value.ValueText;
import org.rubric.read.Json;

/**
 * An outcome, split into the fields that identify it and the fields that are compared.
 *
 * @param identity its rule, action, subject and target, and the fields that name a row, a submission or a moment
 */
public record PlacedOutcome(Map<String, Object> identity, Map<String, Object> content) {
    /** The fields that identify an outcome, in the order used for sorting. */
    private static final List<String> IDENTITY = List.of(
            "rule",
            "subject",
            "survey",
            "journey",
            "datetime",
            "file",
            "sheet",
            "row",
            "line",
            "record",
            "column",
            "target",
            "action");

    static final Comparator<PlacedOutcome> ORDER = (first, second) -> {
        for (String field : IDENTITY) {
            int order = compare(first.field(field), second.field(field));
            if (order != 0) {
                return order;
            }
        }
        return 0;
    };

    /** Reads an outcome's line of JSON. */
    static PlacedOutcome parse(String line) {
        Map<String, Object> identity = new LinkedHashMap<>();
        Map<String, Object> content = new LinkedHashMap<>();
        ((Map<?, ?>) requireNonNull(Json.parse(line))).forEach((key, value) -> {
            // Jackson gives each name as one object, however many lines have it.
            String field = key.toString();
            (IDENTITY.contains(field) ? identity : content).put(field, withBlanks(value));
        });
        return new PlacedOutcome(identity, content);
    }

    private static Object withBlanks(@Nullable Object value) {
        if (value instanceof List<?> elements) {
            return elements.stream().map(PlacedOutcome::withBlanks).toList();
        }
        return requireNonNullElse(value, Blank.BLANK);
    }

    /** A field of its identity as text; empty if it has none. */
    public String field(String name) {
        return ValueText.of(identity.getOrDefault(name, ""));
    }

    public String rule() {
        return field("rule");
    }

    public String action() {
        return field("action");
    }

    public String subject() {
        return field("subject");
    }

    /** Runs of digits go by their length first, so that row 9 comes before row 10. */
    private static int compare(String first, String second) {
        for (int at = 0; at < first.length() && at < second.length(); at++) {
            if (first.charAt(at) != second.charAt(at)) {
                int firstDigits = digitsFrom(first, at);
                int secondDigits = digitsFrom(second, at);
                return firstDigits == secondDigits ? first.charAt(at) - second.charAt(at) : firstDigits - secondDigits;
            }
        }
        return first.length() - second.length();
    }

    private static int digitsFrom(String text, int start) {
        int end = start;
        while (end < text.length() && Character.isDigit(text.charAt(end))) {
            end++;
        }
        return end - start;
    }
}
