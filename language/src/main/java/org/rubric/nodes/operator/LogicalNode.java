package org.rubric.nodes.operator;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import java.util.stream.Stream;
import org.rubric.nodes.ExpressionNode;

/** {@code &&} or {@code ||} over any number of conditions, from the left until one decides. */
public final class LogicalNode extends ExpressionNode {
    @Children
    private final ExpressionNode[] conditions;

    @CompilationFinal(dimensions = 1)
    private final CountingConditionProfile[] decides;

    private final boolean deciding;

    /** The first condition whose value is {@code deciding} gives the result: true for or, false for and. */
    public LogicalNode(ExpressionNode[] conditions, boolean deciding) {
        this.conditions = conditions;
        this.deciding = deciding;
        this.decides = Stream.generate(CountingConditionProfile::create)
                .limit(conditions.length - 1)
                .toArray(CountingConditionProfile[]::new);
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return executeBoolean(frame);
    }

    @Override
    @ExplodeLoop
    public boolean executeBoolean(VirtualFrame frame) {
        for (int i = 0; i < decides.length; i++) {
            if (decides[i].profile(conditions[i].holds(frame) == deciding)) {
                return deciding;
            }
            TruffleSafepoint.poll(this);
        }
        return conditions[decides.length].holds(frame);
    }
}
