package org.rubric.workbench.preview;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.study.CheckedStudy;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.FormStatus;
import org.rubric.model.casebook.Instance;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.ActionKind;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Event;
import org.rubric.model.study.Field;
import org.rubric.model.study.Form;
import org.rubric.model.study.Level;
import org.rubric.model.value.ValueText;

/** The event groups, events and forms that a site sees. A dynamic one shows once a rule adds it, or the data has it. */
public final class ScheduleView {
    private final Set<String> addedGroups;
    private final Set<String> added;
    private final List<String> queried;

    /**
     * One instance of a part of the schedule, which the casebook may not have yet.
     *
     * @param status of a form that has been opened
     * @param date of an event
     * @param next the path of a further instance, on the last instance of a part that repeats
     */
    public record Part(
            String path,
            String label,
            boolean exists,
            boolean isAdded,
            String status,
            String date,
            boolean didNotOccur,
            long queries,
            @Nullable String next,
            List<Part> children) {}

    ScheduleView(CheckedStudy study, List<Outcome> outcomes) {
        this.addedGroups = study.rules().stream()
                .filter(rule -> rule.kind() == ActionKind.ADD_EVENT_GROUP)
                .flatMap(rule -> rule.targets().stream())
                .map(target -> target.suffix().replaceAll("^\\$|\\[.*", ""))
                .collect(Collectors.toSet());
        this.added =
                Set.copyOf(targets(outcomes, ActionKind.ADD_EVENT_GROUP, ActionKind.ADD_EVENT, ActionKind.ADD_FORM));
        this.queried = targets(outcomes, ActionKind.QUERY);
    }

    static List<String> targets(List<Outcome> outcomes, ActionKind... kinds) {
        return outcomes.stream()
                .filter(outcome -> Stream.of(kinds).anyMatch(kind -> kind.word().equals(outcome.action())))
                .flatMap(outcome -> Stream.ofNullable(outcome.target()))
                .toList();
    }

    List<Part> of(Casebook casebook) {
        return children(casebook.study().schedule(), casebook.root(), "", queried);
    }

    private List<Part> children(Definition parent, @Nullable Instance instance, String path, List<String> queries) {
        List<Part> parts = new ArrayList<>();
        for (Definition child : parent.level() == Level.FORM ? List.<Definition>of() : parent.children()) {
            int slot = parent.slotOf(child.name());
            String unnumbered = (path.isEmpty() ? "$" : path + ".") + child.name();
            TreeSet<Integer> sequences = new TreeSet<>();
            for (int index = 0; instance != null && index < instance.count(slot); index++) {
                sequences.add(instance.at(slot, index).sequence());
            }
            added.stream()
                    .filter(target ->
                            target.startsWith(unnumbered + "[") && target.indexOf('.', unnumbered.length()) < 0)
                    .forEach(target -> sequences.add(
                            Integer.valueOf(target.substring(unnumbered.length() + 1, target.length() - 1))));
            if (sequences.isEmpty() && (!isDynamic(child, parent) || added.contains(unnumbered))) {
                sequences.add(1);
            }
            for (int sequence : sequences) {
                Instance found = instance == null ? null : instance.find(slot, sequence);
                String own = step(path, child, sequence);
                List<String> ownQueries = queries.stream()
                        .filter(target -> target.startsWith(own + "."))
                        .toList();
                parts.add(new Part(
                        own,
                        child.label() + (child.repeating() ? " #" + sequence : ""),
                        found != null,
                        added.contains(unnumbered) || added.contains(own),
                        found != null && child.level() == Level.FORM ? FormStatus.of(found) : "",
                        found != null && child.level() == Level.EVENT
                                ? ValueText.of(found.field(Instance.ITSELF, Field.EVENT_DATE))
                                : "",
                        found != null && child.level() == Level.EVENT && found.is(Instance.ITSELF, Field.DID_NOT_OCCUR),
                        ownQueries.size(),
                        child.repeating() && found != null && sequence == sequences.last()
                                ? step(path, child, sequence + 1)
                                : null,
                        children(child, found, own, ownQueries)));
            }
        }
        return parts;
    }

    private static String step(String path, Definition part, int sequence) {
        return Instance.path(path, part, sequence, "");
    }

    /** A design does not mark an event group as dynamic, so one counts as dynamic if a rule can add it. */
    private boolean isDynamic(Definition part, Definition parent) {
        return part instanceof Event event
                ? event.dynamic()
                : part instanceof Form form ? ((Event) parent).isDynamic(form) : addedGroups.contains(part.name());
    }
}
