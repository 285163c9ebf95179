package org.rubric.nodes.survey;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.rubric.model.survey.Scoresheet;
import org.rubric.nodes.Environment;
import org.rubric.nodes.ExpressionNode;

/** The nodes by which conditions and scores read their data, which is the {@link Scoresheet} that is being filled in. */
public final class ScoresheetNodes {
    private ScoresheetNodes() {}

    /** Anything but a score. */
    public static final class Read extends ExpressionNode {
        private final ScoresheetPart part;

        public Read(ScoresheetPart part) {
            this.part = part;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return part.of((Scoresheet) Environment.data(frame));
        }
    }

    /** A score. A score that could not be worked out must not count as 0 in another score. */
    public static final class ReadScore extends ExpressionNode {
        private final int slot;
        private final String failure;
        private final BranchProfile failed = BranchProfile.create();

        public ReadScore(int slot, String written) {
            this.slot = slot;
            this.failure = written + " could not be worked out";
        }

        @Override
        public Object execute(VirtualFrame frame) {
            Object score = ((Scoresheet) Environment.data(frame)).score(slot);
            if (score == null) {
                failed.enter();
                throw error(failure);
            }
            return score;
        }
    }
}
