package org.rubric.launcher.job;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rubric.launcher.console.Console;
import org.rubric.launcher.data.DataFile;
import org.rubric.launcher.engine.Settings;
import org.rubric.launcher.explain.ExplanationReport;
import org.rubric.launcher.explain.Focus;
import org.rubric.launcher.report.Dossier;
import org.rubric.launcher.report.Format;
import org.rubric.launcher.report.Report;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.outcome.RuleStatistics;
import org.rubric.model.value.InvalidValueException;

/** One run of a rule file: what the user asked for, and whether anything has gone wrong so far. */
public final class Run {
    private final Request request;
    private final Console console;
    private final Statistics statistics;
    private final @Nullable Dossier dossier;
    private final Map<String, Long> countsByAction = new HashMap<>();
    private Focus focus = Focus.NONE;
    private boolean hasErrors;
    private @Nullable Report diversion;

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

    /** Takes a dossier to fill if a report file is wanted. */
    public Run(Request request, Console console, Statistics statistics, @Nullable Dossier dossier) {
        this.dossier = dossier;
        this.request = request;
        this.console = console;
        this.statistics = statistics;
    }

    /** Narrows the run to one subject, or to the explanations of one rule. */
    public Run narrowedTo(Focus narrow) {
        this.focus = narrow;
        return this;
    }

    /** Gives the outcomes to this report, in place of the one that the format calls for. */
    Run divertedTo(Report report) {
        this.diversion = report;
        return this;
    }

    Focus focus() {
        return focus;
    }

    /** Whether there was an {@code error} or {@code data_error} outcome. */
    public boolean hasErrors() {
        return hasErrors;
    }

    /** How many outcomes had this action. */
    public long count(String action) {
        return countsByAction.getOrDefault(action, 0L);
    }

    /** Does work that only a report file needs, if one is wanted. */
    void forReport(Consumer<Dossier> work) {
        if (dossier != null) {
            work.accept(dossier);
        }
    }

    /** The data that was named. Without any, fails with {@code need}: what the rule file lacks and what to name. */
    List<DataFile> requireData(String need, String ruleFile) {
        List<DataFile> data = request.data();
        if (data == null) {
            throw new InvalidValueException(need + " after " + ruleFile + ", or use rubric check");
        }
        return data;
    }

    /** Notes that of the data, only these files were read. */
    void readOnly(List<DataFile> files) {
        List<DataFile> given = requireNonNullElse(request.data(), List.of());
        forReport(report -> report.passedOver(
                given.stream().filter(file -> !files.contains(file)).toList()));
    }

    /** For the language to fill; null unless statistics or a report file are wanted. */
    @Nullable
    RuleStatistics ruleStatistics() {
        return statistics.wanted() || (dossier != null && dossier.keepsOutcomes()) ? statistics.rules() : null;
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
    void report(List<String> fields, Supplier<Report> text, Consumer<OutcomeSink> work) {
        report(open(fields, text), work);
    }

    Report open(List<String> fields, Supplier<Report> text) {
        if (diversion != null) {
            return diversion;
        }
        return request.format().open(console, fields, focus.explains() ? () -> new ExplanationReport(console) : text);
    }

    /** The same for a report that is already open. */
    void report(Report report, Consumer<OutcomeSink> work) {
        work.accept(new OutcomeSink() {
            @Override
            public void accept(Outcome outcome) {
                if (isInFocus(outcome)) {
                    note(outcome);
                    report.add(outcome);
                }
            }

            @Override
            public Runnable prepare(List<Outcome> outcomes) {
                List<Outcome> kept = new ArrayList<>(outcomes);
                kept.removeIf(outcome -> !isInFocus(outcome));
                Runnable add = report.prepare(kept);
                return () -> {
                    kept.forEach(Run.this::note);
                    add.run();
                };
            }
        });
        report.finish();
        console.flush();
    }

    private boolean isInFocus(Outcome outcome) {
        return outcome.subject() == null || focus.admits(outcome.subject());
    }

    private void note(Outcome outcome) {
        hasErrors |= outcome.isError();
        statistics.countOutcome();
        countsByAction.merge(outcome.action(), 1L, Long::sum);
        if (dossier != null) {
            dossier.add(outcome);
        }
    }
}
