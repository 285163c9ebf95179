package org.rubric.model.outcome;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.syntax.Span;

/**
 * One result of one rule.
 *
 * @param target the full path of what it is about
 * @param details the value, the message and the action's own fields, in the order in which they are written
 */
public record Outcome(
        String rule,
        String action,
        @Nullable String subject,
        @Nullable String target,
        Map<String, Object> details) {
    /** The action of a rule that could not be evaluated. */
    public static final String ERROR = "error";

    /** The action for data that could not be read. */
    public static final String DATA_ERROR = "data_error";

    public static final String VALUE = "value";
    public static final String MESSAGE = "message";

    /** A fault in the data, with the fields that say where it is. */
    public static Outcome dataError(
            @Nullable String subject, @Nullable String target, String message, Map<String, Object> place) {
        Map<String, Object> details = new LinkedHashMap<>();
        details.put(MESSAGE, message);
        details.putAll(place);
        return new Outcome("data", DATA_ERROR, subject, target, details);
    }

    /** The fields of an {@code error}: its cause, and the place in the rules. */
    public static Map<String, Object> errorDetails(String message, Span span) {
        Map<String, Object> details = new LinkedHashMap<>();
        details.put(MESSAGE, message);
        details.putAll(span.fields());
        return details;
    }

    public boolean isError() {
        return action.equals(ERROR) || action.equals(DATA_ERROR);
    }

    /** Every field that applies. */
    public Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("rule", rule);
        fields.put("action", action);
        if (subject != null) {
            fields.put("subject", subject);
        }
        if (target != null) {
            fields.put("target", target);
        }
        fields.putAll(details);
        return fields;
    }

    /** This outcome, with more fields at the end of its details. */
    public Outcome with(Map<String, Object> more) {
        Map<String, Object> all = new LinkedHashMap<>(details);
        all.putAll(more);
        return new Outcome(rule, action, subject, target, all);
    }
}
