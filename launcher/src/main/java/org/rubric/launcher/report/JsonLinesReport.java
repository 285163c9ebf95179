package org.rubric.launcher.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.CharArrayWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.launcher.console.Console;
import org.rubric.launcher.console.OutputException;
import org.rubric.model.outcome.Outcome;
import org.rubric.read.Json;

/** Every outcome, as a JSON object on a line of its own. */
final class JsonLinesReport implements Report {
    private static final int USUAL_LINE = 160;

    private final Console console;
    private final Lines direct;

    JsonLinesReport(Console console) {
        this.console = console;
        this.direct = new Lines(console.out());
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
        return () -> console.write(bytes);
    }

    @Override
    public void finish() {}

    /** Writes {@link Outcome#fields}, without making a map of them. */
    private static final class Lines implements AutoCloseable {
        private static final SerializableString TARGET = new SerializedString("target");

        private final JsonGenerator json;
        private final Repeated rule = new Repeated("rule");
        private final Repeated action = new Repeated("action");
        private final Repeated subject = new Repeated("subject");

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
            rule.write(json, outcome.rule());
            action.write(json, outcome.action());
            subject.write(json, outcome.subject());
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

        @Override
        public void close() {
            try {
                json.close();
            } catch (IOException e) {
                throw new OutputException(e);
            }
        }
    }

    /** A field that mostly has the text that it had in the line before, which is then not escaped again. */
    private static final class Repeated {
        private final SerializableString name;
        private SerializableString last = new SerializedString("");

        Repeated(String name) {
            this.name = new SerializedString(name);
        }

        void write(JsonGenerator json, @Nullable String text) throws IOException {
            if (text != null) {
                if (!text.equals(last.getValue())) {
                    last = new SerializedString(text);
                }
                json.writeFieldName(name);
                json.writeString(last);
            }
        }
    }
}
