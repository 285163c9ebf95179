package org.rubric.check.study;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rubric.model.study.Item;
import org.rubric.syntax.Diagnostics;

/**
 * Orders derivations, so that each runs after the derivations whose targets it reads. Rules whose targets may be the
 * same place stay together.
 */
public final class DerivationOrder {
    private DerivationOrder() {}

    /** The rules in groups, each of those that may store a value in one place. Any other rule is alone. The order is kept. */
    public static List<List<CheckedRule>> groups(List<CheckedRule> rules) {
        int[] group = IntStream.range(0, rules.size()).toArray();
        Map<Item, List<Integer>> writers = new HashMap<>();
        for (int i = 0; i < group.length; i++) {
            CheckedRule rule = rules.get(i);
            Item item = rule.derivedItem();
            if (item != null) {
                List<Integer> same = writers.computeIfAbsent(item, key -> new ArrayList<>());
                same.add(i);
                Set<Integer> joined = same.stream()
                        .filter(other -> rule.sharesTargetWith(rules.get(other)))
                        .map(other -> group[other])
                        .collect(Collectors.toSet());
                int first = joined.stream().reduce(i, Math::min);
                same.stream()
                        .filter(other -> joined.contains(group[other]))
                        .toList()
                        .forEach(other -> group[other] = first);
            }
        }
        Map<Integer, List<CheckedRule>> groups = new TreeMap<>();
        IntStream.range(0, group.length)
                .forEach(i -> groups.computeIfAbsent(group[i], key -> new ArrayList<>())
                        .add(rules.get(i)));
        return List.copyOf(groups.values());
    }

    /** The derivations in order, less any that are in a cycle. */
    static List<CheckedRule> of(List<CheckedRule> derivations, Diagnostics diagnostics) {
        List<List<CheckedRule>> groups = groups(derivations);
        Map<Integer, Set<Integer>> waiting = needs(groups);
        List<CheckedRule> ordered = new ArrayList<>();
        while (!waiting.isEmpty()) {
            Integer ready = waiting.entrySet().stream()
                    .filter(entry -> entry.getValue().isEmpty())
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .orElse(null);
            List<Integer> done = ready == null ? cycle(waiting) : List.of(ready);
            if (ready == null) {
                report(done.stream().map(groups::get).toList(), diagnostics);
            } else {
                // A rule that builds on other instances comes after those that give it somewhere to start.
                groups.get(ready).stream()
                        .sorted(Comparator.comparing(CheckedRule::buildsOnOtherInstances))
                        .forEach(ordered::add);
            }
            done.forEach(waiting::remove);
            waiting.values().forEach(needs -> done.forEach(needs::remove));
        }
        return ordered;
    }

    /** For each group, by its index, the others whose targets it reads. */
    private static Map<Integer, Set<Integer>> needs(List<List<CheckedRule>> groups) {
        Map<Item, List<Integer>> writers = IntStream.range(0, groups.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        index -> requireNonNull(groups.get(index).get(0).derivedItem())));
        Map<Integer, Set<Integer>> needs = new LinkedHashMap<>();
        for (int index = 0; index < groups.size(); index++) {
            Set<Integer> needed = new TreeSet<>();
            for (CheckedRule reader : groups.get(index)) {
                reader.itemsRead()
                        .distinct()
                        .flatMap(item -> writers.getOrDefault(item, List.of()).stream())
                        .filter(other -> groups.get(other).stream()
                                .anyMatch(writer ->
                                        reader.readsOfTarget(writer).findAny().isPresent()))
                        .forEach(needed::add);
            }
            needed.remove(index);
            needs.put(index, needed);
        }
        return needs;
    }

    /** Where every group waits for another, following any of them leads round a cycle. */
    private static List<Integer> cycle(Map<Integer, Set<Integer>> waiting) {
        List<Integer> walk = new ArrayList<>();
        Integer group = waiting.keySet().iterator().next();
        while (!walk.contains(group)) {
            walk.add(group);
            group = requireNonNull(waiting.get(group)).iterator().next();
        }
        return walk.subList(walk.indexOf(group), walk.size());
    }

    private static void report(List<List<CheckedRule>> groups, Diagnostics diagnostics) {
        List<CheckedRule> cycle = groups.stream().map(group -> group.get(0)).toList();
        CheckedRule first = cycle.get(0);
        diagnostics
                .inRule(first.name())
                .error(
                        "derivation-cycle",
                        first.targets().get(0).span(),
                        "these derivations need each other: "
                                + cycle.stream().map(CheckedRule::name).collect(Collectors.joining(" needs "))
                                + " needs " + first.name(),
                        "derive one of them from entered items only");
        groups.stream()
                .flatMap(group -> group.stream().skip(1))
                .forEach(rule -> diagnostics
                        .inRule(rule.name())
                        .warning(
                                StudyChecker.NOT_RUN,
                                rule.rule().span(),
                                "this rule is not run: its item is in a cycle of derivations",
                                null));
    }
}
