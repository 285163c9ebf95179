package org.rubric.api;

import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a rule gave for each row of a batch. Rows count from 0. It is immutable, and outlives its {@link Rubric}. */
public final class Results {
    private final @Nullable Object[] values;
    private final Map<Integer, RuleException> errors;

    Results(@Nullable Object[] values, Map<Integer, RuleException> errors) {
        this.values = values;
        this.errors = Collections.unmodifiableMap(errors);
    }

    /** The number of rows. */
    public int size() {
        return values.length;
    }

    /**
     * What {@link Rule#evaluate} gives for a row.
     *
     * @throws RuleException if the row is among the {@link #errors}
     */
    public @Nullable Object value(int row) {
        Object value = values[row];
        RuleException error = value == null ? errors.get(row) : null;
        if (error != null) {
            throw error;
        }
        return value;
    }

    /**
     * What {@link Rule#test} gives for a row.
     *
     * @throws RuleException if the row is among the {@link #errors}, or its value is not true, false or a blank
     */
    public boolean holds(int row) {
        return Rule.holds(value(row));
    }

    /** The rows that could not be evaluated, in order, each with its cause. */
    public Map<Integer, RuleException> errors() {
        return errors;
    }
}
