package org.rubric.toolkit.rules;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A rule, or a part of the design that rules depend on.
 *
 * @param name a rule's name as its outcomes have it, or the name of a part of the design, such as {@code item
 *     DM.DM.AGE}
 * @param where what distinguishes it from others of the same name, or empty
 */
public record Declaration(boolean isRule, String name, String where, Map<String, Wording> parts) {
    /** As {@code range (DM.DM.AGE)}. */
    public String title() {
        return where.isEmpty() ? name : name + " (" + where + ")";
    }

    public List<Object> identity() {
        return List.of(isRule, name, where);
    }

    /** Everything that it declares, except its name. */
    public List<Object> meaning() {
        Map<String, String> meanings = new HashMap<>();
        parts.forEach((key, wording) -> meanings.put(key, wording.meaning()));
        return List.of(where, meanings);
    }

    public Declaration named(String other) {
        return new Declaration(isRule, other, where, parts);
    }

    /** The keys under which a person can see how it differs from another. */
    public Set<String> keysThatDifferFrom(Declaration other) {
        Set<String> inMeaning = keysThatDiffer(other, Wording::meaning);
        Set<String> inText = keysThatDiffer(other, Wording::text);
        // A define in one part can change what another means.
        return inText.containsAll(inMeaning) ? inMeaning : inText;
    }

    private Set<String> keysThatDiffer(Declaration other, Function<Wording, String> aspect) {
        return Stream.concat(parts.keySet().stream(), other.parts.keySet().stream())
                .filter(key -> !Optional.ofNullable(parts.get(key))
                        .map(aspect)
                        .equals(Optional.ofNullable(other.parts.get(key)).map(aspect)))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
