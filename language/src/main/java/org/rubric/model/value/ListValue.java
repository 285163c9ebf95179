package org.rubric.model.value;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** An immutable list of single values, among which there may be blanks. */
public final class ListValue {
    private final Object[] values;

    /** Takes over the array. */
    public ListValue(Object[] values) {
        this.values = values;
    }

    public int size() {
        return values.length;
    }

    public Object get(int index) {
        return values[index];
    }

    public List<Object> asList() {
        return Collections.unmodifiableList(Arrays.asList(values));
    }
}
