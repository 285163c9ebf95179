package org.rubric.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.instrumentation.Tag;

/** The whole of what a root does. Profilers sample it. A debugger never stops at a root, only at the statements inside it. */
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
        return tag == StandardTags.RootTag.class || tag == StandardTags.RootBodyTag.class;
    }
}
