package org.rubric.toolkit.rules.survey;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.rubric.check.survey.CheckedCollection;
import org.rubric.check.survey.CheckedSurvey;
import org.rubric.model.outcome.RuleTrace;
import org.rubric.model.study.ActionKind;
import org.rubric.model.survey.Block;
import org.rubric.model.survey.ScheduledSurvey;
import org.rubric.model.survey.Score;
import org.rubric.model.survey.SurveyRule;
import org.rubric.model.survey.Validation;
import org.rubric.toolkit.rules.RuleText;

/** The conditions, validations, scores and rules of surveys as a report shows them. */
public final class SurveyRuleTexts {
    private static final String HIDE = ActionKind.HIDE.word();
    private static final String RESTRICTED =
            " (restricted: its values and hidden blocks show only with --show-restricted)";

    static final Set<String> OF_SURVEY = Set.of(HIDE, Validation.ACTION, Score.ACTION);
    public static final Set<String> OF_COLLECTION = Set.of(
            HIDE, Validation.ACTION, Score.ACTION, SurveyRule.Notification.ACTION, SurveyRule.CriteriaCheck.ACTION);

    private SurveyRuleTexts() {}

    public static List<RuleText> of(CheckedSurvey survey, RuleTrace trace) {
        List<RuleText> texts = new ArrayList<>();
        for (Score score : survey.design().scores().values()) {
            StringJoiner lines = new StringJoiner("\n");
            RuleText.addLine(lines, "function", score.function());
            for (Score.Category category : score.categories()) {
                RuleText.addLine(
                        lines,
                        category.condition() == null
                                ? "result"
                                : "if " + category.condition().text(),
                        category.value());
            }
            texts.add(text(score.name(), Score.ACTION, lines, trace));
        }
        for (Validation validation : survey.design().validations().values()) {
            StringJoiner lines = new StringJoiner("\n");
            RuleText.addLine(lines, "function", validation.function());
            texts.add(text(validation.name(), Validation.ACTION, lines, trace));
        }
        for (CheckedSurvey.CheckedCondition checked : survey.conditions()) {
            if (!checked.shows().isEmpty()) {
                StringJoiner lines = new StringJoiner("\n");
                lines.add("hides: " + checked.shows().stream().map(Block::name).collect(Collectors.joining(", ")));
                lines.add("unless: "
                        + requireNonNull(survey.design().conditions().get(checked.name()))
                                .words());
                texts.add(text(checked.name(), HIDE, lines, trace));
            }
        }
        return texts;
    }

    /** Outcomes name a score without its survey, so scores of the same name in several surveys are one entry. */
    public static List<RuleText> of(CheckedCollection collection, RuleTrace trace) {
        Map<String, RuleText> byName = new LinkedHashMap<>();
        Consumer<RuleText> add = text -> byName.merge(
                text.name(),
                text,
                (first, next) ->
                        new RuleText(first.name(), first.action(), first.text() + "\n\n" + next.text(), first.state()));
        collection.design().rules().forEach(rule -> add.accept(text(rule, trace)));
        for (ScheduledSurvey survey : collection.design().surveys().values()) {
            for (RuleText text : of(collection.surveys().get(survey.slot()), trace)) {
                add.accept(new RuleText(
                        text.name(),
                        text.action(),
                        "survey: " + survey.name() + (survey.restricted() ? RESTRICTED : "") + "\n" + text.text(),
                        text.state()));
            }
        }
        return List.copyOf(byName.values());
    }

    private static RuleText text(SurveyRule rule, RuleTrace trace) {
        StringJoiner lines = new StringJoiner("\n");
        RuleText.addLine(lines, "trigger", rule.trigger());
        RuleText.addLine(lines, "precondition", rule.precondition());
        RuleText.addLine(lines, "when", rule.when());
        if (rule.effect() instanceof SurveyRule.Notification notification) {
            lines.add("to: " + String.join(", ", notification.to()));
            RuleText.addLine(lines, "message", notification.message());
            return text(rule.name(), SurveyRule.Notification.ACTION, lines, trace);
        }
        ((SurveyRule.CriteriaCheck) rule.effect())
                .outputs()
                .forEach((label, output) -> RuleText.addLine(lines, label, output));
        return text(rule.name(), SurveyRule.CriteriaCheck.ACTION, lines, trace);
    }

    private static RuleText text(String name, String action, StringJoiner lines, RuleTrace trace) {
        return new RuleText(name, action, lines.toString(), RuleText.State.of(trace.hasRun(name)));
    }
}
