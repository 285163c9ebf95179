package org.rubric.nodes.operator;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.rubric.nodes.ExpressionNode;
import org.rubric.nodes.Texts;

/** {@code &} over any number of texts. */
public final class ConcatNode extends ExpressionNode {
    @Children
    private final ExpressionNode[] texts;

    public ConcatNode(ExpressionNode[] texts) {
        this.texts = texts;
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        String[] parts = new String[texts.length];
        long length = 0;
        for (int i = 0; i < texts.length; i++) {
            parts[i] = (String) texts[i].execute(frame);
            length += parts[i].length();
            Texts.reserve(length, this);
            TruffleSafepoint.poll(this);
        }
        return Texts.limited(join(parts), this);
    }

    @TruffleBoundary
    private static String join(String[] parts) {
        return String.join("", parts);
    }
}
