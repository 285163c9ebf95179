package org.rubric.journey;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.frame.FrameDescriptor;
import org.rubric.build.SignalBuilder;
import org.rubric.check.Term;
import org.rubric.nodes.Environment;
import org.rubric.nodes.FormulaRootNode;
import org.rubric.nodes.Sources;

/** A signal or a condition with its root. */
record BuiltSignal(String name, CallTarget target) {
    static BuiltSignal of(TruffleLanguage<?> language, Sources sources, String name, Term term) {
        return new BuiltSignal(
                name,
                new FormulaRootNode(
                                language, new FrameDescriptor(), name, term.span(), sources, SignalBuilder.result(term))
                        .getCallTarget());
    }

    /** Throws {@link EvaluationException} where there is no answer. */
    boolean matches(Environment environment, Object event) {
        return (boolean) target.call(environment, event);
    }
}
