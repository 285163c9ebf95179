package org.rubric.toolkit.diff;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Something that is not the same in both versions.
 *
 * @param before null if it was added
 * @param after null if it was removed
 */
public record Difference<T>(
        Change change, @Nullable T before, @Nullable T after) {
    /** How it differs. */
    public enum Change {
        ADDED,
        REMOVED,
        CHANGED,
        RENAMED;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }

        public long countIn(List<? extends Difference<?>> differences) {
            return differences.stream().filter(each -> each.change() == this).count();
        }
    }

    /** As it is in the new version, if that has it. */
    public T latest() {
        return after == null ? requireNonNull(before) : after;
    }

    /**
     * What differs between two lists. Elements with the same identity and meaning cancel out. If one is left on each
     * side, it changed. If more are left, they cannot be paired, so they count as removed and added.
     */
    static <T> List<Difference<T>> between(
            List<T> before, List<T> after, Function<T, ?> identity, Function<T, ?> meaning) {
        Map<Object, List<T>> olds = byIdentity(before, identity);
        Map<Object, List<T>> news = byIdentity(after, identity);
        olds.keySet().forEach(key -> news.putIfAbsent(key, List.of()));
        List<Difference<T>> differences = new ArrayList<>();
        news.forEach((key, current) -> {
            List<T> earlier = olds.getOrDefault(key, List.of());
            List<T> removed = without(earlier, current, meaning);
            List<T> added = without(current, earlier, meaning);
            if (removed.size() == 1 && added.size() == 1) {
                differences.add(new Difference<>(Change.CHANGED, removed.get(0), added.get(0)));
            } else {
                removed.forEach(each -> differences.add(new Difference<>(Change.REMOVED, each, null)));
                added.forEach(each -> differences.add(new Difference<>(Change.ADDED, null, each)));
            }
        });
        return differences;
    }

    private static <T> Map<Object, List<T>> byIdentity(List<T> all, Function<T, ?> identity) {
        Map<Object, List<T>> grouped = new LinkedHashMap<>();
        all.forEach(each -> grouped.computeIfAbsent(identity.apply(each), key -> new ArrayList<>(1))
                .add(each));
        return grouped;
    }

    private static <T> List<T> without(List<T> these, List<T> those, Function<T, ?> meaning) {
        Map<Object, Integer> counts = new HashMap<>();
        those.forEach(each -> counts.merge(meaning.apply(each), 1, Integer::sum));
        List<T> left = new ArrayList<>();
        for (T each : these) {
            if (counts.merge(meaning.apply(each), -1, Integer::sum) < 0) {
                left.add(each);
            }
        }
        return left;
    }
}
