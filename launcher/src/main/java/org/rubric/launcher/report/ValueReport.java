package org.rubric.launcher.report;

import java.util.Map;
import org.rubric.launcher.console.Console;
import org.rubric.launcher.console.Display;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.value.Blank;
import org.rubric.model.value.ValueText;
import org.rubric.read.Json;

/** A script's results for people: a line for each record, in their order. */
public final class ValueReport implements Report {
    private final Console console;

    public ValueReport(Console console) {
        this.console = console;
    }

    @Override
    public void add(Outcome outcome) {
        console.print(Display.line(
                outcome.isError()
                        ? outcome.action() + ": " + FieldText.summary(outcome)
                        : display(outcome.details().getOrDefault(Outcome.VALUE, Blank.BLANK))));
    }

    /** The text of a formula's result. */
    public static String display(Object value) {
        return value instanceof Map<?, ?> ? Json.write(value) : ValueText.display(value);
    }

    @Override
    public void finish() {}
}
