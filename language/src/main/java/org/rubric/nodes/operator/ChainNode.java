package org.rubric.nodes.operator;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.List;
import org.rubric.model.value.Blank;
import org.rubric.model.value.BlankMode;
import org.rubric.nodes.Blanks;
import org.rubric.nodes.Dates;
import org.rubric.nodes.Environment;
import org.rubric.nodes.ExpressionNode;
import org.rubric.syntax.Operator;

/**
 * Operators applied from the left, in a loop, so that the length of a chain costs no stack. It also serves where an
 * operand's type is unknown: a blank that gets here takes the type of the other side.
 */
public final class ChainNode extends ExpressionNode {
    @Children
    private final ExpressionNode[] operands;

    @Children
    private final BinaryNode[] operators;

    private final BlankMode mode;
    private final BranchProfile blank = BranchProfile.create();
    private final BranchProfile text = BranchProfile.create();

    public ChainNode(ExpressionNode[] operands, List<Operator> operators, BlankMode mode) {
        this.operands = operands;
        this.operators = operators.stream()
                .map(operator -> BinaryNode.of(operator, null, null))
                .toArray(BinaryNode[]::new);
        this.mode = mode;
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        Object left = operands[0].execute(frame);
        for (int i = 0; i < operators.length; i++) {
            Object right = operands[i + 1].execute(frame);
            if (left == Blank.BLANK || right == Blank.BLANK) {
                blank.enter();
                left = Blanks.beside(left, right, mode);
                right = Blanks.beside(right, left, mode);
            }
            if (!operators[i].operator.compares() && (left instanceof String || right instanceof String)) {
                text.enter();
                left = Dates.orSpaced(left, Environment.of(frame).zone());
                right = Dates.orSpaced(right, Environment.of(frame).zone());
            }
            left = operators[i].executeWith(frame, left, right);
            TruffleSafepoint.poll(this);
        }
        return left;
    }
}
