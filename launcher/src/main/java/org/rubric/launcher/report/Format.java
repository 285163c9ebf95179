package org.rubric.launcher.report;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.rubric.launcher.console.Console;

/** The forms in which a run's outcomes can be written. */
public enum Format {
    TEXT,
    JSONL,
    CSV;

    /**
     * Starts a report in this format.
     *
     * @param fields those that outcomes of this kind of run have
     * @param text its report for people
     */
    public Report open(Console console, List<String> fields, Supplier<Report> text) {
        return switch (this) {
            case TEXT -> text.get();
            case JSONL -> new JsonLinesReport(console);
            case CSV -> new CsvReport(console, fields);
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
