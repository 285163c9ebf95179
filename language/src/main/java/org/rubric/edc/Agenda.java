package org.rubric.edc;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rubric.model.casebook.Instance;
import org.rubric.model.study.Level;

/** The stages that must still run in a live casebook, each with the parts of the casebook to run it on. */
final class Agenda {
    private final List<Stage> stages;
    private final List<Set<Instance>> scopes;
    private final BitSet due = new BitSet();
    private final BitSet held = new BitSet();

    /** A stage to run on the instances that lie in any of its scopes. */
    record Task(Stage stage, Set<Instance> scopes) {}

    Agenda(List<Stage> stages) {
        this.stages = stages;
        this.scopes = new ArrayList<>(Collections.nCopies(stages.size(), Set.of()));
    }

    void add(Collection<Triggers.Trigger> triggers, Instance changed) {
        for (Triggers.Trigger trigger : triggers) {
            add(stages.get(trigger.stage()), changed.ancestor(trigger.shared()));
        }
    }

    /** Most stages are due in one scope, and need no hash table. */
    void add(Stage stage, Instance changed) {
        Instance scope = stage.sharesTargets() ? changed.ancestor(Level.CASEBOOK) : changed;
        Set<Instance> known = scopes.get(stage.index());
        if (known.isEmpty()) {
            scopes.set(stage.index(), Set.of(scope));
            (stage.isHeld() ? held : due).set(stage.index());
        } else if (!OpenOutcomes.liesIn(scope, known)) {
            Set<Instance> all = known.size() == 1 ? new HashSet<>(known) : known;
            all.add(scope);
            scopes.set(stage.index(), all);
        }
    }

    /** The same, but a post-save stage does not wait. */
    void addDue(Stage stage, Instance scope) {
        add(stage, scope);
        held.clear(stage.index());
        due.set(stage.index());
    }

    /** Forgets a deleted instance in each waiting stage, so that it can be freed, unless the stage has an outcome there to close. */
    void dropHeld(Instance deleted, Predicate<Stage> hasOutcomeThere) {
        for (Stage stage : held()) {
            Set<Instance> known = scopes.get(stage.index());
            if (!known.contains(deleted) || hasOutcomeThere.test(stage)) {
                continue;
            }
            if (known.size() > 1) {
                known.remove(deleted);
            } else {
                scopes.set(stage.index(), Set.of());
                held.clear(stage.index());
            }
        }
    }

    /** Makes the post-save rules due. */
    void release() {
        due.or(held);
        held.clear();
    }

    List<Stage> held() {
        return held.stream().mapToObj(stages::get).toList();
    }

    /** The earliest stage that is due, or null. */
    @Nullable
    Task next() {
        int first = due.nextSetBit(0);
        if (first < 0) {
            return null;
        }
        due.clear(first);
        return new Task(stages.get(first), scopes.set(first, Set.of()));
    }
}
