package org.rubric.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.instrumentation.Tag;

/** The whole of what a root does. Profilers sample it. Debuggers stop at it, unless it loops over statements of its own. */
public final class BodyNode extends ExpressionNode {
    @Child
    private ExpressionNode content;

    private final boolean isStatement;

    public BodyNode(ExpressionNode content, boolean isStatement) {
        this.isStatement = isStatement;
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
                || (isStatement && tag == StandardTags.StatementTag.class);
    }
}
