package org.rubric.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.rubric.model.value.Blank;

/** Stops a {@link BlankResult}, and gives a blank in its place. */
public class OrBlankNode extends ExpressionNode {
    @Child
    private ExpressionNode content;

    private final BranchProfile blank = BranchProfile.create();

    public OrBlankNode(ExpressionNode content) {
        this.content = content;
    }

    @Override
    public final Object execute(VirtualFrame frame) {
        try {
            return content.execute(frame);
        } catch (BlankResult result) {
            blank.enter();
            return Blank.BLANK;
        }
    }
}
