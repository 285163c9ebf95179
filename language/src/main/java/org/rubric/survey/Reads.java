package org.rubric.survey;

import com.oracle.truffle.api.TruffleLanguage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rubric.build.SubmissionBuilder;
import org.rubric.check.Term;
import org.rubric.model.outcome.RuleStatistics;
import org.rubric.model.outcome.RuleTrace;
import org.rubric.model.value.ListValue;
import org.rubric.nodes.Environment;
import org.rubric.nodes.ExpressionNode;
import org.rubric.nodes.OrBlankNode;
import org.rubric.nodes.Sources;
import org.rubric.nodes.survey.ValuesNode;

/**
 * Returns the values that a score or a rule reads, as text. Its root is made on first use, because only a trace needs
 * it.
 */
final class Reads {
    private final TruffleLanguage<?> language;
    private final Sources sources;
    private final List<Term> terms;
    private final Function<Term.Reference, String> label;
    private volatile @Nullable Built built;

    private record Built(List<String> labels, SurveyRuleRoot unit) {}

    Reads(TruffleLanguage<?> language, Sources sources, List<Term> terms, Function<Term.Reference, String> label) {
        this.language = language;
        this.sources = sources;
        this.terms = terms;
        this.label = label;
    }

    /** If the run is traced, keeps the values for the latest outcome, unless that outcome withholds them. */
    void trace(
            Environment environment,
            Object data,
            OutcomeCollector findings,
            boolean restricted,
            @Nullable RuleStatistics statistics) {
        RuleTrace trace = statistics == null ? null : statistics.trace();
        if (trace == null || terms.isEmpty() || findings.withholds(restricted)) {
            return;
        }
        Built reads = build();
        Map<String, String> texts = new LinkedHashMap<>();
        ListValue values = (ListValue) reads.unit().call(environment, data, null);
        for (int i = 0; i < values.size(); i++) {
            texts.put(reads.labels().get(i), RuleTrace.text(values.get(i)));
        }
        trace.read(findings.list().get(findings.list().size() - 1), texts);
    }

    private Built build() {
        Built known = built;
        if (known == null) {
            Map<String, ExpressionNode> nodes = new LinkedHashMap<>();
            for (Term term : terms) {
                term.visit(part -> {
                    if (part instanceof Term.Reference reference) {
                        nodes.putIfAbsent(
                                label.apply(reference), new OrBlankNode(new SubmissionBuilder().peek(reference)));
                    }
                });
            }
            ExpressionNode body = new ValuesNode(nodes.values().toArray(ExpressionNode[]::new));
            known = new Built(
                    List.copyOf(nodes.keySet()),
                    SurveyRuleRoot.of(language, sources, "reads", terms.get(0).span(), body));
            built = known;
        }
        return known;
    }
}
