package org.rubric.toolkit.report;

import java.util.Locale;
import java.util.function.Consumer;
import org.rubric.read.RuleFileKind;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.toolkit.rules.survey.SurveyRuleSet;
import org.rubric.toolkit.run.OutcomeListener;
import org.rubric.toolkit.text.Output;

/** The forms in which a run's outcomes can be written. */
public enum Format {
    TEXT,
    JSONL,
    CSV;

    /**
     * Starts to write a run of these rules in this format.
     *
     * @param explains whether the run gives explanations in place of its usual outcomes
     * @param problems takes the errors that a table of scores has no place for
     */
    public OutcomeListener open(RuleSet<?> rules, boolean explains, Output out, Consumer<String> problems) {
        return switch (this) {
            case TEXT ->
                explains
                        ? new ExplanationReport(out)
                        : rules.kind() == RuleFileKind.SCRIPT
                                ? new ValueReport(out)
                                : new SummaryReport(out, rules.ruleNames());
            case JSONL -> new JsonLinesReport(out);
            case CSV ->
                rules instanceof SurveyRuleSet survey && !explains
                        ? new ScoreTable(out, survey.survey().design(), problems)
                        : new CsvReport(out, rules.outcomeFields());
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
