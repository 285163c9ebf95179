package org.rubric.nodes.function;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.stream.Stream;
import org.rubric.model.value.ListValue;
import org.rubric.nodes.ExpressionNode;
import org.rubric.nodes.ListBuilder;
import org.rubric.syntax.Limits;

/** One list of all the entries of some lists and single values. */
public final class GatherNode extends ExpressionNode {
    @Children
    private final ExpressionNode[] arguments;

    public GatherNode(ExpressionNode... arguments) {
        this.arguments = arguments;
    }

    @Override
    @ExplodeLoop
    public ListValue execute(VirtualFrame frame) {
        Object[] values = new Object[arguments.length];
        boolean nested = false;
        for (int i = 0; i < arguments.length; i++) {
            values[i] = arguments[i].execute(frame);
            nested |= values[i] instanceof ListValue;
        }
        if (!nested) {
            return new ListValue(values);
        }
        return arguments.length == 1 ? (ListValue) values[0] : flatten(values);
    }

    @TruffleBoundary
    private ListValue flatten(Object[] values) {
        long size = 0;
        long parts = 0;
        for (Object value : values) {
            size += value instanceof ListValue list ? list.size() : 1;
            parts += value instanceof ListValue list ? list.parts().length : 1;
        }
        if (size >= LongLists.SHORTEST && size <= Limits.LIST_LENGTH && parts <= LongLists.MOST_JOINED) {
            return ListValue.joined(Stream.of(values)
                    .map(value -> value instanceof ListValue list ? list : new ListValue(new Object[] {value}))
                    .toList());
        }
        ListBuilder entries = new ListBuilder();
        for (Object value : values) {
            entries.add(value, this);
        }
        return entries.build();
    }
}
