package org.rubric.nodes.survey;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.rubric.model.value.ListValue;
import org.rubric.nodes.ExpressionNode;

/** The values that a rule's action shows, side by side. Unlike any list in a formula, this one may hold lists. */
public final class ValuesNode extends ExpressionNode {
    @Children
    private final ExpressionNode[] values;

    public ValuesNode(ExpressionNode[] values) {
        this.values = values;
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        Object[] results = new Object[values.length];
        for (int i = 0; i < values.length; i++) {
            results[i] = values[i].execute(frame);
        }
        return new ListValue(results);
    }
}
