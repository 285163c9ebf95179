package org.rubric.toolkit.generate.study;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.rubric.check.Term;
import org.rubric.check.study.CheckedRule;
import org.rubric.check.study.CheckedStudy;
import org.rubric.check.study.Destination;
import org.rubric.model.study.Action;
import org.rubric.model.study.Definition;
import org.rubric.model.study.EventGroup;
import org.rubric.model.study.Item;
import org.rubric.model.study.Rule;
import org.rubric.toolkit.generate.search.Logic;

/** Which rules of a study bear on which: what derives an item, switches it off, or adds its form. */
final class StudyIndex {
    private final CheckedStudy study;
    private final Place casebook;
    private final IdentityHashMap<CheckedRule, Integer> order = new IdentityHashMap<>();
    private final IdentityHashMap<CheckedRule, Logic> logics = new IdentityHashMap<>();
    private final Map<Item, List<CheckedRule>> derivations = new HashMap<>();
    private final Map<Object, List<CheckedRule>> switches = new HashMap<>();
    private final Map<String, List<CheckedRule>> adders = new HashMap<>();
    private final Map<String, List<CheckedRule>> written = new HashMap<>();
    private final List<CheckedRule> statusRules = new ArrayList<>();
    private final Map<String, Set<String>> sourcesByName = new ConcurrentHashMap<>();
    private final List<Place> events = new ArrayList<>();

    StudyIndex(CheckedStudy study) {
        this.study = study;
        this.casebook = Place.casebook(study.design().schedule());
        study.rules().forEach(this::add);
        adders.values()
                .forEach(rules ->
                        rules.sort(Comparator.comparingInt(rule -> rule.reads().size())));
        for (EventGroup group : study.design().schedule().groups()) {
            group.events().forEach(event -> events.add(casebook.child(group, 1).child(event, 1)));
        }
    }

    private void add(CheckedRule rule) {
        order.put(rule, order.size());
        List<Term> values = new ArrayList<>();
        rule.details().forEach((name, detail) -> {
            if (rule.rule().action().details().get(name) instanceof Action.Computed) {
                values.addAll(detail.terms());
            }
        });
        boolean always = rule.when() instanceof Term.Constant constant
                && constant.value().equals(true);
        logics.put(rule, new Logic(always ? List.of() : List.of(rule.when()), values));
        if (!rule.rule().has(Rule.Option.BUILT_IN)) {
            put(written, rule.name(), rule);
        }
        switch (rule.kind()) {
            case DERIVE -> put(derivations, requireNonNull(rule.derivedItem()), rule);
            case SET_STATUS -> statusRules.add(rule);
            case DISABLE, HIDE ->
                rule.targets()
                        .forEach(target -> put(
                                switches,
                                target.item() != null
                                        ? target.item()
                                        : target.route().last().parts().get(0),
                                rule));
            case ADD_EVENT_GROUP, ADD_EVENT, ADD_FORM ->
                rule.targets()
                        .forEach(target -> put(adders, target.route().end().below() + addedName(target), rule));
            default -> {}
        }
    }

    private static <K> void put(Map<K, List<CheckedRule>> rules, K key, CheckedRule rule) {
        rules.computeIfAbsent(key, absent -> new ArrayList<>()).add(rule);
    }

    static String addedName(Destination target) {
        int bracket = target.suffix().indexOf('[');
        return bracket < 0 ? target.suffix() : target.suffix().substring(0, bracket);
    }

    CheckedStudy study() {
        return study;
    }

    Place casebook() {
        return casebook;
    }

    /** The events in the order of the schedule, each in the first instance of its group. */
    List<Place> events() {
        return events;
    }

    Logic logic(CheckedRule rule) {
        return requireNonNull(logics.get(rule));
    }

    List<CheckedRule> derivations(Item item) {
        return derivations.getOrDefault(item, List.of());
    }

    /** The rules that hide or disable an item, or its whole group. */
    List<CheckedRule> switches(Definition group, Item item) {
        return Stream.of(item, group)
                .flatMap(key -> switches.getOrDefault(key, List.of()).stream())
                .toList();
    }

    /** The rules that add a part somewhere, the simplest first. */
    List<CheckedRule> adders(Definition part) {
        return adders.getOrDefault(part.level() + part.name(), List.of());
    }

    List<CheckedRule> statusRules() {
        return statusRules;
    }

    /** The names of the rules that those of one name depend on, and that name itself. */
    Set<String> sourcesOf(String name) {
        return sourcesByName.computeIfAbsent(
                name,
                key -> Set.copyOf(slice(study.rules().stream()
                                .filter(rule -> rule.name().equals(name))
                                .toList())
                        .ruleNames()));
    }

    /** Some rules with all the rules whose results they read, as a study of their own. */
    CheckedStudy slice(Collection<CheckedRule> wanted) {
        Set<CheckedRule> found = Collections.newSetFromMap(new IdentityHashMap<>());
        Map<String, Map<String, Term>> conversions = new HashMap<>();
        Deque<CheckedRule> waiting = new ArrayDeque<>(wanted);
        while (!waiting.isEmpty()) {
            CheckedRule rule = waiting.remove();
            if (found.add(rule)) {
                waiting.addAll(written.getOrDefault(rule.name(), List.of()));
                rule.itemsRead().forEach(item -> waiting.addAll(derivations(item)));
                waiting.addAll(rule.readsStatus() ? statusRules : List.of());
                if (rule.rule().has(Rule.Option.SPARES_SWITCHED_OFF)) {
                    rule.targets()
                            .forEach(target -> waiting.addAll(
                                    switches(target.route().last().parts().get(0), requireNonNull(target.item()))));
                }
                rule.casebookReads()
                        .flatMap(read -> Stream.ofNullable(read.item()))
                        .flatMap(item -> Stream.ofNullable(item.type().units()))
                        .forEach(units -> conversions.put(
                                units.name(), study.conversions().getOrDefault(units.name(), Map.of())));
            }
        }
        return new CheckedStudy(
                study.design(),
                found.stream()
                        .sorted(Comparator.comparingInt(rule -> order.getOrDefault(rule, 0)))
                        .toList(),
                conversions);
    }
}
