package org.rubric.toolkit.run;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.ActionKind;
import org.rubric.model.value.Blank;
import org.rubric.toolkit.run.reconcile.Reconciliation;
import org.rubric.toolkit.text.Display;
import org.rubric.toolkit.text.FieldText;

/**
 * An outcome as a report file shows it. What does not apply is empty.
 *
 * @param place its target, or else where in a file it is
 * @param date the datetime or date of the outcome
 * @param details the action's other fields
 * @param read the values that the rule read
 * @param vaultValue in a difference, the result that Vault has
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
        String read,
        Object vaultValue,
        Labels labels) {
    /** What people call the form, the place and a coded value. Each is empty where the design has no label. */
    public record Labels(String form, String place, String value) {
        private static final Labels NONE = new Labels("", "", "");
    }

    private static final int LONGEST_LABEL = 40;
    private static final int MOST_LINES = 4;

    /** A rule's everyday work, which nobody has to act on. */
    private static final Set<String> ROUTINE = Stream.of(
                    ActionKind.DERIVE,
                    ActionKind.HIDE,
                    ActionKind.DISABLE,
                    ActionKind.ADD_EVENT_GROUP,
                    ActionKind.ADD_EVENT,
                    ActionKind.ADD_FORM,
                    ActionKind.SET_STATUS)
            .map(ActionKind::word)
            .collect(Collectors.toUnmodifiableSet());

    /** Takes a function that returns one object for equal texts, because findings repeat each other a great deal. */
    static Finding of(Outcome outcome, Map<String, String> reads, DesignPlaces places, UnaryOperator<String> shared) {
        Map<String, Object> rest = new LinkedHashMap<>(outcome.details());
        String target = requireNonNullElse(outcome.target(), "");
        String source = FieldText.takeSource(rest);
        // A score has these even where they say nothing.
        rest.remove("label", outcome.rule());
        rest.remove("display", true);
        rest.remove("result", FieldText.of(rest.getOrDefault(Outcome.VALUE, "")));
        DesignPlaces.Place place = places.of(target);
        Object form = requireNonNullElse(rest.remove("survey"), place.formName());
        Object vaultValue = requireNonNullElse(rest.remove(Reconciliation.VAULT_VALUE), Blank.BLANK);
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
        Labels labels =
                new Labels(place.formLabel(), shared.apply(place.label()), place.choiceLabel(FieldText.of(value)));
        return new Finding(
                outcome.rule(),
                outcome.action(),
                shared.apply(requireNonNullElse(outcome.subject(), "")),
                shared.apply(FieldText.of(form)),
                shared.apply(target.isEmpty() ? source : target),
                date,
                value,
                shared.apply(FieldText.of(message)),
                shared.apply(lines(rest, (name, field) -> name + ": " + FieldText.of(field))),
                shared.apply(lines(reads, (path, text) -> read(nearby(path, target), text, places.of(path)))),
                vaultValue,
                labels.equals(Labels.NONE) ? Labels.NONE : labels);
    }

    /** As {@code AESEV (Severity) = 3 (Severe)}. */
    private static String read(String name, String value, DesignPlaces.Place place) {
        return name + bracketed(place.itemLabel()) + " = " + value + bracketed(place.choiceLabel(value));
    }

    private static String bracketed(String label) {
        return label.isEmpty() ? "" : " (" + Display.cut(Display.line(label), LONGEST_LABEL) + ")";
    }

    /** Shortens a path in the same item group as the target to its last step. */
    private static String nearby(String path, String target) {
        int parent = target.lastIndexOf('.') + 1;
        return parent > 0 && path.regionMatches(0, target, 0, parent) ? path.substring(parent) : path;
    }

    private static <V> String lines(Map<String, V> fields, BiFunction<String, V, String> line) {
        return fields.entrySet().stream()
                .map(field -> line.apply(field.getKey(), field.getValue()))
                .collect(Collectors.joining(fields.size() > MOST_LINES ? "; " : "\n"));
    }

    public static boolean isRoutine(String action) {
        return ROUTINE.contains(action);
    }

    public boolean isDifference() {
        return action.equals(Reconciliation.DIFFERENCE);
    }

    public boolean isError() {
        return action.equals(Outcome.ERROR) || action.equals(Outcome.DATA_ERROR);
    }
}
