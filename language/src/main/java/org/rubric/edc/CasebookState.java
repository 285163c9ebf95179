package org.rubric.edc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.Instance;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.ActionKind;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Item;
import org.rubric.model.study.Level;
import org.rubric.model.study.SubjectStatus;
import org.rubric.model.value.Blank;

/**
 * A casebook, with the effects of earlier outcomes that later rules must see: which items are disabled or hidden, and
 * the subject's status.
 */
final class CasebookState {
    private final Casebook casebook;
    private final Map<Switch, Integer> switchedOff = new HashMap<>();
    private final Map<SubjectStatus, Integer> statuses = new EnumMap<>(SubjectStatus.class);
    private @Nullable Map<Definition, List<Instance>> instances;

    /** An item that can be switched off. A null item means the whole item group. */
    private record Switch(Instance group, @Nullable Item item) {}

    CasebookState(Casebook casebook) {
        this.casebook = casebook;
        casebook.advanceStatus(List.of());
    }

    Casebook casebook() {
        return casebook;
    }

    /** The instances of a form, an event group or the schedule, in their order. */
    List<Instance> instancesOf(Definition part) {
        if (instances == null) {
            Map<Definition, List<Instance>> found = new HashMap<>();
            casebook.root()
                    .visit(
                            Level.FORM,
                            instance -> found.computeIfAbsent(instance.definition(), key -> new ArrayList<>())
                                    .add(instance));
            instances = found;
        }
        return instances.getOrDefault(part, List.of());
    }

    /** Records that an instance was added or removed. */
    void moved(Instance instance) {
        if (instances != null) {
            List<Instance> all = instances.computeIfAbsent(instance.definition(), key -> new ArrayList<>());
            all.remove(instance);
            if (instance.isAttached()) {
                all.add(-Collections.binarySearch(all, instance, Casebook::compare) - 1, instance);
            }
        }
    }

    boolean isSwitchedOff(Instance group, Item item) {
        return switchedOff.containsKey(new Switch(group, item)) || switchedOff.containsKey(new Switch(group, null));
    }

    /** Applies the effects of outcomes (+1), or undoes them (-1). */
    void count(ActionKind kind, List<Raised> outcomes, int change) {
        if (!kind.switchesOff() && kind != ActionKind.SET_STATUS) {
            return;
        }
        for (Raised raised : outcomes) {
            if (raised.outcome().isError()) {
                continue;
            }
            if (kind == ActionKind.SET_STATUS) {
                statuses.merge(statusOf(raised.outcome()), change, CasebookState::sumOrNone);
                casebook.advanceStatus(statuses.keySet());
            } else if (raised.place() != null) {
                switchedOff.merge(new Switch(raised.place(), raised.item()), change, CasebookState::sumOrNone);
            }
        }
    }

    static SubjectStatus statusOf(Outcome outcome) {
        return SubjectStatus.parse(
                String.valueOf(outcome.details().get(Outcome.VALUE)).strip());
    }

    private static @Nullable Integer sumOrNone(Integer a, Integer b) {
        return a + b == 0 ? null : a + b;
    }

    /** Removes from the casebook the value that an outcome derived. Other outcomes stored nothing. */
    void clearDerived(Raised raised) {
        if (raised.outcome().action().equals(ActionKind.DERIVE.word())
                && raised.place() != null
                && raised.item() != null) {
            raised.place().setValue(raised.item().slot(), Blank.BLANK);
        }
    }
}
