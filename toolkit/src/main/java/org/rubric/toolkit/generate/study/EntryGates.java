package org.rubric.toolkit.generate.study;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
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
            for (Outcome outcome : outcomes) {
                if (outcome.action().equals(rule.kind().word())
                        && outcome.rule().equals(rule.name())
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

    /** Finds the gates of every input. {@code layOut} makes the inputs of a gate's rule, which may have gates in turn. */
    void addAll(RuleAt own, Consumer<RuleAt> layOut) {
        if (own.rule().rule().has(Rule.Option.SPARES_SWITCHED_OFF)) {
            own.targets(target -> true)
                    .forEach(group -> addSwitches(
                            null,
                            group,
                            requireNonNull(own.rule().targets().get(0).item()),
                            layOut));
        }
        Set<Object> done = new HashSet<>();
        while (done.size() < casebook.slots().size() + casebook.parts().size()) {
            new LinkedHashMap<>(casebook.slots()).forEach((slot, input) -> {
                if (!done.add(slot)) {
                    return;
                } else if (slot.item() != null && slot.field() == null) {
                    addSwitches(input, slot.place(), slot.item(), layOut);
                } else if (slot.field() == Field.FORM_STATUS) {
                    statuses.add(slot);
                }
            });
            new LinkedHashMap<>(casebook.parts()).forEach((place, input) -> {
                if (done.add(place) && arrangement.rigour() == Arrangement.Rigour.ENTERABLE) {
                    addAdder(input, place, layOut);
                }
            });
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

    List<Need> obstacles(Draft draft, List<Outcome> outcomes) {
        List<Need> needs = new ArrayList<>(0);
        for (Gate gate : gates) {
            if (gate.bars(draft, outcomes)) {
                needs.add(new Need.Truth(gate.rule().when(), gate.opens()));
            }
        }
        return needs;
    }
}
