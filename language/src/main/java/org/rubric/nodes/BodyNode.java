package org.rubric.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.instrumentation.Tag;

/** The whole of what a root does. Debuggers stop at it, and profilers sample it. */
public final class BodyNode extends ExpressionNode {
    @Child
    private ExpressionNode content;

    public BodyNode(ExpressionNode content) {
        this.content = content;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return content.execute(frame);
    }

    @Override
    public boolean hasTag(Class<? extends Tag> tag) {
        return tag == StandardTags.RootTag.class
                || tag == StandardTags.RootBodyTag.class
                || tag == StandardTags.StatementTag.class;
    }
}
