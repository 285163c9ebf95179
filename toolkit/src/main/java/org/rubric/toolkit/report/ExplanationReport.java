package org.rubric.toolkit.report;

import org.rubric.model.outcome.Outcome;
import org.rubric.toolkit.run.ExplanationText;
import org.rubric.toolkit.run.OutcomeListener;
import org.rubric.toolkit.run.RunFilter;
import org.rubric.toolkit.text.Display;
import org.rubric.toolkit.text.FieldText;
import org.rubric.toolkit.text.Output;

/** The text of {@code run --explain}: each drawing, and after a subject's drawings its outcomes. A script's value is in its drawing. */
final class ExplanationReport implements OutcomeListener {
    private final Output out;
    private boolean hasBegun;

    ExplanationReport(Output out) {
        this.out = out;
    }

    @Override
    public void add(Outcome outcome) {
        if (outcome.action().equals(RunFilter.EXPLAIN)) {
            out.print((hasBegun ? "\n" : "") + Display.lines(FieldText.summary(outcome)));
        } else if (!outcome.action().equals(Outcome.VALUE)) {
            boolean isFault = outcome.action().equals(Outcome.DATA_ERROR) && outcome.subject() != null;
            out.print(Display.line(isFault ? "subject " + outcome.subject() + ": " : "=> ")
                    + ExplanationText.ofOutcome(outcome));
        }
        hasBegun = true;
    }
}
