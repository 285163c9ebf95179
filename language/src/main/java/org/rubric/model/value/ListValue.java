package org.rubric.model.value;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable list of single values, among which there may be blanks. */
public final class ListValue {
    private static final Object[] NO_VALUES = {};
    private static final double[] NO_NUMBERS = {};

    /** At most one of the two has entries. */
    private final Object[] values;

    private final double[] numbers;

    /** What functions have worked out about this list. Threads may race for it, because any one of their results is right. */
    private @Nullable Object summary;

    /** Takes over the array. */
    public ListValue(Object[] values) {
        this.values = values;
        this.numbers = NO_NUMBERS;
    }

    /** Takes over the array, and keeps its numbers unboxed. */
    public ListValue(double[] numbers) {
        this.values = NO_VALUES;
        this.numbers = numbers;
    }

    public int size() {
        return values.length + numbers.length;
    }

    public Object get(int index) {
        return isUnboxed() ? Numbers.of(numbers[index]) : values[index];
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
        return isUnboxed()
                ? Arrays.stream(numbers).mapToObj(Numbers::of).toList()
                : Collections.unmodifiableList(Arrays.asList(values));
    }
}
