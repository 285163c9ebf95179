package org.rubric.launcher.report;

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
import org.rubric.launcher.console.Console;
import org.rubric.model.outcome.Outcome;

/** Every outcome, as a row that is safe to open in a spreadsheet. */
final class CsvReport implements Report {
    /** The last column, which keeps any field that has none of its own, as JSON. */
    private static final String OTHER = "other";

    private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|\\s*[-=+@\uFF0D\uFF1D\uFF0B\uFF20]");

    private final Console console;
    private final CsvWriter csv;
    private final List<String> columns;
    private boolean started;

    CsvReport(Console console, List<String> columns) {
        this.console = console;
        this.csv = writer(console.out());
        this.columns = columns;
    }

    private static CsvWriter writer(Writer out) {
        return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(out);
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
                console.write(bytes);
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
    public void finish() {
        start();
    }

    /** The header waits, so that a run which is refused writes nothing. */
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
