package org.rubric.toolkit.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.outcome.Outcome;
import org.rubric.toolkit.run.OutcomeListener;
import org.rubric.toolkit.run.RunResult;
import org.rubric.toolkit.text.FieldText;
import org.rubric.toolkit.text.Output;

/** Every outcome, as a row that is safe to open in a spreadsheet. */
final class CsvReport implements OutcomeListener {
    /** The last column, which holds as JSON any field that has no column. */
    private static final String OTHER = "other";

    private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|\\s*[-=+@\uFF0D\uFF1D\uFF0B\uFF20]");

    private final Output out;
    private final CsvWriter csv;
    private final List<String> columns;
    private boolean started;

    CsvReport(Output out, List<String> columns) {
        this.out = out;
        this.csv = writer(out.writer());
        this.columns = columns;
    }

    private static CsvWriter writer(Writer text) {
        return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(text);
    }

    @Override
    public void add(Outcome outcome) {
        start();
        csv.writeRecord(cells(outcome));
    }

    @Override
    public Runnable prepare(List<Outcome> outcomes) {
        StringWriter text = new StringWriter();
        CsvWriter rows = writer(text);
        outcomes.forEach(outcome -> rows.writeRecord(cells(outcome)));
        byte[] bytes = text.toString().getBytes(UTF_8);
        return () -> {
            if (bytes.length > 0) {
                start();
                out.write(bytes, bytes.length);
            }
        };
    }

    private List<String> cells(Outcome outcome) {
        Map<String, Object> fields = outcome.fields();
        List<String> cells = new ArrayList<>(columns.size() + 1);
        for (String column : columns) {
            cells.add(cell(fields.remove(column)));
        }
        cells.add(fields.isEmpty() ? "" : cell(fields));
        return cells;
    }

    @Override
    public void finish(RunResult result) {
        start();
    }

    /** The header is written later, so that a run which is refused writes nothing. */
    private void start() {
        if (!started) {
            started = true;
            csv.writeRecord(Stream.concat(columns.stream(), Stream.of(OTHER)).toList());
        }
    }

    static String cell(@Nullable Object value) {
        if (value == null) {
            return "";
        }
        String text = FieldText.of(value);
        return value instanceof Number || !FORMULA.matcher(text).lookingAt() ? text : "'" + text;
    }
}
