package org.rubric.toolkit.generate.search;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value or a blank for each input of a setup. It never changes. */
public final class Draft {
    private final @Nullable Object[] values;
    private final int hash;

    Draft(@Nullable Object[] values) {
        this.values = values;
        this.hash = Arrays.hashCode(values);
    }

    /** Null for a blank. */
    public @Nullable Object get(Input input) {
        return values[input.index()];
    }

    public boolean has(Input input) {
        return get(input) != null;
    }

    /** With one value changed, and whatever follows from that: a value opens its row, and a row goes with its values. */
    public Draft with(Input input, @Nullable Object value) {
        @Nullable Object[] changed = values.clone();
        set(changed, input, value);
        return new Draft(changed);
    }

    public Draft without(List<Input> inputs) {
        @Nullable Object[] changed = values.clone();
        inputs.forEach(input -> set(changed, input, null));
        return new Draft(changed);
    }

    /** With the usual value in each of these inputs that is blank, is no extra, and has a place to go. */
    Draft filled(Collection<Input> inputs) {
        @Nullable Object[] changed = values.clone();
        for (Input input : inputs) {
            if (changed[input.index()] == null
                    && (input.role() == Input.Role.VALUE || input.role() == Input.Role.PART)
                    && input.required().stream()
                            .allMatch(other -> changed[other.index()] != null || other.role() != Input.Role.EXTRA)) {
                set(changed, input, input.domain().usual());
            }
        }
        return new Draft(changed);
    }

    private static void set(@Nullable Object[] values, Input input, @Nullable Object value) {
        if (value == null) {
            if (values[input.index()] != null && !input.isFixed()) {
                values[input.index()] = null;
                input.dependents().forEach(dependent -> set(values, dependent, null));
            }
            return;
        }
        for (Input other : input.excluded()) {
            if (other.isFixed()) {
                return;
            }
        }
        values[input.index()] = value;
        input.excluded().forEach(other -> set(values, other, null));
        for (Input other : input.required()) {
            if (values[other.index()] == null) {
                set(values, other, other.domain().usual());
            }
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Draft draft && hash == draft.hash && Arrays.equals(values, draft.values);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
