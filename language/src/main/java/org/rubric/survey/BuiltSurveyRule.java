package org.rubric.survey;

import com.oracle.truffle.api.TruffleLanguage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.build.NodeBuilder;
import org.rubric.build.SubmissionBuilder;
import org.rubric.check.survey.CheckedSurveyRule;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.outcome.RuleStatistics;
import org.rubric.model.survey.SurveyRule;
import org.rubric.model.survey.Timeline;
import org.rubric.model.value.Blank;
import org.rubric.model.value.ListValue;
import org.rubric.model.value.ValueText;
import org.rubric.nodes.ConstantNode;
import org.rubric.nodes.Environment;
import org.rubric.nodes.EvaluationException;
import org.rubric.nodes.ExpressionNode;
import org.rubric.nodes.OrBlankNode;
import org.rubric.nodes.Sources;
import org.rubric.nodes.function.LogicalFunctions;
import org.rubric.nodes.operator.LogicalNode;
import org.rubric.nodes.survey.ValuesNode;

/** An eCOA rule with its root, which gives the values of its action, or a blank if the rule does not fire. */
final class BuiltSurveyRule {
    private final CheckedSurveyRule checked;
    private final SurveyRuleRoot unit;
    private final Reads reads;
    private final List<Boolean> restrictedValues;

    BuiltSurveyRule(TruffleLanguage<?> language, Sources sources, CheckedSurveyRule checked) {
        SurveyRule rule = checked.rule();
        NodeBuilder nodes = new NodeBuilder(new SubmissionBuilder(), rule.blanks());
        ExpressionNode body = new ValuesNode(checked.values().stream()
                .map(term -> new OrBlankNode(nodes.result(term)))
                .toArray(ExpressionNode[]::new));
        if (!checked.gates().isEmpty()) {
            ExpressionNode[] gates =
                    checked.gates().stream().map(nodes::condition).toArray(ExpressionNode[]::new);
            body = new LogicalFunctions.If(new LogicalNode(gates, false), body, new ConstantNode(Blank.BLANK));
        }
        this.checked = checked;
        this.reads = new Reads(
                language,
                sources,
                Stream.concat(checked.gates().stream(), checked.values().stream())
                        .toList(),
                reference -> reference.span().text());
        this.unit = SurveyRuleRoot.of(language, sources, new SurveyMetadata.OfRule(checked), body);
        this.restrictedValues = checked.values().stream()
                .map(CheckedSurveyRule::readsRestricted)
                .toList();
    }

    /** Runs the rule if the latest submission triggers it. */
    void run(
            Environment environment,
            Timeline[] history,
            OutcomeCollector findings,
            @Nullable RuleStatistics statistics) {
        Timeline timeline = history[checked.series()];
        if (!timeline.endsWithTrigger() || !checked.instances().includesLatest(timeline.count())) {
            return;
        }
        try {
            if (!(unit.call(environment, history, statistics) instanceof ListValue values)) {
                return;
            }
            if (checked.rule().effect() instanceof SurveyRule.Notification notification) {
                findings.add(
                        unit.name(),
                        SurveyRule.Notification.ACTION,
                        null,
                        notification(notification, values, findings),
                        checked.restricted());
            } else if (checked.rule().effect() instanceof SurveyRule.CriteriaCheck check) {
                findings.add(
                        unit.name(),
                        SurveyRule.CriteriaCheck.ACTION,
                        null,
                        criteriaCheck(check, values, findings),
                        checked.restricted());
            }
        } catch (EvaluationException e) {
            findings.addError(unit.name(), e, checked.restricted());
        }
        reads.trace(environment, history, findings, checked.restricted(), statistics);
    }

    private Map<String, Object> notification(
            SurveyRule.Notification notification, ListValue values, OutcomeCollector findings) {
        StringBuilder message = new StringBuilder(checked.words().get(0));
        for (int i = 0; i < values.size(); i++) {
            message.append(ValueText.of(findings.shown(values.get(i), restrictedValues.get(i))))
                    .append(checked.words().get(i + 1));
        }
        Map<String, Object> details = new LinkedHashMap<>();
        details.put(Outcome.MESSAGE, message.toString());
        details.put("to", notification.to());
        return details;
    }

    private Map<String, Object> criteriaCheck(
            SurveyRule.CriteriaCheck check, ListValue values, OutcomeCollector findings) {
        Map<String, Object> details = new LinkedHashMap<>();
        int next = values.size() - check.outputs().size();
        if (next > 0 && !findings.withholds(restrictedValues.get(0))) {
            details.put(Outcome.VALUE, values.get(0).equals(true));
        }
        Map<String, Object> outputs = new LinkedHashMap<>();
        for (String label : check.outputs().keySet()) {
            outputs.put(label, findings.shown(values.get(next), restrictedValues.get(next)));
            next++;
        }
        details.put("outputs", outputs);
        return details;
    }
}
