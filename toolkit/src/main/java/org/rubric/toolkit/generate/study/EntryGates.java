package org.rubric.toolkit.generate.study;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rubric.check.study.CheckedRule;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Event;
import org.rubric.model.study.EventGroup;
import org.rubric.model.study.Field;
import org.rubric.model.study.Form;
import org.rubric.model.study.Item;
import org.rubric.model.study.Level;
import org.rubric.model.study.Rule;
import org.rubric.toolkit.generate.search.Draft;
import org.rubric.toolkit.generate.search.Input;
import org.rubric.toolkit.generate.search.Need;

/** The rules that decide whether a site can enter the data of a setup: those that hide or disable, and those that add. */
final class EntryGates {
    private final StudyIndex index;
    private final CasebookInputs casebook;
    private final Arrangement arrangement;
    private final List<Gate> gates = new ArrayList<>();
    private final List<Slot> statuses = new ArrayList<>();
    private int slotsDone;

    /**
     * One rule's say over one input.
     *
     * @param guarded null if the gate counts whatever is entered
     * @param opens whether the rule must give an outcome at one of the targets, or must not
     */
    private record Gate(@Nullable Input guarded, CheckedRule rule, Predicate<String> isTarget, boolean opens) {
        boolean bars(Draft draft, List<Outcome> outcomes) {
            if (guarded != null && !draft.has(guarded)) {
                return false;
            }
            String name = rule.name();
            for (Outcome outcome : outcomes) {
                if (outcome.rule().equals(name)
                        && !outcome.isError()
                        && outcome.target() != null
                        && isTarget.test(outcome.target())) {
                    return !opens;
                }
            }
            return opens;
        }
    }

    EntryGates(StudyIndex index, CasebookInputs casebook, Arrangement arrangement) {
        this.index = index;
        this.casebook = casebook;
        this.arrangement = arrangement;
    }

    /** A required item is asked for only while it is shown, so its gates count even while it is blank. */
    void addForTarget(RuleAt own, Consumer<RuleAt> layOut) {
        if (own.rule().rule().has(Rule.Option.SPARES_SWITCHED_OFF)) {
            own.targets(target -> true)
                    .forEach(group -> addSwitches(
                            null,
                            group,
                            requireNonNull(own.rule().targets().get(0).item()),
                            layOut));
        }
    }

    /** Finds what hides or disables each item. {@code layOut} makes the inputs of a gate's rule, which may have gates in turn. */
    void addForItems(Consumer<RuleAt> layOut) {
        while (slotsDone < casebook.slots().size()) {
            List<Slot> fresh =
                    casebook.slots().keySet().stream().skip(slotsDone).toList();
            slotsDone += fresh.size();
            for (Slot slot : fresh) {
                if (slot.item() != null && slot.field() == null) {
                    addSwitches(casebook.slots().get(slot), slot.place(), slot.item(), layOut);
                } else if (slot.field() == Field.FORM_STATUS) {
                    statuses.add(slot);
                }
            }
        }
    }

    /** Finds what adds each dynamic form, event and event group, in the same way. */
    void addForParts(Consumer<RuleAt> layOut) {
        int done = 0;
        while (done < casebook.parts().size()) {
            List<Place> fresh = casebook.parts().keySet().stream().skip(done).toList();
            done += fresh.size();
            fresh.forEach(place -> addAdder(requireNonNull(casebook.parts().get(place)), place, layOut));
            addForItems(layOut);
        }
    }

    private void addSwitches(@Nullable Input value, Place group, Item item, Consumer<RuleAt> layOut) {
        Set<String> targets = Set.of(group.path(), group.path() + "." + item.name());
        for (CheckedRule rule : index.switches(group.part(), item)) {
            RuleAt.near(index, rule, group, arrangement.rows())
                    .filter(at -> at.targets(target -> target.item() == null || item.equals(target.item()))
                            .anyMatch(group::equals))
                    .findFirst()
                    .ifPresent(at -> {
                        layOut.accept(at);
                        gates.add(new Gate(value, rule, targets::contains, false));
                    });
        }
    }

    /** An event group is dynamic if a rule adds it. A rule that runs inside a part cannot be what adds it first. */
    private void addAdder(Input present, Place place, Consumer<RuleAt> layOut) {
        Definition part = place.part();
        if (!(part instanceof Form form
                ? ((Event) place.parent().part()).isDynamic(form)
                : part instanceof Event event ? event.dynamic() : part instanceof EventGroup)) {
            return;
        }
        List<RuleAt> adders = index.adders(part).stream()
                .flatMap(rule -> RuleAt.near(index, rule, place, arrangement.rows())
                        .filter(at -> !isInside(at.anchor(), place)
                                && at.targets(target ->
                                                StudyIndex.addedName(target).equals(part.name()))
                                        .anyMatch(place.parent()::equals))
                        .limit(1))
                .limit(arrangement.adder() + 1)
                .toList();
        if (!adders.isEmpty()) {
            RuleAt adder = adders.get(adders.size() - 1);
            String path =
                    (place.level() == Level.EVENT_GROUP ? "$" : place.parent().path() + ".") + part.name();
            layOut.accept(adder);
            gates.add(new Gate(
                    present,
                    adder.rule(),
                    target -> target.equals(path) || (target.startsWith(path) && target.charAt(path.length()) == '['),
                    true));
        }
    }

    private static boolean isInside(Place anchor, Place added) {
        Place level = anchor.ancestor(added.level());
        return level.part().equals(added.part()) && level.parent().equals(added.parent());
    }

    boolean isContradictory(Draft draft) {
        for (Slot status : statuses) {
            if (casebook.fillsUnopenedForm(draft, status)) {
                return true;
            }
        }
        return false;
    }

    /** {@code isAdded} says that all the dynamic parts of the draft are known to be added. */
    List<Need> obstacles(Draft draft, List<Outcome> outcomes, boolean isAdded) {
        List<Need> needs = new ArrayList<>(0);
        for (Gate gate : gates) {
            if (!(isAdded && gate.opens()) && gate.bars(draft, outcomes)) {
                needs.add(new Need.Truth(gate.rule().when(), gate.opens()));
            }
        }
        return needs;
    }
}
