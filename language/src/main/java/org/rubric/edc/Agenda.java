package org.rubric.edc;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.rubric.model.casebook.Instance;
import org.rubric.model.study.Level;

/** The stages that are due in a live casebook, each with the parts of the casebook in which it is. */
final class Agenda {
    private final List<Stage> stages;
    private final TreeMap<Integer, Set<Instance>> due = new TreeMap<>();
    private final Map<Integer, Set<Instance>> held = new TreeMap<>();

    /** A stage to run on the instances that lie in any of its scopes. */
    record Task(Stage stage, Set<Instance> scopes) {}

    Agenda(List<Stage> stages) {
        this.stages = stages;
    }

    void add(Set<Triggers.Trigger> triggers, Instance changed) {
        for (Triggers.Trigger trigger : triggers) {
            add(stages.get(trigger.stage()), changed.ancestor(trigger.shared()));
        }
    }

    void add(Stage stage, Instance scope) {
        Set<Instance> added = Set.of(stage.sharesTargets() ? scope.ancestor(Level.CASEBOOK) : scope);
        (stage.isHeld() ? held : due).merge(stage.index(), added, Agenda::union);
    }

    /** Most stages are due in one scope, and need no hash table. */
    private static Set<Instance> union(Set<Instance> scopes, Set<Instance> added) {
        if (scopes.containsAll(added)) {
            return scopes;
        }
        Set<Instance> all = scopes.size() == 1 ? new LinkedHashSet<>(scopes) : scopes;
        all.addAll(added);
        return all;
    }

    /** Makes the post-save rules due. */
    void release() {
        due.putAll(held);
        held.clear();
    }

    List<Stage> held() {
        return held.keySet().stream().map(stages::get).toList();
    }

    /** The earliest stage that is due, or null. */
    @Nullable
    Task next() {
        Map.Entry<Integer, Set<Instance>> first = due.pollFirstEntry();
        return first == null ? null : new Task(stages.get(first.getKey()), first.getValue());
    }
}
