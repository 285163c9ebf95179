package org.rubric.edc;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.rubric.check.study.Anchor;
import org.rubric.check.study.Dependency;
import org.rubric.model.study.ActionKind;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Item;
import org.rubric.model.study.Level;
import org.rubric.model.study.Rule;

/** Which stages a change can affect, as the checker found from the rules' references. */
final class Triggers {
    private final Map<Definition, Set<Trigger>> byPart = new HashMap<>();
    private final Map<Item, Set<Trigger>> byDerivedItem = new HashMap<>();
    private final Map<Definition, Set<Trigger>> bySwitching = new HashMap<>();
    private final Map<Definition, Set<Trigger>> byRemoval = new HashMap<>();
    private final Set<Trigger> byStatus = new LinkedHashSet<>();
    private final Set<Trigger> byNewEventGroup = new LinkedHashSet<>();

    /** A stage, by its index, is due on all instances that share a level with the one that changed. */
    record Trigger(int stage, Level shared) {}

    private final List<Stage> stages;

    Triggers(List<Stage> stages) {
        this.stages = stages;
        stages.forEach(stage -> stage.rules().forEach(rule -> add(stage, rule)));
    }

    private void add(Stage stage, BuiltRule rule) {
        Anchor anchor = rule.checked().anchor();
        Trigger own = new Trigger(stage.index(), anchor.level());
        if (rule.has(Rule.Option.ON_EVENT_GROUP_CREATION)) {
            byNewEventGroup.add(own);
            add(byRemoval, anchor.part(), own);
            return;
        }
        boolean ownFormOnly = rule.has(Rule.Option.NOT_RECIPROCAL) && anchor.level() == Level.FORM;
        for (Dependency read : rule.checked().dependencies()) {
            if (!ownFormOnly || read.shared() == Level.FORM) {
                Trigger trigger = new Trigger(stage.index(), read.shared());
                add(byPart, read.part(), trigger);
                if (read.item() != null && read.item().derived()) {
                    add(byDerivedItem, read.item(), trigger);
                }
            }
        }
        if (rule.has(Rule.Option.SPARES_SWITCHED_OFF)) {
            add(bySwitching, anchor.part(), own);
        }
        if (rule.checked().readsStatus() && rule.kind().followsStatus() && !ownFormOnly) {
            byStatus.add(new Trigger(stage.index(), Level.CASEBOOK));
        }
    }

    private static <K> void add(Map<K, Set<Trigger>> triggers, K key, Trigger trigger) {
        triggers.computeIfAbsent(key, any -> new LinkedHashSet<>()).add(trigger);
    }

    Set<Trigger> onChange(Definition part) {
        return byPart.getOrDefault(part, Set.of());
    }

    Set<Trigger> onRemoval(Definition part) {
        return byRemoval.getOrDefault(part, Set.of());
    }

    /** A derivation runs after the ones that it reads, so only later stages can have read the stored value. */
    Set<Trigger> onDerived(Item item, Stage by) {
        Set<Trigger> all = byDerivedItem.getOrDefault(item, Set.of());
        Predicate<Trigger> earlier = trigger ->
                trigger.stage() <= by.index() && stages.get(trigger.stage()).kind() == ActionKind.DERIVE;
        for (Trigger trigger : all) {
            if (earlier.test(trigger)) {
                return all.stream().filter(earlier.negate()).collect(Collectors.toSet());
            }
        }
        return all;
    }

    Set<Trigger> onSwitching(Definition form) {
        return bySwitching.getOrDefault(form, Set.of());
    }

    Set<Trigger> onStatus() {
        return byStatus;
    }

    Set<Trigger> onNewEventGroup() {
        return byNewEventGroup;
    }
}
