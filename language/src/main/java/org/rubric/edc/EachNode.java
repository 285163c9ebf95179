package org.rubric.edc;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.LoopNode;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.Instance;
import org.rubric.model.casebook.Move;
import org.rubric.model.value.Blank;
import org.rubric.nodes.ExpressionNode;
import org.rubric.nodes.casebook.PlaceNode;

/** One loop of a rule. It puts each instance in a slot of the frame, and runs what is inside it. */
abstract class EachNode extends ExpressionNode {
    private final int slot;

    @Child
    private ExpressionNode inside;

    EachNode(int slot, ExpressionNode inside) {
        this.slot = slot;
        this.inside = inside;
    }

    abstract Instance[] instances(VirtualFrame frame, int outerSlots);

    @Override
    public final Object execute(VirtualFrame frame) {
        Instance[] instances = instances(frame, slot);
        RuleRun run = RuleRootNode.run(frame);
        if (run.admit(slot, instances.length)) {
            boolean backward = run.goesBackward();
            for (int i = 0; i < instances.length && !run.isOverLimit(); i++) {
                frame.setObject(slot, instances[backward ? instances.length - 1 - i : i]);
                inside.execute(frame);
                TruffleSafepoint.poll(this);
            }
            LoopNode.reportLoopCount(this, instances.length);
        }
        return Blank.BLANK;
    }

    /** Over the instances that the rule is run on. */
    static final class OfAnchors extends EachNode {
        OfAnchors(ExpressionNode inside) {
            super(0, inside);
        }

        @Override
        Instance[] instances(VirtualFrame frame, int outerSlots) {
            return RuleRootNode.run(frame).anchors();
        }
    }

    /** Over a repeating level that a path gives no index, or over linked forms. */
    static final class OfRoute extends EachNode {
        private static final Instance[] NONE = {};

        @Child
        private PlaceNode parent;

        private final Move move;

        private final int[] sharers;

        OfRoute(int slot, PlaceNode parent, Move move, int[] sharers, ExpressionNode inside) {
            super(slot, inside);
            this.sharers = sharers;
            this.parent = parent;
            this.move = move;
        }

        @Override
        Instance[] instances(VirtualFrame frame, int outerSlots) {
            Instance start = parent.execute(frame);
            return start == null
                    ? NONE
                    : follow(start, RuleRootNode.current(frame, outerSlots), PlaceNode.casebook(frame));
        }

        @TruffleBoundary
        private Instance[] follow(Instance start, Instance[] current, Casebook casebook) {
            return move instanceof Move.Children children
                    ? children.sharedWith(start, current, sharers)
                    : move.from(start, casebook).toArray(NONE);
        }
    }
}
