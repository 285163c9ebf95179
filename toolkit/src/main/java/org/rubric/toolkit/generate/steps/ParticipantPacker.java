package org.rubric.toolkit.generate.steps;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.survey.Block;
import org.rubric.model.survey.Choice;
import org.rubric.model.survey.Survey;
import org.rubric.model.value.Blank;
import org.rubric.model.value.ValueText;
import org.rubric.toolkit.generate.GeneratedCase;
import org.rubric.toolkit.generate.GeneratedTests;
import org.rubric.toolkit.generate.RuleTests;
import org.rubric.toolkit.rules.collection.CollectionRuleSet;
import org.rubric.toolkit.rules.survey.SurveyRuleSet;
import org.rubric.toolkit.text.FieldText;

/**
 * Makes the steps for a survey, a collection, a journey or a script. A participant takes a further case if it only goes on
 * from the submissions or events that they have. Each step's data is then exactly that of its confirmed case.
 */
record ParticipantPacker(GeneratedTests tests) {
    private static final Set<String> UNSHOWN =
            Set.of("label", "display", "type", "survey", "journey", "restricted", "row");

    private record Participant(List<Object> history, List<TestScript.Step> steps) {}

    List<List<TestScript.Step>> pack(List<TestScript.Owned> cases) {
        List<Participant> participants = new ArrayList<>();
        for (TestScript.Owned owned : cases.stream()
                .sorted(Comparator.comparingInt(
                        each -> history(each.generated()).size()))
                .toList()) {
            GeneratedCase generated = owned.generated();
            List<?> history = history(generated);
            Participant participant = participants.stream()
                    .filter(each -> each.history()
                            .equals(history.subList(
                                    0, Math.min(history.size(), each.history().size()))))
                    .findFirst()
                    .orElseGet(() -> {
                        participants.add(new Participant(new ArrayList<>(), new ArrayList<>()));
                        return participants.get(participants.size() - 1);
                    });
            List<?> added = history.subList(participant.history().size(), history.size());
            List<TestScript.Entry> entries = history.isEmpty()
                    ? List.of(entry(generated.given()))
                    : added.stream().map(record -> entry((Map<?, ?>) record)).toList();
            participant.history().addAll(added);
            List<RuleTests> rules =
                    owned.owners().stream().map(tests.rules()::get).toList();
            participant
                    .steps()
                    .add(new TestScript.Step(rules, generated.name(), entries, expected(generated, rules.get(0))));
        }
        return participants.stream().map(Participant::steps).toList();
    }

    private static List<?> history(GeneratedCase generated) {
        return generated.list(generated.given().containsKey("events") ? "events" : "submissions");
    }

    private TestScript.Entry entry(Map<?, ?> record) {
        Object name = record.get("survey");
        Survey survey = tests.file() instanceof SurveyRuleSet own
                ? own.survey().design()
                : tests.file() instanceof CollectionRuleSet collection
                        ? requireNonNull(collection
                                        .collection()
                                        .design()
                                        .surveys()
                                        .get(String.valueOf(name)))
                                .design()
                        : null;
        List<String> actions = new ArrayList<>();
        record.forEach((key, value) -> {
            if (value instanceof Map<?, ?> members) {
                String start = key.equals("answers") || key.equals(GeneratedCase.DATA) ? "" : key + ".";
                members.forEach((inner, member) -> actions.add(
                        survey == null
                                ? start + inner + ": " + text(member)
                                : answer(requireNonNull(survey.blocks().get(inner.toString())), member)));
            } else if (!key.equals("survey")) {
                actions.add(key.toString().replace('_', ' ') + ": " + text(value));
            }
        });
        return new TestScript.Entry(
                survey != null
                        ? survey.label()
                        : record.containsKey("code") ? "Event" : tests.file().name(),
                actions);
    }

    private static String answer(Block block, Object answer) {
        String question = block.heading().replaceAll("<[^>]*>", "").strip();
        List<?> parts = answer instanceof List<?> list ? list : List.of(answer);
        return (question.isEmpty() ? block.name() : question) + ": "
                + parts.stream()
                        .map(part -> {
                            Choice choice = block.choice(ValueText.of(part));
                            return choice == null || choice.text().isBlank() ? text(part) : choice.text();
                        })
                        .collect(Collectors.joining(", "));
    }

    private static String text(Object value) {
        return Blank.is(value) ? "(blank)" : FieldText.of(value);
    }

    private static List<String> expected(GeneratedCase generated, RuleTests rule) {
        if (generated.outcomes().isEmpty()) {
            return List.of(
                    rule.action().equals("hide")
                            ? "The blocks of this condition are shown."
                            : "This rule does not fire.");
        }
        return generated.outcomes().stream()
                .map(outcome -> sentence(outcome.action(), requireNonNullElse(outcome.target(), ""), outcome.details()))
                .toList();
    }

    /** An outcome as its action and its fields. */
    static String sentence(String action, String place, Map<String, Object> details) {
        String fields = details.entrySet().stream()
                .filter(field -> !UNSHOWN.contains(field.getKey()))
                .map(field -> (field.getKey().equals(Outcome.VALUE)
                                ? ""
                                : field.getKey().equals("datetime") ? "at " : field.getKey() + " ")
                        + text(field.getValue()))
                .collect(Collectors.joining("; "));
        return Character.toUpperCase(action.charAt(0))
                + action.substring(1).replace('_', ' ')
                + (place.isEmpty() ? "" : " " + place)
                + (fields.isEmpty() ? "" : ": " + fields);
    }
}
