package org.rubric.nodes;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.rubric.syntax.Span;

/** Evaluates one expression on an {@link Environment} and its data. */
public final class FormulaRootNode extends RubricRootNode {
    @Child
    private ExpressionNode body;

    public FormulaRootNode(
            TruffleLanguage<?> language,
            FrameDescriptor frame,
            String name,
            Span span,
            Sources sources,
            ExpressionNode body) {
        super(language, frame, name, span, sources);
        this.body = new BodyNode(new OrBlankNode(body), true).at(span);
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return body.execute(frame);
    }
}
