package org.rubric.toolkit.input.odm;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Which {@code Study} elements are one study. OpenClinica writes each site as a study that includes the main one. */
final class StudyLinks {
    private final Map<String, Set<String>> linked = new HashMap<>();

    /** Links a study with each study that an {@code Include} in its metadata names. */
    void add(String study, Element metadata) {
        metadata.within("Include").map(include -> include.get("StudyOID")).forEach(other -> {
            linked.computeIfAbsent(study, oid -> new HashSet<>()).add(other);
            linked.computeIfAbsent(other, oid -> new HashSet<>()).add(study);
        });
    }

    /** These OIDs, and the OIDs of all studies that are linked with them, directly or not. */
    Set<String> withLinked(Collection<String> oids) {
        Set<String> found = new HashSet<>(oids);
        Deque<String> waiting = new ArrayDeque<>(oids);
        while (!waiting.isEmpty()) {
            linked.getOrDefault(waiting.remove(), Set.of()).stream()
                    .filter(found::add)
                    .forEach(waiting::add);
        }
        return found;
    }
}
