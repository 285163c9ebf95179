package org.rubric.edc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.Instance;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Level;

/** The outcomes that hold in a live casebook, and how they differ from those that the host was last told of. */
final class Standing {
    private final Map<BuiltRule, Map<Instance, List<Raised>>> byRule = new HashMap<>();
    private final Map<BuiltRule, List<Outcome>> lastTold = new LinkedHashMap<>();
    private final Set<Outcome> renewed = new HashSet<>();

    /** A rule's outcomes, in the order of a full run. */
    List<Raised> of(BuiltRule rule) {
        return byRule.getOrDefault(rule, Map.of()).entrySet().stream()
                .sorted((a, b) -> a.getKey().level() == b.getKey().level()
                        ? Casebook.compare(a.getKey(), b.getKey())
                        : a.getKey().level().compareTo(b.getKey().level()))
                .flatMap(anchor -> anchor.getValue().stream())
                .toList();
    }

    /** The outcomes of a rule's runs on the instances in some scopes. */
    List<Raised> within(BuiltRule rule, Set<Instance> scopes) {
        Map<Instance, List<Raised>> byAnchor = byRule.get(rule);
        if (byAnchor == null) {
            return List.of();
        }
        List<Raised> found = new ArrayList<>();
        byAnchor.forEach((anchor, raised) -> {
            if (liesIn(anchor, scopes)) {
                found.addAll(raised);
            }
        });
        return found;
    }

    boolean hasAt(BuiltRule rule, Instance anchor) {
        return byRule.getOrDefault(rule, Map.of()).containsKey(anchor);
    }

    static boolean liesIn(Instance instance, Set<Instance> scopes) {
        return scopes.contains(instance) || (instance.level() != Level.CASEBOOK && liesIn(instance.parent(), scopes));
    }

    /** Puts new outcomes in the place of all the old ones of some instances. */
    void replace(BuiltRule rule, List<Raised> old, List<Raised> fresh) {
        lastTold.computeIfAbsent(rule, key -> rule.outcomes(of(rule)));
        Map<Instance, List<Raised>> byAnchor = byRule.computeIfAbsent(rule, key -> new LinkedHashMap<>());
        old.forEach(raised -> byAnchor.remove(raised.anchor()));
        fresh.forEach(raised -> byAnchor.computeIfAbsent(raised.anchor(), anchor -> new ArrayList<>())
                .add(raised));
    }

    /** Has an outcome reported as raised even if it stood before, as a mail about a second change must be. */
    void renew(Outcome outcome) {
        renewed.add(outcome);
    }

    Changes changes() {
        List<Outcome> raised = new ArrayList<>();
        List<Outcome> closed = new ArrayList<>();
        lastTold.forEach((rule, before) -> {
            Set<Outcome> now = new LinkedHashSet<>(rule.outcomes(of(rule)));
            Set<Outcome> told = new HashSet<>(before);
            now.stream()
                    .filter(outcome -> !told.contains(outcome) || renewed.contains(outcome))
                    .forEach(raised::add);
            before.stream().filter(outcome -> !now.contains(outcome)).forEach(closed::add);
        });
        lastTold.clear();
        renewed.clear();
        return new Changes(raised, closed);
    }
}
