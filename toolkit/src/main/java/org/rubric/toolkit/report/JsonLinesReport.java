package org.rubric.toolkit.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.CharArrayWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rubric.model.outcome.Outcome;
import org.rubric.read.Json;
import org.rubric.toolkit.run.OutcomeListener;
import org.rubric.toolkit.text.Output;
import org.rubric.toolkit.text.OutputException;

/** Every outcome, as a JSON object on a line of its own. */
final class JsonLinesReport implements OutcomeListener {
    private static final int USUAL_LINE = 160;

    private final Output out;
    private final Lines direct;

    JsonLinesReport(Output out) {
        this.out = out;
        this.direct = new Lines(out.writer());
    }

    @Override
    public void add(Outcome outcome) {
        direct.write(List.of(outcome));
    }

    @Override
    public Runnable prepare(List<Outcome> outcomes) {
        CharArrayWriter text = new CharArrayWriter(outcomes.size() * USUAL_LINE);
        try (Lines lines = new Lines(text)) {
            lines.write(outcomes);
        }
        byte[] bytes = text.toString().getBytes(UTF_8);
        return () -> out.write(bytes);
    }

    /** Writes {@link Outcome#fields}, without making a map of them. */
    private static final class Lines implements AutoCloseable {
        private static final SerializableString TARGET = new SerializedString("target");

        private final JsonGenerator json;
        private @Nullable Outcome last;
        private SerializableString start = new SerializedString("");

        Lines(Writer out) {
            try {
                json = Json.FACTORY.createGenerator(out).setRootValueSeparator(null);
            } catch (IOException e) {
                throw new OutputException(e);
            }
            json.disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM);
        }

        void write(List<Outcome> outcomes) {
            try {
                for (Outcome outcome : outcomes) {
                    write(outcome);
                }
                json.flush();
            } catch (IOException e) {
                throw new OutputException(e);
            }
        }

        private void write(Outcome outcome) throws IOException {
            json.writeStartObject();
            json.writeRaw(start(outcome));
            if (outcome.target() != null || !outcome.details().isEmpty()) {
                json.writeRaw(',');
            }
            if (outcome.target() != null) {
                json.writeFieldName(TARGET);
                json.writeString(outcome.target());
            }
            for (Map.Entry<String, Object> detail : outcome.details().entrySet()) {
                json.writeFieldName(detail.getKey());
                Json.write(json, detail.getValue());
            }
            json.writeEndObject();
            json.writeRaw('\n');
        }

        /** The first fields as JSON. They are mostly those of the line before, and then are not escaped again. */
        private SerializableString start(Outcome outcome) {
            if (last == null
                    || !last.rule().equals(outcome.rule())
                    || !last.action().equals(outcome.action())
                    || !Objects.equals(last.subject(), outcome.subject())) {
                String object = Json.write(
                        new Outcome(outcome.rule(), outcome.action(), outcome.subject(), null, Map.of()).fields());
                start = new SerializedString(object.substring(1, object.length() - 1));
                last = outcome;
            }
            return start;
        }

        @Override
        public void close() {
            try {
                json.close();
            } catch (IOException e) {
                throw new OutputException(e);
            }
        }
    }
}
