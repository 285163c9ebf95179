package org.rubric.interop;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.DirectCallNode;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.RubricLanguage;
import org.rubric.nodes.Environment;
import org.rubric.nodes.EvaluationException;
import org.rubric.nodes.host.Export;

/**
 * Runs a formula on a range of a host's rows, and puts each value in the place of its row. Each formula has a separate
 * root, so that the formula is compiled into the loop. Its arguments are the environment, the rows, the two ends of the
 * range, and a map for the errors.
 */
final class BatchRootNode extends RootNode {
    @Child
    private DirectCallNode formula;

    private final BranchProfile failed = BranchProfile.create();

    BatchRootNode(RubricLanguage language, CallTarget formula) {
        super(language);
        this.formula = DirectCallNode.create(formula);
    }

    @Override
    public Object execute(VirtualFrame frame) {
        Object[] arguments = frame.getArguments();
        Environment environment = Environment.of(frame);
        @Nullable Object[] rows = CompilerDirectives.castExact(arguments[1], Object[].class);
        int from = (int) arguments[2];
        int to = (int) arguments[3];
        for (int row = from; row < to; row++) {
            Object data = rows[row];
            try {
                rows[row] = Export.toJava(formula.call(environment, data == null ? DirectRule.NO_DATA : data));
            } catch (EvaluationException e) {
                failed.enter();
                rows[row] = null;
                note(arguments[4], row, e);
            }
        }
        LoopNode.reportLoopCount(this, to - from);
        return true;
    }

    @TruffleBoundary
    @SuppressWarnings("unchecked")
    private static void note(Object errors, int row, EvaluationException error) {
        ((Map<Integer, EvaluationException>) errors).put(row, error);
    }

    @Override
    public String getName() {
        return "batch of " + formula.getCallTarget();
    }

    @Override
    public String toString() {
        return getName();
    }

    @Override
    public boolean isInternal() {
        return true;
    }
}
