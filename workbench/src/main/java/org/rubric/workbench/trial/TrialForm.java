package org.rubric.workbench.trial;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.study.CheckedRule;
import org.rubric.check.study.CheckedStudy;
import org.rubric.model.casebook.Instance;
import org.rubric.model.casebook.Move;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Field;
import org.rubric.model.study.ItemType;
import org.rubric.model.study.Level;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.toolkit.rules.script.ScriptRuleSet;
import org.rubric.toolkit.rules.study.StudyRuleSet;
import org.rubric.workbench.project.RuleList;

/**
 * The boxes to show for a rule, and the case that they make with the values typed so far.
 *
 * @param places where in the schedule the rule can be tried
 * @param occasion the path of the instance that it is tried on
 * @param given the case, with the keys of a case in a file of tests
 */
public record TrialForm(
        List<InputField> fields,
        List<RuleList.Option> places,
        String place,
        String occasion,
        boolean hasLists,
        Map<?, ?> given) {
    private static final int MOST_INSTANCES = 20;
    private static final String LINKS = "links";

    /**
     * What the user has chosen in the page.
     *
     * @param place one of the form's places, or empty
     * @param instances how many instances to offer for a list
     * @param isComplete whether the case already has every form that it should, as a generated case does
     */
    public record Choices(Map<?, ?> given, String place, int instances, boolean isComplete) {}

    /** Surveys and journeys have no boxes here, because the page draws their blocks and events. */
    public static TrialForm of(RuleSet<?> rules, @Nullable String rule, Choices choices) {
        if (rules instanceof StudyRuleSet study) {
            return ofStudy(study.study(), rule, choices);
        } else if (rules instanceof ScriptRuleSet script) {
            return ofScript(script, choices.given());
        }
        return new TrialForm(List.of(), List.of(), "", "", false, choices.given());
    }

    private static TrialForm ofScript(ScriptRuleSet script, Map<?, ?> typed) {
        List<InputField> fields = script.paths().stream()
                .map(path -> InputField.of(List.of(StudyInputs.DATA, path), path, "", ItemType.of(Kind.UNKNOWN)))
                .toList();
        Map<Object, @Nullable Object> data = dataOf(typed);
        data.keySet().retainAll(script.paths());
        Map<Object, Object> given = new LinkedHashMap<>(typed);
        given.put(StudyInputs.DATA, data);
        return new TrialForm(fields, List.of(), "", "", false, given);
    }

    private static Map<Object, @Nullable Object> dataOf(Map<?, ?> given) {
        return given.get(StudyInputs.DATA) instanceof Map<?, ?> data
                ? new LinkedHashMap<>(data)
                : new LinkedHashMap<>();
    }

    private record Place(CheckedRule rule, List<Definition> way) {
        String path() {
            return way.stream().map(Definition::name).collect(Collectors.joining(".", "$", ""));
        }

        RuleList.Option option() {
            return new RuleList.Option(
                    path(), way.stream().map(Definition::label).distinct().collect(Collectors.joining(" › ")));
        }
    }

    private static TrialForm ofStudy(CheckedStudy study, @Nullable String name, Choices choices) {
        List<Place> places = study.rules().stream()
                .filter(rule -> rule.name().equals(name))
                .flatMap(rule -> (rule.anchor().ways().isEmpty()
                                ? List.of(List.<Definition>of())
                                : rule.anchor().ways())
                        .stream().map(way -> new Place(rule, way)))
                .toList();
        if (places.isEmpty()) {
            throw new InvalidValueException("the study runs no rule " + name);
        }
        Map<Object, @Nullable Object> data = dataOf(choices.given());
        List<String> filled = data.entrySet().stream()
                .filter(entry -> choices.isComplete() && entry.getValue() != null)
                .map(entry -> entry.getKey().toString())
                .toList();
        Place place = choose(places, choices.place(), filled);
        StudyInputs inputs = new StudyInputs(study, Math.min(MOST_INSTANCES, choices.instances()));
        Instance anchor = inputs.add(place.rule(), place.way());
        Map<Object, Object> given = new LinkedHashMap<>(choices.given());
        if (choices.isComplete()) {
            filled.forEach(inputs::addPath);
            linkFilledForms(given, data, inputs);
        } else {
            // A value stays in the page when the formula stops reading it, but is no part of the case.
            data.keySet()
                    .retainAll(inputs.fields().stream()
                            .map(field -> field.at().get(1))
                            .toList());
            complete(data, inputs);
            if (!inputs.links().isEmpty()) {
                given.put(LINKS, List.copyOf(inputs.links()));
            }
        }
        given.put(StudyInputs.DATA, data);
        return new TrialForm(
                inputs.fields(),
                places.stream().map(Place::option).distinct().toList(),
                place.path(),
                anchor.path(),
                inputs.hasLists(),
                given);
    }

    /** The place that was asked for, or the last at which a complete case has values, or else the first at which the rule has something to read. */
    private static Place choose(List<Place> places, String asked, List<String> paths) {
        List<String> filled =
                paths.stream().map(path -> path.replaceAll("\\[\\d+]", "")).toList();
        Place first = places.get(0);
        return places.stream()
                .filter(place -> place.path().equals(asked))
                .findFirst()
                .or(() -> places.stream()
                        .filter(place -> filled.stream().anyMatch(path -> path.startsWith(place.path() + ".")))
                        .reduce((earlier, later) -> later))
                .orElse(
                        places.size() > 1 && StudyInputs.looksBack(first.rule(), Move.PreviousEvent.class)
                                ? places.get(1)
                                : first);
    }

    /** A generated case may lack a linked form that has boxes. Once a value is typed there, the form is linked. */
    private static void linkFilledForms(
            Map<Object, Object> given, Map<Object, @Nullable Object> data, StudyInputs inputs) {
        List<?> old = given.get(LINKS) instanceof List<?> links ? links : List.of();
        Predicate<String> isLinked =
                form -> old.stream().anyMatch(link -> link instanceof List<?> ends && ends.contains(form));
        List<List<String>> added = inputs.links().stream()
                .filter(link -> link.stream().allMatch(form -> mentions(data, form))
                        && !link.stream().allMatch(isLinked))
                .toList();
        if (!added.isEmpty()) {
            given.put(LINKS, Stream.concat(old.stream(), added.stream()).toList());
        }
    }

    private static boolean mentions(Map<Object, @Nullable Object> data, String instance) {
        return data.keySet().stream().anyMatch(path -> path.toString().startsWith(instance + "."));
    }

    /** A casebook has only what its data mentions, so an instance with no value is given by its sequence number. */
    private static void complete(Map<Object, @Nullable Object> data, StudyInputs inputs) {
        inputs.required().stream()
                .filter(instance -> instance.level() != Level.CASEBOOK)
                .sorted(Comparator.comparing(Instance::level).reversed())
                .filter(instance -> !mentions(data, instance.path()))
                .forEach(instance -> data.put(instance.path() + "." + Field.SEQUENCE.spelling(), instance.sequence()));
    }
}
