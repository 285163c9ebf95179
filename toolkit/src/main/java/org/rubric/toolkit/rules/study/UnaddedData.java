package org.rubric.toolkit.rules.study;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.FormStatus;
import org.rubric.model.casebook.Instance;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.ActionKind;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Event;
import org.rubric.model.study.Form;
import org.rubric.model.study.Level;
import org.rubric.model.study.Study;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.text.Display;

/** Counts the dynamic events and forms that hold data though no rule adds them. Many threads may use it at once. */
final class UnaddedData {
    private final Map<Definition, LongAdder> counts = new ConcurrentHashMap<>();
    private final boolean hasDynamicParts;

    UnaddedData(Study study) {
        this.hasDynamicParts = study.schedule().groups().stream()
                .flatMap(group -> group.events().stream())
                .anyMatch(event ->
                        event.dynamic() || event.children().stream().anyMatch(form -> event.isDynamic((Form) form)));
    }

    /** Takes a casebook with all the outcomes of its rules. */
    void count(Casebook casebook, List<Outcome> outcomes) {
        if (!hasDynamicParts) {
            return;
        }
        Set<String> added = outcomes.stream()
                .filter(outcome -> outcome.action().equals(ActionKind.ADD_FORM.word())
                        || outcome.action().equals(ActionKind.ADD_EVENT.word()))
                .flatMap(outcome -> Stream.ofNullable(outcome.target()))
                .collect(Collectors.toSet());
        for (Instance group : casebook.root().children()) {
            group.children().forEach(event -> countIn(event, added));
        }
    }

    private void countIn(Instance event, Set<String> added) {
        Event definition = (Event) event.definition();
        List<Instance> opened =
                event.children().stream().filter(FormStatus::isOpened).toList();
        if (definition.dynamic() && !opened.isEmpty() && !added.contains(event.path())) {
            increment(definition);
        }
        for (Instance form : opened) {
            // A rule adds a repeating form by its name, with or without a sequence number.
            if (definition.isDynamic((Form) form.definition())
                    && !added.contains(form.path())
                    && !added.contains(event.path() + "." + form.definition().name())) {
                increment(form.definition());
            }
        }
    }

    private void increment(Definition part) {
        counts.computeIfAbsent(part, key -> new LongAdder()).increment();
    }

    void report(InputListener listener) {
        report(Level.EVENT, listener);
        report(Level.FORM, listener);
    }

    private void report(Level level, InputListener listener) {
        Map<String, Long> byName = new TreeMap<>();
        counts.forEach((part, count) -> {
            if (part.level() == level) {
                byName.merge(part.name(), count.sum(), Long::sum);
            }
        });
        long total = byName.values().stream().mapToLong(Long::longValue).sum();
        if (total > 0) {
            listener.note("there is data in " + Display.count(total, "dynamic " + level.word())
                    + " that no rule adds for that subject: "
                    + Display.some(byName.entrySet().stream()
                            .map(entry -> entry.getKey() + " (" + Display.number(entry.getValue()) + ")")
                            .toList()));
        }
    }
}
