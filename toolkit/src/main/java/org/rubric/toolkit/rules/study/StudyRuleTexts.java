package org.rubric.toolkit.rules.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rubric.check.study.CheckedRule;
import org.rubric.check.study.CheckedStudy;
import org.rubric.model.outcome.RuleTrace;
import org.rubric.model.study.Action;
import org.rubric.model.study.ActionKind;
import org.rubric.model.study.Level;
import org.rubric.model.study.Rule;
import org.rubric.model.value.ValueText;
import org.rubric.toolkit.rules.RuleText;
import org.rubric.toolkit.text.Display;

/** A study's rules as a report shows them. */
final class StudyRuleTexts {
    private StudyRuleTexts() {}

    static Set<String> actions() {
        return Stream.of(ActionKind.values()).map(ActionKind::word).collect(Collectors.toSet());
    }

    static List<RuleText> of(CheckedStudy study, RuleTrace trace) {
        Map<String, List<Rule>> running = study.rules().stream()
                .map(CheckedRule::rule)
                .collect(Collectors.groupingBy(Rule::name, LinkedHashMap::new, Collectors.toList()));
        List<RuleText> texts = new ArrayList<>();
        for (Rule rule : study.design().rules()) {
            if (running.containsKey(rule.name())) {
                texts.add(text(rule, "", RuleText.State.of(trace.hasRun(rule.name()))));
            } else if (rule.has(Rule.Option.INACTIVE)) {
                texts.add(text(rule, "This rule is inactive.\n", RuleText.State.NOT_RUN));
            } else if (rule.invalid() != null) {
                texts.add(text(rule, "This rule is not run: " + rule.invalid() + ".\n", RuleText.State.NOT_RUN));
            } else {
                texts.add(text(rule, "This rule fails rubric check, and was left out.\n", RuleText.State.INVALID));
            }
        }
        study.design().rules().forEach(rule -> running.remove(rule.name()));
        running.forEach((name, rules) -> texts.add(text(
                rules.get(0),
                "Built in, from " + Display.count(rules.size(), "setting") + " of the design"
                        + (rules.size() == 1 ? ":\n" : ". The first:\n"),
                RuleText.State.of(trace.hasRun(name)))));
        return texts;
    }

    private static RuleText text(Rule rule, String preface, RuleText.State state) {
        StringJoiner lines = new StringJoiner("\n", preface, "");
        RuleText.addLine(lines, "event group", rule.eventGroup());
        rule.events().forEach(event -> RuleText.addLine(lines, "only in", event));
        RuleText.addLine(lines, "form", rule.form());
        if (rule.keepsToOneEventGroup()) {
            lines.add("scope: one event group");
        }
        if (rule.reach() != Level.CASEBOOK) {
            lines.add("adds within: its own " + rule.reach().word());
        }
        RuleText.addLine(lines, "when", rule.when());
        rule.action().targets().forEach(target -> RuleText.addLine(lines, "target", target));
        rule.action().details().forEach((name, detail) -> {
            if (detail instanceof Action.Fixed fixed) {
                lines.add(name + ": " + ValueText.of(fixed.value()));
            } else if (detail instanceof Action.Message message) {
                RuleText.addLine(lines, name, message.template());
            } else if (detail instanceof Action.Computed computed) {
                RuleText.addLine(lines, name, computed.formula());
            }
        });
        return new RuleText(rule.name(), rule.action().kind().word(), lines.toString(), state);
    }
}
