package org.rubric.launcher.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.rubric.launcher.console.Console;
import org.rubric.launcher.console.OutputException;
import org.rubric.model.outcome.Outcome;
import org.rubric.read.Json;

/** Every outcome, as a JSON object on a line of its own. */
final class JsonLinesReport implements Report {
    private final JsonGenerator json;

    JsonLinesReport(Console console) {
        try {
            json = Json.FACTORY.createGenerator(console.out()).setRootValueSeparator(null);
        } catch (IOException e) {
            throw new OutputException(e);
        }
        json.disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM);
    }

    @Override
    public void add(Outcome outcome) {
        try {
            Json.write(json, outcome.fields());
            json.writeRaw('\n');
            json.flush();
        } catch (IOException e) {
            throw new OutputException(e);
        }
    }

    @Override
    public void finish() {}
}
