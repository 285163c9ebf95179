package org.rubric.nodes.signal;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.ConditionProfile;
import org.rubric.nodes.ExpressionNode;

/**
 * A field that the caller has read for many signals, and passes in lower case. Where it passes no text, the event is
 * asked.
 */
public final class ReadAheadNode extends ExpressionNode {
    /** What a caller passes for a field that it has not read. */
    public static final String UNREAD = "";

    @Child
    private ExpressionNode read;

    private final int argument;
    private final ConditionProfile isPassed = ConditionProfile.create();

    public ReadAheadNode(ExpressionNode read, int argument) {
        this.read = read;
        this.argument = argument;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        String text = (String) frame.getArguments()[argument];
        return isPassed.profile(!text.isEmpty()) ? Text.ofLowered(text) : read.execute(frame);
    }
}
