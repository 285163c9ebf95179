package org.rubric.toolkit.report;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.value.Blank;
import org.rubric.read.Json;
import org.rubric.toolkit.diff.Difference;
import org.rubric.toolkit.diff.PlacedOutcome;
import org.rubric.toolkit.text.FieldText;

/** An outcome that differs, as people read it. */
record OutcomeChange(Difference<PlacedOutcome> difference) {
    PlacedOutcome outcome() {
        return difference.latest();
    }

    /** The survey, or the form in its target. */
    String form() {
        String survey = outcome().field("survey");
        return survey.isEmpty() ? formOf(outcome().field("target")) : survey;
    }

    /**
     * The third step of a casebook's path. The path may come from either version, so it cannot be looked up in one
     * design.
     */
    private static String formOf(String target) {
        String[] steps = target.split("\\.", -1);
        if (!target.startsWith("$") || steps.length < 3 || steps[2].endsWith("__v")) {
            return "";
        }
        int index = steps[2].indexOf('[');
        return index < 0 ? steps[2] : steps[2].substring(0, index);
    }

    /** Its target, and where in a file it is. */
    String place() {
        return joined(
                outcome().field("target"),
                FieldText.takeSource(new HashMap<>(outcome().identity())));
    }

    /** Everything that distinguishes it from the other outcomes of its rule and subject. */
    String whereAndWhen() {
        return joined(outcome().field("survey"), outcome().field("datetime"), place());
    }

    private static String joined(String... texts) {
        return Stream.of(texts).filter(text -> !text.isEmpty()).collect(Collectors.joining(", "));
    }

    Object before() {
        return shown(difference.before(), difference.after());
    }

    Object after() {
        return shown(difference.after(), difference.before());
    }

    /** What one side says and the other does not. A value or a message that stands alone is given as it is. */
    private static Object shown(@Nullable PlacedOutcome side, @Nullable PlacedOutcome other) {
        Map<String, Object> own = fields(side);
        Map<String, Object> others = fields(other);
        own.entrySet().removeIf(field -> field.getValue().equals(others.get(field.getKey())));
        if (own.size() == 1 && own.get(Outcome.VALUE) instanceof Number number) {
            return number;
        }
        return own.entrySet().stream()
                .map(field -> label(field.getKey(), own.size()) + text(field.getValue()))
                .collect(Collectors.joining("\n"));
    }

    private static Map<String, Object> fields(@Nullable PlacedOutcome outcome) {
        Map<String, Object> fields = new LinkedHashMap<>(outcome == null ? Map.of() : outcome.content());
        if (fields.remove("outputs") instanceof Map<?, ?> outputs) {
            outputs.forEach((label, output) -> fields.put("output " + label, requireNonNullElse(output, Blank.BLANK)));
        }
        return fields;
    }

    private static String label(String field, int fields) {
        return fields == 1 && (field.equals(Outcome.VALUE) || field.equals(Outcome.MESSAGE)) ? "" : field + ": ";
    }

    private static String text(Object value) {
        return value instanceof List<?> ? Json.write(value) : ValueReport.display(value);
    }
}
