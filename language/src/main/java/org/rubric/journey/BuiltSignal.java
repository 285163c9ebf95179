package org.rubric.journey;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import java.util.List;
import org.rubric.build.HostReads;
import org.rubric.build.SignalBuilder;
import org.rubric.check.Term;
import org.rubric.model.journey.SignalField;
import org.rubric.nodes.Environment;
import org.rubric.nodes.ExpressionNode;
import org.rubric.nodes.FormulaRootNode;
import org.rubric.nodes.Sources;

/** A signal or a condition with its root. */
record BuiltSignal(String name, CallTarget target) {
    static BuiltSignal of(
            TruffleLanguage<?> language, Sources sources, String name, Term term, List<SignalField> passed) {
        HostReads reads = new HostReads(term, passed);
        ExpressionNode body = new SignalBuilder(reads).result(term);
        return new BuiltSignal(
                name, new FormulaRootNode(language, reads.frame(), name, term.span(), sources, body).getCallTarget());
    }

    /** Throws {@link EvaluationException} where there is no answer. */
    boolean matches(Environment environment, Object event, String code, String identifier) {
        return (boolean) target.call(environment, event, code, identifier);
    }
}
