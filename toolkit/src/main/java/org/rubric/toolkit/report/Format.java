package org.rubric.toolkit.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.rubric.model.outcome.Outcome;
import org.rubric.read.RuleFileKind;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.toolkit.rules.survey.SurveyRuleSet;
import org.rubric.toolkit.run.OutcomeListener;
import org.rubric.toolkit.run.reconcile.Reconciliation;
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
     * @param reconciles whether the outcomes include differences from Vault
     * @param problems takes the errors that a table of scores has no place for
     */
    public OutcomeListener open(
            RuleSet<?> rules, boolean explains, boolean reconciles, Output out, Consumer<String> problems) {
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
                        : new CsvReport(out, columns(rules, reconciles));
        };
    }

    private static List<String> columns(RuleSet<?> rules, boolean reconciles) {
        List<String> columns = new ArrayList<>(rules.outcomeFields());
        if (reconciles) {
            columns.add(columns.indexOf(Outcome.VALUE) + 1, Reconciliation.VAULT_VALUE);
        }
        return columns;
    }

    /** Whether a run in this format prints a summary, and not a line or a drawing for each result. */
    public boolean isSummary(RuleSet<?> rules, boolean explains) {
        return this == TEXT && !explains && rules.kind() != RuleFileKind.SCRIPT;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
