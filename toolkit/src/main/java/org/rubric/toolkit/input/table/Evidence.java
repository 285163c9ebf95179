package org.rubric.toolkit.input.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The conventions that the cells of each column prove. */
final class Evidence<C> {
    private final Map<Integer, Set<C>> byColumn = new HashMap<>();

    void add(int column, @Nullable C proof) {
        if (proof != null) {
            byColumn.computeIfAbsent(column, key -> new HashSet<>()).add(proof);
        }
    }

    Set<C> in(int column) {
        return byColumn.getOrDefault(column, Set.of());
    }

    /** What the column proves, or if it proves nothing, what the others do. */
    Set<C> nearest(int column) {
        return byColumn.containsKey(column)
                ? in(column)
                : byColumn.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
    }
}
