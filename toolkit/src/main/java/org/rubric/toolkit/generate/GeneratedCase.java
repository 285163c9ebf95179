package org.rubric.toolkit.generate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.rubric.model.outcome.Outcome;
import org.rubric.toolkit.generate.search.FoundCase;

/**
 * The data of one subject, and what a rule does with it.
 *
 * @param given as a case in a file of tests has it: values by path or block under {@code data} or {@code answers}, or a
 *     list under {@code submissions} or {@code events}
 * @param outcomes those of the rule; none if it stays silent
 * @param isCounted whether the rule runs more than once on the data, so that the number of its outcomes matters
 * @param settingTargets for the settings of a design, which share a name, the targets that the case is about
 * @param absent what the rule would read, and the case relies on being absent
 */
public record GeneratedCase(
        String rule,
        String name,
        Map<String, Object> given,
        List<Outcome> outcomes,
        boolean isCounted,
        List<String> settingTargets,
        Set<String> absent) {
    public static final String DATA = "data";

    /** A case that expects exactly these outcomes of a rule. */
    public static GeneratedCase of(String rule, String name, Map<String, Object> given, List<Outcome> outcomes) {
        return new GeneratedCase(rule, name, given, outcomes, false, List.of(), Set.of());
    }

    static GeneratedCase of(String rule, FoundCase found) {
        return new GeneratedCase(
                rule,
                found.name(),
                found.given(),
                found.outcomes(),
                found.runsOften(),
                Stream.ofNullable(found.target()).toList(),
                found.absent());
    }

    /** The mapping under one of its keys; empty if it has none. */
    public Map<String, Object> mapping(String key) {
        Map<String, Object> members = new LinkedHashMap<>();
        if (given.get(key) instanceof Map<?, ?> mapping) {
            mapping.forEach((name, value) -> members.put(name.toString(), value));
        }
        return members;
    }

    /** The list under one of its keys; empty if it has none. */
    public List<?> list(String key) {
        return given.get(key) instanceof List<?> list ? list : List.of();
    }
}
