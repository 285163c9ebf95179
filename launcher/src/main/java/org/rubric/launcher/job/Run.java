package org.rubric.launcher.job;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rubric.launcher.console.Console;
import org.rubric.launcher.data.DataFile;
import org.rubric.launcher.engine.Settings;
import org.rubric.launcher.report.Format;
import org.rubric.launcher.report.Report;
import org.rubric.model.outcome.Outcome;

/** One run of a rule file: what the user asked for, and whether anything has gone wrong so far. */
public final class Run {
    private final Request request;
    private final Console console;
    private final Statistics statistics;
    private boolean hasErrors;

    /**
     * What the user asked for.
     *
     * @param data null if no file or folder was named
     * @param subject the column or key of answers that holds the subject; null for one of the usual ones
     */
    public record Request(
            @Nullable List<DataFile> data,
            Settings settings,
            Format format,
            @Nullable String subject,
            boolean showsRestricted) {}

    public Run(Request request, Console console, Statistics statistics) {
        this.request = request;
        this.console = console;
        this.statistics = statistics;
    }

    /** Whether there was an {@code error} or {@code data_error} outcome. */
    public boolean hasErrors() {
        return hasErrors;
    }

    Request request() {
        return request;
    }

    Console console() {
        return console;
    }

    Statistics statistics() {
        return statistics;
    }

    /** Opens the report, lets the work write its outcomes, and finishes it. See {@link Format#open}. */
    void report(List<String> fields, Supplier<Report> text, Consumer<Consumer<Outcome>> work) {
        report(request.format().open(console, fields, text), work);
    }

    /** The same for a report that is already open. */
    void report(Report report, Consumer<Consumer<Outcome>> work) {
        work.accept(outcome -> {
            hasErrors |= outcome.isError();
            statistics.countOutcome();
            report.add(outcome);
        });
        report.finish();
        console.flush();
    }
}
