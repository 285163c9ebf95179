package org.rubric.check.study;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.rubric.model.study.Item;
import org.rubric.syntax.Diagnostics;

/** Puts derivations after those whose items they read. The rules that derive one item stay together, in the file's order. */
final class DerivationOrder {
    private DerivationOrder() {}

    /** The derivations in order, less any that are in a cycle or behind one. */
    static List<CheckedRule> of(List<CheckedRule> derivations, Diagnostics diagnostics) {
        Map<Item, List<CheckedRule>> writers = new LinkedHashMap<>();
        derivations.forEach(
                rule -> writers.computeIfAbsent(requireNonNull(rule.derivedItem()), item -> new ArrayList<>())
                        .add(rule));
        Map<Item, Set<Item>> waiting = new LinkedHashMap<>();
        writers.forEach((item, rules) -> waiting.put(
                item,
                rules.stream()
                        .flatMap(CheckedRule::itemsRead)
                        .filter(read -> !read.equals(item) && writers.containsKey(read))
                        .collect(Collectors.toCollection(LinkedHashSet::new))));
        List<CheckedRule> ordered = new ArrayList<>();
        while (!waiting.isEmpty()) {
            Item ready = waiting.entrySet().stream()
                    .filter(entry -> entry.getValue().isEmpty())
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .orElse(null);
            List<Item> done = ready == null ? cycle(waiting) : List.of(ready);
            if (ready == null) {
                report(done, writers, diagnostics);
            } else {
                ordered.addAll(requireNonNull(writers.get(ready)));
            }
            done.forEach(waiting::remove);
            waiting.values().forEach(needs -> done.forEach(needs::remove));
        }
        return ordered;
    }

    /** Where every item waits for another, following any of them leads round a cycle. */
    private static List<Item> cycle(Map<Item, Set<Item>> waiting) {
        List<Item> walk = new ArrayList<>();
        Item item = waiting.keySet().iterator().next();
        while (!walk.contains(item)) {
            walk.add(item);
            item = requireNonNull(waiting.get(item)).iterator().next();
        }
        return walk.subList(walk.indexOf(item), walk.size());
    }

    private static void report(List<Item> cycle, Map<Item, List<CheckedRule>> writers, Diagnostics diagnostics) {
        List<CheckedRule> rules = cycle.stream()
                .map(item -> requireNonNull(writers.get(item)).get(0))
                .toList();
        CheckedRule first = rules.get(0);
        diagnostics
                .inRule(first.name())
                .error(
                        "derivation-cycle",
                        first.targets().get(0).span(),
                        "these derivations need each other: "
                                + rules.stream().map(CheckedRule::name).collect(Collectors.joining(" needs "))
                                + " needs " + first.name(),
                        "derive one of them from entered items only");
    }
}
