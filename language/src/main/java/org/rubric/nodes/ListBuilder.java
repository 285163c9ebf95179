package org.rubric.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import java.util.Arrays;
import org.rubric.model.value.ListValue;
import org.rubric.syntax.Limits;

/** Makes one flat list of values and lists, within the limit on length. */
public final class ListBuilder {
    private Object[] entries = new Object[8];
    private int size;

    /** Adds a value, or each entry of a list. */
    public void add(Object value, Node node) {
        if (value instanceof ListValue list) {
            reserve(list.size(), node);
            for (int i = 0; i < list.size(); i++) {
                entries[size++] = list.get(i);
            }
        } else {
            reserve(1, node);
            entries[size++] = value;
        }
    }

    private void reserve(int more, Node node) {
        if (size + more > entries.length) {
            entries = grow(entries, size + more, node);
        }
    }

    @TruffleBoundary
    private static Object[] grow(Object[] entries, int needed, Node node) {
        if (needed > Limits.LIST_LENGTH) {
            throw EvaluationException.at(
                    node, "this list is longer than the limit of " + Limits.show(Limits.LIST_LENGTH) + " entries");
        }
        return Arrays.copyOf(entries, Math.min(Limits.LIST_LENGTH, Math.max(needed, 2 * entries.length)));
    }

    public ListValue build() {
        return new ListValue(Arrays.copyOf(entries, size));
    }
}
