package org.rubric.edc;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.instrumentation.Tag;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.rubric.nodes.BlankResult;
import org.rubric.nodes.EvaluationException;
import org.rubric.nodes.ExpressionNode;
import org.rubric.nodes.RuleMetadata;
import org.rubric.nodes.casebook.PlacesNode;

/** One run of a rule: it tests the condition, evaluates the action's fields, and hands them to the {@link RuleRun}. Its value tells instruments whether an outcome came of it. */
final class FireNode extends ExpressionNode {
    @Child
    private ExpressionNode condition;

    @Children
    private final ExpressionNode[] values;

    @Children
    private final PlacesNode[] watched;

    private final int slots;
    private final boolean derives;
    private final BranchProfile blank = BranchProfile.create();
    private final BranchProfile failure = BranchProfile.create();

    FireNode(ExpressionNode condition, ExpressionNode[] values, PlacesNode[] watched, int slots, boolean derives) {
        this.condition = condition;
        this.values = values;
        this.watched = watched;
        this.slots = slots;
        this.derives = derives;
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        RuleRun run = RuleRootNode.run(frame);
        // The rule has seen a value even where its condition stops before asking about it.
        for (int i = 0; i < watched.length; i++) {
            run.saw(i, watched[i].execute(frame), RuleRootNode.current(frame, slots));
        }
        try {
            if (fires(frame)) {
                Object[] results = new Object[values.length];
                for (int i = 0; i < values.length; i++) {
                    results[i] = values[i].execute(frame);
                }
                return run.fire(RuleRootNode.current(frame, slots), results);
            } else if (derives) {
                run.deriveNothing(RuleRootNode.current(frame, slots));
            }
        } catch (EvaluationException e) {
            failure.enter();
            run.fail(RuleRootNode.current(frame, slots), e);
            return RuleMetadata.FAILED;
        }
        return false;
    }

    @Override
    public boolean hasTag(Class<? extends Tag> tag) {
        return tag == StandardTags.StatementTag.class;
    }

    private boolean fires(VirtualFrame frame) {
        try {
            return condition.holds(frame);
        } catch (BlankResult result) {
            blank.enter();
            return false;
        }
    }
}
