package org.rubric.toolkit.report;

import java.util.Map;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.value.Blank;
import org.rubric.model.value.ValueText;
import org.rubric.read.Json;
import org.rubric.toolkit.run.OutcomeListener;
import org.rubric.toolkit.text.Display;
import org.rubric.toolkit.text.FieldText;
import org.rubric.toolkit.text.Output;

/** A script's results for people: a line for each record, in their order. */
public final class ValueReport implements OutcomeListener {
    private final Output out;

    public ValueReport(Output out) {
        this.out = out;
    }

    @Override
    public void add(Outcome outcome) {
        out.print(Display.line(
                outcome.isError()
                        ? outcome.action() + ": " + FieldText.summary(outcome)
                        : display(outcome.details().getOrDefault(Outcome.VALUE, Blank.BLANK))));
    }

    /** The text of a formula's result. */
    public static String display(Object value) {
        return value instanceof Map<?, ?> ? Json.write(value) : ValueText.display(value);
    }
}
