package org.rubric.survey;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.frame.FrameDescriptor;
import org.jspecify.annotations.Nullable;
import org.rubric.model.outcome.RuleStatistics;
import org.rubric.model.outcome.RuleTrace;
import org.rubric.nodes.Environment;
import org.rubric.nodes.ExpressionNode;
import org.rubric.nodes.FormulaRootNode;
import org.rubric.nodes.RuleMetadata;
import org.rubric.nodes.Sources;
import org.rubric.syntax.Span;

/** A condition, a score or a rule as a Truffle root. */
record SurveyRuleRoot(String name, CallTarget target) {
    static SurveyRuleRoot of(TruffleLanguage<?> language, Sources sources, RuleMetadata metadata, ExpressionNode body) {
        return new SurveyRuleRoot(
                metadata.rule(),
                new FormulaRootNode(language, new FrameDescriptor(), metadata.rule(), metadata.span(), sources, body)
                        .withMetadata(metadata)
                        .getCallTarget());
    }

    /** One that instruments do not count as a rule. */
    static SurveyRuleRoot of(
            TruffleLanguage<?> language, Sources sources, String name, Span span, ExpressionNode body) {
        return new SurveyRuleRoot(
                name, new FormulaRootNode(language, new FrameDescriptor(), name, span, sources, body).getCallTarget());
    }

    Object call(Environment environment, Object data, @Nullable RuleStatistics statistics) {
        if (statistics == null) {
            return target.call(environment, data);
        }
        RuleTrace trace = statistics.trace();
        if (trace != null) {
            trace.ran(name);
        }
        long start = System.nanoTime();
        try {
            return target.call(environment, data);
        } finally {
            statistics.addTime(name, System.nanoTime() - start);
        }
    }
}
