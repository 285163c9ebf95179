package org.rubric.nodes;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.instrumentation.Tag;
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
        this.body = new BodyNode(new Statement(body).at(span)).at(span);
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return body.execute(frame);
    }

    /** The formula as one statement, at which a debugger stops. Its value is a blank where an operation used one. */
    private static final class Statement extends OrBlankNode {
        Statement(ExpressionNode formula) {
            super(formula);
        }

        @Override
        public boolean hasTag(Class<? extends Tag> tag) {
            return tag == StandardTags.StatementTag.class;
        }
    }
}
