package org.rubric.nodes.function;

import static java.util.Objects.requireNonNullElse;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Blank;
import org.rubric.model.value.ListValue;
import org.rubric.nodes.Arithmetic;
import org.rubric.nodes.Dates;

/**
 * The entries of a long list by their values. A rule that runs on each row of a log and searches the whole log gets the same
 * list each time, and without an index its time would grow with the square of the rows.
 */
final class ListIndex {
    /** A shorter list is quicker to go through. */
    static final int SHORTEST = 32;

    private static final int USES_BEFORE_INDEXING = 2;
    private static final int[] NOWHERE = {};

    /** Wider than the binary noise within which two numbers are equal. */
    private static final double NEAR = 1e-13;

    /** The class of every key; null if all the entries are blank. */
    private final @Nullable Class<?> keyClass;

    /** Numbers and dates are sorted, and the other kinds are hashed. */
    private final Map<Object, int[]> positions;

    private final int[] blanks;

    /** These two are made on first use. Threads may race for them, because they are immutable. */
    private @Nullable NumberSummary numbers;

    private @Nullable ListValue present;

    /** For a list that cannot be indexed. */
    private enum Mixed {
        KINDS
    }

    private ListIndex(@Nullable Class<?> keyClass, Map<Object, int[]> positions, int[] blanks) {
        this.keyClass = keyClass;
        this.positions = positions;
        this.blanks = blanks;
    }

    /** Counts a use of the list, and returns its index once it has been used often enough. Null until then, or if it mixes kinds. */
    @TruffleBoundary
    static @Nullable ListIndex of(ListValue list) {
        Object summary = requireNonNullElse(list.summary(), 0);
        if (summary instanceof Integer uses) {
            summary = uses < USES_BEFORE_INDEXING ? uses + 1 : build(list);
            list.keepSummary(summary);
        }
        return summary instanceof ListIndex index ? index : null;
    }

    private static Object build(ListValue list) {
        Class<?> keyClass = null;
        Map<Object, IntStream.Builder> found = new HashMap<>();
        IntStream.Builder blanks = IntStream.builder();
        for (int i = 0; i < list.size(); i++) {
            if (Blank.is(list.get(i))) {
                blanks.add(i);
                continue;
            }
            Object key = key(list.get(i));
            if (key == null || (keyClass != null && keyClass != key.getClass())) {
                return Mixed.KINDS;
            }
            keyClass = key.getClass();
            found.computeIfAbsent(key, absent -> IntStream.builder()).add(i);
        }
        Map<Object, int[]> positions =
                keyClass == String.class || keyClass == Boolean.class ? new HashMap<>() : new TreeMap<>();
        found.forEach((key, places) -> positions.put(key, places.build().toArray()));
        return new ListIndex(keyClass, positions, blanks.build().toArray());
    }

    /** What a comparison goes by. Null for a value that has no such thing. */
    private static @Nullable Object key(Object value) {
        if (value instanceof Number number) {
            // Adding zero turns a negative zero into zero.
            return number.doubleValue() + 0.0;
        } else if (Dates.hasDate(value)) {
            return Dates.isDateTime(value) ? Dates.instant(value) : Dates.date(value, ZoneOffset.UTC);
        }
        return value instanceof String || value instanceof Boolean || value instanceof LocalTime ? value : null;
    }

    /** Where the entries that equal a value are, in their order. Null if the value is of another kind than the entries. */
    @TruffleBoundary
    int @Nullable [] positionsOf(Object sought) {
        if (Blank.is(sought)) {
            return blanks;
        }
        Object key = key(sought);
        if (keyClass == null) {
            return NOWHERE;
        } else if (key == null || key.getClass() != keyClass) {
            return null;
        }
        return key instanceof Double number ? positionsNear(number) : positions.getOrDefault(key, NOWHERE);
    }

    private int[] positionsNear(double number) {
        double margin = Math.abs(number) * NEAR;
        List<int[]> equal = ((NavigableMap<Object, int[]>) positions)
                .subMap(number - margin, true, number + margin, true).entrySet().stream()
                        .filter(entry -> Arithmetic.compare(number, (Double) entry.getKey()) == 0)
                        .map(Map.Entry::getValue)
                        .toList();
        return equal.size() == 1
                ? equal.get(0)
                : equal.stream().flatMapToInt(IntStream::of).sorted().toArray();
    }

    /** Null unless the list is of numbers and blanks. */
    @Nullable
    NumberSummary numbersOf(ListValue list) {
        NumberSummary known = numbers;
        if (known == null
                && keyClass == Double.class
                && IntStream.of(blanks).allMatch(at -> list.get(at) == Blank.BLANK)) {
            known = new NumberSummary(list);
            numbers = known;
        }
        return known;
    }

    ListValue withoutBlanks(ListValue list) {
        ListValue known = blanks.length == 0 ? list : present;
        if (known == null) {
            known = ListFunctions.withoutBlanks(list);
            present = known;
        }
        return known;
    }

    /** A short list with the same first entry, and the extremes or else two different entries, and a blank if there is any. */
    ListValue sampleOf(ListValue list) {
        Stream<Object> others = positions instanceof NavigableMap
                ? extremesOf(list).asList().stream()
                : Stream.concat(positions.values().stream().limit(2), Stream.of(blanks))
                        .filter(places -> places.length > 0)
                        .map(places -> list.get(places[0]));
        return new ListValue(Stream.concat(Stream.of(list.get(0)), others).toArray());
    }

    /** A short list with the same least and greatest entries as this one, and a blank if this one has any. */
    @TruffleBoundary
    ListValue extremesOf(ListValue list) {
        if (!(positions instanceof NavigableMap<Object, int[]> sorted)) {
            return list;
        }
        Stream<int[]> ends = sorted.isEmpty()
                ? Stream.empty()
                : Stream.of(sorted.firstEntry().getValue(), sorted.lastEntry().getValue());
        return new ListValue(Stream.concat(ends, Stream.of(blanks))
                .filter(places -> places.length > 0)
                .map(places -> list.get(places[0]))
                .toArray());
    }
}
