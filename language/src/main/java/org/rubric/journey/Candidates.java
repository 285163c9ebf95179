package org.rubric.journey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Term;
import org.rubric.check.signal.SignalKey;

/**
 * Finds which of many signals an event could match, or fail on, from its code and identifier. A signal is identified by
 * its position.
 */
final class Candidates {
    private static final int[] NONE = {};

    /** By code, then identifier, in ascending order. As in a {@link SignalKey}, null stands for anything. */
    private final Map<@Nullable String, Map<@Nullable String, int[]>> positions = new HashMap<>();

    /** Texts that are known to meet no key but themselves. */
    private final Set<String> plainKeys = new HashSet<>();

    Candidates(List<Term> signals) {
        Map<SignalKey, List<Integer>> byKey = new HashMap<>();
        for (int position = 0; position < signals.size(); position++) {
            for (SignalKey key : new HashSet<>(SignalKey.of(signals.get(position)))) {
                byKey.computeIfAbsent(key, any -> new ArrayList<>()).add(position);
            }
        }
        byKey.forEach((key, found) -> {
            positions
                    .computeIfAbsent(key.code(), any -> new HashMap<>())
                    .put(
                            key.identifier(),
                            found.stream().mapToInt(Integer::intValue).toArray());
            noteIfPlain(key.code());
            noteIfPlain(key.identifier());
        });
    }

    private void noteIfPlain(@Nullable String key) {
        if (key != null && SignalKey.metBy(key).equals(List.of(key))) {
            plainKeys.add(key);
        }
    }

    /** In ascending order. The array is not the caller's to change. */
    int[] of(String code, String identifier) {
        List<String> codes = keys(code);
        List<String> identifiers = keys(identifier);
        int[] found = ofCode(null, identifiers);
        for (int i = 0; i < codes.size(); i++) {
            found = union(found, ofCode(codes.get(i), identifiers));
        }
        return found;
    }

    private List<String> keys(String text) {
        return plainKeys.contains(text) ? List.of(text) : SignalKey.metBy(text);
    }

    private int[] ofCode(@Nullable String code, List<String> identifiers) {
        Map<@Nullable String, int[]> byIdentifier = positions.get(code);
        if (byIdentifier == null) {
            return NONE;
        }
        int[] found = byIdentifier.getOrDefault(null, NONE);
        for (int i = 0; i < identifiers.size(); i++) {
            found = union(found, byIdentifier.getOrDefault(identifiers.get(i), NONE));
        }
        return found;
    }

    private static int[] union(int[] a, int[] b) {
        if (a.length == 0 || b.length == 0) {
            return a.length == 0 ? b : a;
        }
        int[] both = new int[a.length + b.length];
        int size = 0;
        for (int i = 0, j = 0; i < a.length || j < b.length; ) {
            int next = j == b.length || (i < a.length && a[i] < b[j]) ? a[i++] : b[j++];
            if (size == 0 || both[size - 1] != next) {
                both[size++] = next;
            }
        }
        return size == both.length ? both : Arrays.copyOf(both, size);
    }
}
