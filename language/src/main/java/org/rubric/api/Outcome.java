package org.rubric.api;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/**
 * One result of one rule.
 *
 * @param action such as {@code query} or {@code derive}; {@code error} and {@code data_error} report what went wrong
 * @param target the full path of what it is about, if anything
 * @param details the value, the message and the action's own fields, typed as by {@link Rule#evaluate}
 */
public record Outcome(
        String rule,
        String action,
        @Nullable String subject,
        @Nullable String target,
        Map<String, Object> details) {
    static List<Outcome> allOf(Value array) {
        return Values.list(array, each -> {
            Map<String, Object> details = new LinkedHashMap<>(Values.map(each));
            return new Outcome(
                    (String) requireNonNull(details.remove("rule")),
                    (String) requireNonNull(details.remove("action")),
                    (String) details.remove("subject"),
                    (String) details.remove("target"),
                    Collections.unmodifiableMap(details));
        });
    }

    /** The derived value, the status or the like, if it has one. */
    public @Nullable Object value() {
        return details.get("value");
    }

    /** The message, if it has one. */
    public @Nullable String message() {
        return (String) details.get("message");
    }
}
