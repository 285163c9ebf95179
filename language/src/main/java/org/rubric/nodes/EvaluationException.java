package org.rubric.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.syntax.Diagnostic;
import org.rubric.syntax.Span;

/** Thrown when an expression cannot be evaluated on this data, as when it divides by zero. */
public final class EvaluationException extends RubricException {
    private static final String KIND = "evaluation";

    private final transient @Nullable Span span;

    private EvaluationException(String message, Node location, @Nullable Span span) {
        super(
                KIND,
                KIND,
                message,
                message,
                span == null
                        ? List.of()
                        : List.of(new Diagnostic(Diagnostic.Severity.ERROR, KIND, message, span, null, null)),
                location);
        this.span = span;
    }

    /** The error at the nearest node that has a place in the source. */
    @TruffleBoundary
    public static EvaluationException at(Node node, String message) {
        for (Node around = node; around != null; around = around.getParent()) {
            if (around instanceof ExpressionNode expression && expression.span() != null) {
                return new EvaluationException(message, expression, expression.span());
            }
        }
        return new EvaluationException(message, node, null);
    }

    public @Nullable Span span() {
        return span;
    }
}
