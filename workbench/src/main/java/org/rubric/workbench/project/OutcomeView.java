package org.rubric.workbench.project;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.survey.Score;
import org.rubric.model.value.Blank;
import org.rubric.toolkit.text.FieldText;

/**
 * An outcome as the page shows it.
 *
 * @param summary its message or its value, and then its other fields, in words
 * @param fields the action's own fields, as {@code --format jsonl} writes them
 */
public record OutcomeView(
        String rule,
        String action,
        @Nullable String subject,
        @Nullable String target,
        String summary,
        Map<String, Object> fields) {
    /** Fields that the page shows in their own places, or not at all. */
    private static final List<String> SHOWN_APART =
            List.of("label", "display", "survey", "journey", "datetime", "restricted", "type");

    public static OutcomeView of(Outcome outcome) {
        return new OutcomeView(
                outcome.rule(),
                outcome.action(),
                outcome.subject(),
                outcome.target(),
                summary(outcome),
                outcome.details());
    }

    public static List<OutcomeView> of(List<Outcome> outcomes) {
        return outcomes.stream().map(OutcomeView::of).toList();
    }

    private static String summary(Outcome outcome) {
        if (outcome.action().equals(Outcome.DATA_ERROR)) {
            return FieldText.summary(outcome);
        }
        Map<String, Object> details = new LinkedHashMap<>(outcome.details());
        SHOWN_APART.forEach(details::remove);
        FieldText.takeSource(details);
        // A score's result usually holds its value, as "4 (Mild)" does.
        if (details.get(Score.RESULT) instanceof String result
                && List.of(result.split("[\\s()]+", -1))
                        .contains(FieldText.of(details.getOrDefault(Outcome.VALUE, "")))) {
            details.remove(Outcome.VALUE);
        }
        List<String> parts = new ArrayList<>();
        Stream.of(Outcome.MESSAGE, Outcome.VALUE, Score.RESULT)
                .flatMap(key -> Stream.ofNullable(details.remove(key)))
                .forEach(value -> parts.add(Blank.is(value) ? "blank" : FieldText.of(value)));
        Map<?, ?> outputs = details.remove("outputs") instanceof Map<?, ?> byLabel ? byLabel : Map.of();
        Stream.of(details, outputs)
                .forEach(fields -> fields.forEach((name, value) -> parts.add(name + ": " + FieldText.of(value))));
        return String.join(" · ", parts);
    }
}
