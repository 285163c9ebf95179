package org.rubric.toolkit.generate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.rubric.model.study.Level;
import org.rubric.toolkit.generate.search.TestedRule;

/**
 * Joins the cases of like settings on one form. One case then leaves all of a form's required items blank, and another puts
 * all its numbers just above their maximum.
 */
final class SharedCases<S> {
    private final Map<List<Object>, List<Group<S>>> groups = new LinkedHashMap<>();

    /** One rule's own case. */
    record Member<S>(TestedRule<S> rule, GeneratedCase own) {}

    /** Cases whose data can all be given at once, and the case that gives it. */
    static final class Group<S> {
        private final List<Member<S>> members = new ArrayList<>();
        private final Map<String, Object> data = new LinkedHashMap<>();

        List<Member<S>> members() {
            return members;
        }

        private boolean admits(GeneratedCase other) {
            return other.mapping(GeneratedCase.DATA).entrySet().stream()
                    .allMatch(value -> value.getValue().equals(data.getOrDefault(value.getKey(), value.getValue())));
        }

        GeneratedCase joined() {
            GeneratedCase first = members.get(0).own();
            if (members.size() == 1) {
                return first;
            }
            List<GeneratedCase> all = members.stream().map(Member::own).toList();
            return new GeneratedCase(
                    first.rule(),
                    first.name(),
                    Map.of(GeneratedCase.DATA, data),
                    all.stream().flatMap(each -> each.outcomes().stream()).toList(),
                    false,
                    all.stream().flatMap(each -> each.settingTargets().stream()).toList(),
                    all.stream().flatMap(each -> each.absent().stream()).collect(Collectors.toSet()));
        }
    }

    void add(TestedRule<S> rule, GeneratedCase own) {
        boolean mayShare = rule.isSetting()
                && own.given().size() == 1
                && !own.settingTargets().isEmpty();
        List<Object> key = mayShare
                ? List.of(
                        own.rule(),
                        own.name(),
                        own.outcomes().isEmpty(),
                        formOf(own.settingTargets().get(0)))
                : List.of(groups.size());
        List<Group<S>> alike = groups.computeIfAbsent(key, absent -> new ArrayList<>());
        Group<S> group =
                alike.stream().filter(each -> each.admits(own)).findFirst().orElse(null);
        if (group == null) {
            group = new Group<>();
            alike.add(group);
        }
        group.members.add(new Member<>(rule, own));
        group.data.putAll(own.mapping(GeneratedCase.DATA));
    }

    /** The path of the form that a target is on; that of the event for an event's date. */
    static String formOf(String target) {
        List<String> steps = List.of(target.split("\\.", -1));
        return String.join(".", steps.subList(0, Math.min(Level.FORM.depth(), steps.size() - 1)));
    }

    List<Group<S>> groups() {
        return groups.values().stream().flatMap(List::stream).toList();
    }
}
