package org.rubric.nodes.operator;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.List;
import org.rubric.model.value.BlankMode;
import org.rubric.nodes.ExpressionNode;
import org.rubric.syntax.Operator;

/** Three or more operands, with their operators applied from the left in a loop, so that the length of a chain costs no stack. */
public final class ChainNode extends ExpressionNode {
    @Children
    private final ExpressionNode[] operands;

    @Children
    private final BinaryNode[] operators;

    public ChainNode(ExpressionNode[] operands, List<Operator> operators, BlankMode mode) {
        this.operands = operands;
        this.operators = operators.stream()
                .map(operator -> BinaryNode.of(operator, null, null, mode))
                .toArray(BinaryNode[]::new);
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        Object left = operands[0].execute(frame);
        for (int i = 0; i < operators.length; i++) {
            left = operators[i].executeWith(frame, left, operands[i + 1].execute(frame));
            TruffleSafepoint.poll(this);
        }
        return left;
    }
}
