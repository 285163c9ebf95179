package org.rubric.launcher.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.launcher.console.Console;
import org.rubric.model.value.InvalidValueException;
import org.rubric.syntax.Diagnostics;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.FileType;
import org.rubric.toolkit.report.Contents;
import org.rubric.toolkit.report.Format;
import org.rubric.toolkit.report.ReportFile;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.toolkit.rules.RunOptions;
import org.rubric.toolkit.run.RunFilter;
import org.rubric.toolkit.run.RunResult;
import org.rubric.toolkit.run.Runner;
import org.rubric.toolkit.run.Statistics;
import org.rubric.toolkit.run.reconcile.Reconciliation;
import org.rubric.toolkit.text.Display;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rubric run}. */
@Command(name = "run", description = "Runs the rules of a study, survey, collection, journey or script on your data.")
final class RunCommand implements Subcommand {
    private final Invocation invocation;

    @Parameters(
            index = "0",
            paramLabel = "RULES",
            description =
                    "A study, a collection or a journey (.yaml), a design workbook (.xlsx), an ODM file (.xml), a survey (.json) or a script (.formula, .signal, .condition).")
    private Path rules;

    @Parameters(
            index = "1..*",
            paramLabel = "DATA",
            description =
                    "Files or folders. For a study: its tables, Veeva listings or extracts, ODM data or casebooks (.jsonl). For a survey or a collection: answers, as tables or .jsonl. For a journey: events, as tables or .jsonl. For a script: records, as tables, .json or .jsonl.")
    private List<Path> data = new ArrayList<>();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text (default) is a summary of at most 100 lines; jsonl and csv give every outcome.")
    private Format format = Format.TEXT;

    @Mixin
    private ReportOptions reporting;

    @Option(
            names = "--reconcile",
            description =
                    "Compares Rubric's derived values and numbers of queries with Vault's own, which Veeva listings hold.")
    private boolean reconcile;

    @Mixin
    private TableOptions tables;

    @Option(names = "--stats", description = "Also prints how long each phase and each rule took.")
    private boolean stats;

    @Option(
            names = "--subject",
            paramLabel = "COLUMN",
            description =
                    "For a survey, collection or journey: the column or JSON key that holds the subject. Default: USUBJID, SUBJID, subject or participant_id.")
    private @Nullable String subject;

    @Option(names = "--show-restricted", description = "Shows what was read from a collection's restricted surveys.")
    private boolean showRestricted;

    @Option(
            names = "--explain",
            paramLabel = "RULE",
            description =
                    "Shows why this rule did or did not fire, by drawing each of its runs with the values. Other outcomes are left out.")
    private @Nullable String explained;

    @Option(names = "--only-subject", paramLabel = "ID", description = "Runs this subject only.")
    private @Nullable String onlySubject;

    @Mixin
    private EngineOptions engine;

    RunCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public int execute() {
        List<ReportFile> reports = reporting.files();
        if ((explained != null || onlySubject != null) && !reports.isEmpty()) {
            throw new InvalidValueException(
                    "a report is of a whole run, so --report cannot go with --explain or --only-subject");
        }
        if (explained != null && reconcile) {
            throw new InvalidValueException("--explain shows one rule only, so it cannot go with --reconcile");
        }
        List<Path> given = data.isEmpty() && FileType.of(rules) == FileType.ODM ? List.of(rules) : data;
        List<DataFile> files = DataArguments.files(given, List.of(rules), reports, tables.notation());
        RunOptions options = new RunOptions(engine.settings(), subject, showRestricted);
        Statistics statistics = new Statistics(stats);
        OpenedRules opened = new OpenedRules(rules, Diagnostics.withoutLint());
        return engine.execute(
                invocation,
                files,
                () -> opened.workOn(files),
                () -> run(opened, given.isEmpty() ? null : files, options, reports, statistics));
    }

    private int run(
            OpenedRules opened,
            @Nullable List<DataFile> files,
            RunOptions options,
            List<ReportFile> reports,
            Statistics statistics) {
        Console console = invocation.console();
        if (reporting.areGiven()) {
            console.outliveReader();
        }
        RuleSet<?> file = opened.rules();
        Diagnostics diagnostics = opened.diagnostics();
        boolean brief = format.isSummary(file, explained != null);
        RunProblems problems = new RunProblems(rules, diagnostics.list(), brief, console);
        if (!file.canRun(diagnostics)) {
            new RunProblems(rules, diagnostics.list(), format == Format.TEXT, console).tellWhyNothingRuns();
            return ExitStatus.UNUSABLE;
        }
        problems.tellBeforeRun();
        if (brief) {
            console.keepNotesBrief();
        }
        statistics.endPhase("check");
        List<String> failOn = reconcile ? reporting.failOn(file, Reconciliation.DIFFERENCE) : reporting.failOn(file);
        RunFilter filter = RunFilter.of(file, explained, onlySubject, showRestricted);
        RunResult run = new Runner(options, console)
                .narrowedTo(filter)
                .timedBy(statistics)
                .keepingFindings(!reports.isEmpty())
                .reconciling(reconcile)
                .run(file, files, format.open(file, filter.explains(), reconcile, console.out(), console::tell));
        console.flush();
        console.endBriefNotes();
        if (reconcile && !brief) {
            run.agreements().forEach(agreement -> console.tell(agreement.sentence()));
            console.tell(Reconciliation.CAUTION);
        }
        filter.requireSubjectFound();
        if (!reports.isEmpty()) {
            Contents contents = new Contents(run, RubricCommand.Version.number(), console.notes(), diagnostics.list());
            for (ReportFile report : reports) {
                report.write(contents);
                console.note("wrote " + report);
            }
            statistics.endPhase("write reports");
        }
        statistics.lines().forEach(console::tell);
        List<String> matched =
                failOn.stream().filter(action -> run.count(action) > 0).toList();
        matched.forEach(
                action -> console.tell("failed on " + action + ": " + Display.count(run.count(action), "outcome")));
        problems.tellAfterRun();
        return diagnostics.hasErrors() || run.hasErrors() || !matched.isEmpty() ? ExitStatus.FAILED : ExitStatus.DONE;
    }
}
