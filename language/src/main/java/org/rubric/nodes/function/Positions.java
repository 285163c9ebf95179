package org.rubric.nodes.function;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Blank;
import org.rubric.model.value.ListValue;
import org.rubric.nodes.Arithmetic;
import org.rubric.nodes.Dates;

/** Where each value is in a list whose entries are all of one kind, or blank. */
final class Positions {
    private static final int[] NOWHERE = {};

    /** Wider than the binary noise within which two numbers are equal. */
    private static final double NEAR = 1e-13;

    /** The class of every key; null if all the entries are blank. */
    private final @Nullable Class<?> keyClass;

    /** Numbers, dates and times are sorted, and the other kinds are hashed. */
    private final Map<Object, int[]> byKey;

    private final int[] blanks;

    private Positions(@Nullable Class<?> keyClass, Map<Object, int[]> byKey, int[] blanks) {
        this.keyClass = keyClass;
        this.byKey = byKey;
        this.blanks = blanks;
    }

    /** Null if some entry has no key, or the keys are of several classes. */
    static @Nullable Positions of(ListValue list, Function<Object, @Nullable Object> keys) {
        Class<?> keyClass = null;
        Map<Object, IntStream.Builder> found = new HashMap<>();
        IntStream.Builder blanks = IntStream.builder();
        for (int i = 0; i < list.size(); i++) {
            if (Blank.is(list.get(i))) {
                blanks.add(i);
                continue;
            }
            Object key = keys.apply(list.get(i));
            if (key == null || (keyClass != null && keyClass != key.getClass())) {
                return null;
            }
            keyClass = key.getClass();
            found.computeIfAbsent(key, absent -> IntStream.builder()).add(i);
        }
        Map<Object, int[]> byKey =
                keyClass == String.class || keyClass == Boolean.class ? new HashMap<>() : new TreeMap<>();
        found.forEach((key, places) -> byKey.put(key, places.build().toArray()));
        return new Positions(keyClass, byKey, blanks.build().toArray());
    }

    /** What a comparison within one kind goes by. Null for a value that has no such thing. */
    static @Nullable Object key(Object value) {
        if (value instanceof Number number) {
            // Adding zero turns a negative zero into zero.
            return number.doubleValue() + 0.0;
        } else if (Dates.hasDate(value)) {
            return Dates.isDateTime(value) ? Dates.instant(value) : Dates.date(value, ZoneOffset.UTC);
        }
        return value instanceof String || value instanceof Boolean || value instanceof LocalTime ? value : null;
    }

    /** True too if all the entries are blank. */
    boolean areOfNumbers() {
        return keyClass == Double.class || keyClass == null;
    }

    boolean areOfDates() {
        return keyClass == LocalDate.class;
    }

    boolean areOfDateTimes() {
        return keyClass == Instant.class;
    }

    boolean areSorted() {
        return byKey instanceof NavigableMap;
    }

    int[] blanks() {
        return blanks;
    }

    /** Where a key or a blank is, in the order of the list. Null if the key is of another class than the list's. */
    int @Nullable [] find(Object key) {
        if (key == Blank.BLANK) {
            return blanks;
        } else if (keyClass == null) {
            return NOWHERE;
        } else if (key.getClass() != keyClass) {
            return null;
        }
        return key instanceof Double number ? near(number) : byKey.getOrDefault(key, NOWHERE);
    }

    private int[] near(double number) {
        double margin = Math.abs(number) * NEAR;
        List<int[]> equal = ((NavigableMap<Object, int[]>) byKey)
                .subMap(number - margin, true, number + margin, true).entrySet().stream()
                        .filter(entry -> Arithmetic.compare(number, (Double) entry.getKey()) == 0)
                        .map(Map.Entry::getValue)
                        .toList();
        return equal.size() == 1
                ? equal.get(0)
                : equal.stream().flatMapToInt(IntStream::of).sorted().toArray();
    }

    /**
     * A few positions in the order of the list: the first blank, and the first of the least and of the greatest values. For a
     * kind with no order, any two different values stand for those.
     */
    IntStream sample() {
        Stream<int[]> chosen = byKey instanceof NavigableMap<Object, int[]> sorted
                ? Stream.concat(start(sorted).stream(), start(sorted.descendingMap()).stream())
                : byKey.values().stream().limit(2);
        return Stream.concat(chosen, Stream.of(blanks))
                .filter(places -> places.length > 0)
                .mapToInt(places -> places[0])
                .sorted();
    }

    /** The first key, and each that equals the one before it through binary noise. The list's order decides which of them wins. */
    private static List<int[]> start(Map<Object, int[]> sorted) {
        List<int[]> tied = new ArrayList<>();
        Object before = null;
        for (Map.Entry<Object, int[]> entry : sorted.entrySet()) {
            if (before != null
                    && !(before instanceof Double number && Arithmetic.compare(number, (Double) entry.getKey()) == 0)) {
                break;
            }
            tied.add(entry.getValue());
            before = entry.getKey();
        }
        return tied;
    }
}
