package org.rubric.launcher.explain;

import org.rubric.launcher.console.Console;
import org.rubric.launcher.console.Display;
import org.rubric.launcher.report.FieldText;
import org.rubric.launcher.report.Report;
import org.rubric.model.outcome.Outcome;

/** The text of {@code run --explain}: each drawing, and after a subject's drawings its outcomes. A script's value is in its drawing. */
public final class ExplanationReport implements Report {
    private final Console console;
    private boolean hasBegun;

    public ExplanationReport(Console console) {
        this.console = console;
    }

    @Override
    public void add(Outcome outcome) {
        if (outcome.action().equals(Focus.EXPLAIN)) {
            console.print((hasBegun ? "\n" : "") + Display.lines(FieldText.summary(outcome)));
        } else if (!outcome.action().equals(Outcome.VALUE)) {
            boolean isFault = outcome.action().equals(Outcome.DATA_ERROR) && outcome.subject() != null;
            console.print(Display.line(isFault ? "subject " + outcome.subject() + ": " : "=> ")
                    + ExplanationText.ofOutcome(outcome));
        }
        hasBegun = true;
    }

    @Override
    public void finish() {}
}
