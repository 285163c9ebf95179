package org.rubric.toolkit.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.rubric.model.outcome.Outcome;
import org.rubric.read.Json;
import org.rubric.toolkit.run.OutcomeListener;
import org.rubric.toolkit.text.Output;

/** Every outcome, as a JSON object on a line of its own. */
final class JsonLinesReport implements OutcomeListener {
    private static final int USUAL_LINE = 160;

    private static final byte[] RULE = "{\"rule\":".getBytes(UTF_8);
    private static final byte[] ACTION = ",\"action\":".getBytes(UTF_8);
    private static final byte[] SUBJECT = ",\"subject\":".getBytes(UTF_8);
    private static final byte[] TARGET = ",\"target\":".getBytes(UTF_8);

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
        JsonBytes lines = new JsonBytes(outcomes.size() * USUAL_LINE);
        BiConsumer<String, Object> addDetail =
                (name, value) -> lines.add(',').addValue(name).add(':').addValue(value);
        Outcome last = null;
        int from = 0;
        int to = 0;
        for (Outcome outcome : outcomes) {
            if (last != null && startsAlike(last, outcome)) {
                lines.repeat(from, to);
            } else {
                last = outcome;
                from = lines.size();
                addStart(lines, outcome);
                to = lines.size();
            }
            if (outcome.target() != null) {
                lines.add(TARGET).addValue(outcome.target());
            }
            outcome.details().forEach(addDetail);
            lines.add('}').add('\n');
        }
        return () -> lines.writeTo(out);
    }

    private static boolean startsAlike(Outcome a, Outcome b) {
        return a.rule().equals(b.rule()) && a.action().equals(b.action()) && Objects.equals(a.subject(), b.subject());
    }

    private static void addStart(JsonBytes line, Outcome outcome) {
        line.add(RULE).addValue(outcome.rule()).add(ACTION).addValue(outcome.action());
        if (outcome.subject() != null) {
            line.add(SUBJECT).addValue(outcome.subject());
        }
    }
}
