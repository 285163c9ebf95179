package org.rubric.model.value;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An immutable list of single values, among which there may be blanks. */
public final class ListValue {
    private static final Object[] NO_VALUES = {};
    private static final double[] NO_NUMBERS = {};

    private static final ListValue[] NO_PARTS = {};

    /** At most one of the three has entries. */
    private final Object[] values;

    private final double[] numbers;
    private final ListValue[] parts;
    private final int size;

    /** What functions have worked out about this list. Threads may race for it, because any one of their results is right. */
    private @Nullable Object summary;

    /** Takes over the array. */
    public ListValue(Object[] values) {
        this(values, NO_NUMBERS, NO_PARTS, values.length);
    }

    /** Takes over the array, and keeps its numbers unboxed. */
    public ListValue(double[] numbers) {
        this(NO_VALUES, numbers, NO_PARTS, numbers.length);
    }

    private ListValue(Object[] values, double[] numbers, ListValue[] parts, int size) {
        this.values = values;
        this.numbers = numbers;
        this.parts = parts;
        this.size = size;
    }

    /** One list after another, with no copy made. Each part keeps its {@link #summary}. */
    public static ListValue joined(List<ListValue> lists) {
        ListValue[] parts = lists.stream()
                .flatMap(list -> Stream.of(list.parts()))
                .filter(part -> part.size > 0)
                .toArray(ListValue[]::new);
        return new ListValue(
                NO_VALUES,
                NO_NUMBERS,
                parts,
                Stream.of(parts).mapToInt(ListValue::size).sum());
    }

    public boolean isJoined() {
        return parts.length > 0;
    }

    /** The lists that it was joined from, or else itself. None of them is joined. Do not change the array. */
    public ListValue[] parts() {
        return isJoined() ? parts : new ListValue[] {this};
    }

    public int size() {
        return size;
    }

    public Object get(int index) {
        ListValue holder = this;
        int place = index;
        if (isJoined()) {
            int part = 0;
            while (place >= parts[part].size) {
                place -= parts[part++].size;
            }
            holder = parts[part];
        }
        return holder.isUnboxed() ? Numbers.of(holder.numbers[place]) : holder.values[place];
    }

    public boolean isUnboxed() {
        return numbers.length > 0;
    }

    /** An entry of a list that {@link #isUnboxed}. */
    public double number(int index) {
        return numbers[index];
    }

    public @Nullable Object summary() {
        return summary;
    }

    public void keepSummary(Object workedOut) {
        summary = workedOut;
    }

    public List<Object> asList() {
        return isUnboxed() || isJoined()
                ? IntStream.range(0, size).mapToObj(this::get).toList()
                : Collections.unmodifiableList(Arrays.asList(values));
    }
}
