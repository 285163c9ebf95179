package org.rubric.toolkit.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Objects;
import org.rubric.model.outcome.Outcome;
import org.rubric.read.Json;
import org.rubric.toolkit.run.OutcomeListener;
import org.rubric.toolkit.text.Output;

/** Every outcome, as a JSON object on a line of its own. */
final class JsonLinesReport implements OutcomeListener {
    private static final int USUAL_LINE = 160;

    private final Output out;

    JsonLinesReport(Output out) {
        this.out = out;
    }

    @Override
    public void add(Outcome outcome) {
        out.print(Json.write(outcome.fields()));
    }

    /** Gives the same lines as {@link #add}, but makes no map, and spells once what many lines start with. */
    @Override
    public Runnable prepare(List<Outcome> outcomes) {
        StringBuilder lines = new StringBuilder(outcomes.size() * USUAL_LINE);
        Outcome last = null;
        String start = "";
        for (Outcome outcome : outcomes) {
            if (last == null || !startsAlike(last, outcome)) {
                start = start(outcome);
                last = outcome;
            }
            appendRest(lines.append(start), outcome);
        }
        byte[] bytes = lines.toString().getBytes(UTF_8);
        return () -> out.write(bytes);
    }

    private static boolean startsAlike(Outcome a, Outcome b) {
        return a.rule().equals(b.rule()) && a.action().equals(b.action()) && Objects.equals(a.subject(), b.subject());
    }

    private static String start(Outcome outcome) {
        StringBuilder start = new StringBuilder(USUAL_LINE);
        Json.append(start.append("{\"rule\":"), outcome.rule());
        Json.append(start.append(",\"action\":"), outcome.action());
        if (outcome.subject() != null) {
            Json.append(start.append(",\"subject\":"), outcome.subject());
        }
        return start.toString();
    }

    private static void appendRest(StringBuilder line, Outcome outcome) {
        if (outcome.target() != null) {
            Json.append(line.append(",\"target\":"), outcome.target());
        }
        outcome.details().forEach((name, value) -> {
            Json.append(line.append(','), name);
            Json.append(line.append(':'), value);
        });
        line.append("}\n");
    }
}
