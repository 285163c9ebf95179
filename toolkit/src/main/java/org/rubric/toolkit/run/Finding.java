package org.rubric.toolkit.run;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.ActionKind;
import org.rubric.model.value.Blank;
import org.rubric.toolkit.text.FieldText;

/**
 * An outcome as a report file shows it. What does not apply is empty.
 *
 * @param place its target, or else where in a file it is
 * @param date the datetime or date of the outcome
 * @param details the action's other fields
 * @param read the values that the rule read
 */
public record Finding(
        String rule,
        String action,
        String subject,
        String form,
        String place,
        Object date,
        Object value,
        String message,
        String details,
        String read) {
    private static final int MOST_LINES = 4;

    /** A rule's everyday work, which nobody has to act on. */
    private static final Set<String> ROUTINE =
            Set.of(ActionKind.DERIVE.word(), ActionKind.HIDE.word(), ActionKind.DISABLE.word());

    /** Takes a function that gives equal texts as one object, for findings repeat each other a great deal. */
    static Finding of(Outcome outcome, Map<String, String> reads, UnaryOperator<String> shared) {
        Map<String, Object> rest = new LinkedHashMap<>(outcome.details());
        String target = requireNonNullElse(outcome.target(), "");
        String source = FieldText.takeSource(rest);
        // A score has these even where they say nothing.
        rest.remove("label", outcome.rule());
        rest.remove("display", true);
        rest.remove("result", FieldText.of(rest.getOrDefault(Outcome.VALUE, "")));
        Object form = requireNonNullElse(rest.remove("survey"), form(target));
        Object date = requireNonNullElse(rest.remove(rest.containsKey("datetime") ? "datetime" : "date"), Blank.BLANK);
        Object value = requireNonNullElse(rest.remove(Outcome.VALUE), Blank.BLANK);
        Object message =
                requireNonNullElse(rest.remove(rest.containsKey(Outcome.MESSAGE) ? Outcome.MESSAGE : "result"), "");
        if (rest.remove("outputs") instanceof Map<?, ?> outputs) {
            outputs.forEach((label, output) -> rest.put("output " + label, output));
        }
        if (!target.isEmpty() && !source.isEmpty()) {
            rest.put("source", source);
        }
        return new Finding(
                outcome.rule(),
                outcome.action(),
                shared.apply(requireNonNullElse(outcome.subject(), "")),
                shared.apply(FieldText.of(form)),
                shared.apply(target.isEmpty() ? source : target),
                date,
                value,
                shared.apply(FieldText.of(message)),
                shared.apply(lines(rest, name -> name + ": ")),
                shared.apply(lines(reads, path -> nearby(path, target) + " = ")));
    }

    /** The third step of a casebook's path. */
    public static String form(String target) {
        String[] steps = target.split("\\.", -1);
        if (!target.startsWith("$") || steps.length < 3 || steps[2].endsWith("__v")) {
            return "";
        }
        int index = steps[2].indexOf('[');
        return index < 0 ? steps[2] : steps[2].substring(0, index);
    }

    /** A path beside the target goes by its last step alone. */
    private static String nearby(String path, String target) {
        int parent = target.lastIndexOf('.') + 1;
        return parent > 0 && path.regionMatches(0, target, 0, parent) ? path.substring(parent) : path;
    }

    private static String lines(Map<String, ?> fields, UnaryOperator<String> label) {
        return fields.entrySet().stream()
                .map(field -> label.apply(field.getKey()) + FieldText.of(field.getValue()))
                .collect(Collectors.joining(fields.size() > MOST_LINES ? "; " : "\n"));
    }

    public static boolean isRoutine(String action) {
        return ROUTINE.contains(action);
    }

    public boolean isError() {
        return action.equals(Outcome.ERROR) || action.equals(Outcome.DATA_ERROR);
    }
}
