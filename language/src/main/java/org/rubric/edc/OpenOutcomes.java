package org.rubric.edc;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.Instance;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Level;

/** The outcomes that hold in a live casebook, and how they differ from the outcomes that were last reported to the host. */
final class OpenOutcomes {
    private final Map<BuiltRule, Map<Instance, List<Raised>>> byRule = new HashMap<>();

    /** What the host was told of each instance that has changed since; of every instance, where a rule may repeat itself. */
    private final Map<BuiltRule, Map<Instance, List<Raised>>> lastTold = new LinkedHashMap<>();

    private final Set<Outcome> renewed = new HashSet<>();

    /** How many copies of a split rule give each outcome. It is raised with the first copy, and closed with the last. */
    private final Map<Outcome, Integer> copies = new HashMap<>();

    /** A rule's outcomes, in the order of a full run. */
    List<Raised> of(BuiltRule rule) {
        Map<Instance, List<Raised>> byAnchor = byRule.getOrDefault(rule, Map.of());
        return at(inOrder(byAnchor.keySet()), byAnchor);
    }

    private static List<Instance> inOrder(Set<Instance> anchors) {
        List<Instance> sorted = new ArrayList<>(anchors);
        sorted.sort((a, b) ->
                a.level() == b.level() ? Casebook.compare(a, b) : a.level().compareTo(b.level()));
        return sorted;
    }

    private static List<Raised> at(List<Instance> anchors, Map<Instance, List<Raised>> byAnchor) {
        List<Raised> found = new ArrayList<>();
        anchors.forEach(anchor -> found.addAll(byAnchor.getOrDefault(anchor, List.of())));
        return found;
    }

    /** The outcomes of a rule's runs on the instances in some scopes. */
    List<Raised> within(BuiltRule rule, Set<Instance> scopes) {
        Map<Instance, List<Raised>> byAnchor = byRule.get(rule);
        if (byAnchor == null) {
            return List.of();
        }
        Instance only = onlyAnchor(rule, scopes);
        if (only != null) {
            return List.copyOf(byAnchor.getOrDefault(only, List.of()));
        }
        List<Raised> found = new ArrayList<>();
        byAnchor.forEach((anchor, raised) -> {
            if (liesIn(anchor, scopes)) {
                found.addAll(raised);
            }
        });
        return found;
    }

    /** The one instance that a rule can run on in these scopes, if they are just that. Mostly they are the form that changed. */
    static @Nullable Instance onlyAnchor(BuiltRule rule, Set<Instance> scopes) {
        Instance scope = scopes.size() == 1 ? scopes.iterator().next() : null;
        return scope != null && scope.definition().equals(rule.anchor()) ? scope : null;
    }

    boolean hasAt(BuiltRule rule, Instance anchor) {
        return byRule.getOrDefault(rule, Map.of()).containsKey(anchor);
    }

    static boolean liesIn(Instance instance, Set<Instance> scopes) {
        return scopes.contains(instance) || (instance.level() != Level.CASEBOOK && liesIn(instance.parent(), scopes));
    }

    /** Puts new outcomes in the place of all the old ones of some instances. */
    void replace(BuiltRule rule, List<Raised> old, List<Raised> fresh) {
        Map<Instance, List<Raised>> byAnchor = byRule.computeIfAbsent(rule, key -> new LinkedHashMap<>());
        Map<Instance, List<Raised>> told = lastTold.computeIfAbsent(rule, key -> new HashMap<>());
        Consumer<Instance> note =
                anchor -> told.computeIfAbsent(anchor, key -> List.copyOf(byAnchor.getOrDefault(key, List.of())));
        if (rule.mayRepeat()) {
            byAnchor.keySet().forEach(note);
        }
        old.forEach(raised -> note.accept(raised.anchor()));
        fresh.forEach(raised -> note.accept(raised.anchor()));
        old.forEach(raised -> byAnchor.remove(raised.anchor()));
        fresh.forEach(raised -> byAnchor.computeIfAbsent(raised.anchor(), anchor -> new ArrayList<>())
                .add(raised));
    }

    /** Reports an outcome as raised even if it was open already, as a mail about a second change must be. */
    void renew(Outcome outcome) {
        renewed.add(outcome);
    }

    Changes changes() {
        List<Outcome> raised = new ArrayList<>();
        List<Outcome> closed = new ArrayList<>();
        lastTold.forEach((rule, told) -> {
            List<Instance> anchors = inOrder(told.keySet());
            List<Outcome> before = rule.outcomes(at(anchors, told));
            List<Outcome> now = rule.outcomes(at(anchors, byRule.getOrDefault(rule, Map.of())));
            Collection<Outcome> held = searchable(before);
            Collection<Outcome> holding = searchable(now);
            for (Outcome outcome : holding) {
                boolean isNew =
                        !held.contains(outcome) && (!rule.isSplit() || copies.merge(outcome, 1, Integer::sum) == 1);
                if (isNew || (!renewed.isEmpty() && renewed.contains(outcome))) {
                    raised.add(outcome);
                }
            }
            for (Outcome outcome : before) {
                if (!holding.contains(outcome)) {
                    closed.add(outcome);
                }
            }
        });
        if (!copies.isEmpty()) {
            closed.removeIf(
                    outcome -> copies.computeIfPresent(outcome, (key, count) -> count == 1 ? null : count - 1) != null);
        }
        lastTold.clear();
        renewed.clear();
        return new Changes(raised, closed);
    }

    /** Most changes give a rule one outcome or none, and hashing that costs more than comparing it. */
    static <T> Collection<T> searchable(List<T> list) {
        return list.size() < 2 ? list : new LinkedHashSet<>(list);
    }
}
