package org.rubric.launcher.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.launcher.console.Console;
import org.rubric.launcher.data.DataFile;
import org.rubric.launcher.job.RuleFile;
import org.rubric.launcher.job.Run;
import org.rubric.launcher.job.Statistics;
import org.rubric.launcher.report.Format;
import org.rubric.syntax.Diagnostics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rubric run}. */
@Command(name = "run", description = "Runs a study, a survey, a collection or a script over data.")
final class RunCommand implements Subcommand {
    private final Invocation invocation;

    @Parameters(
            index = "0",
            paramLabel = "RULES",
            description = "A study or a collection (.yaml), a survey (.json) or a script (.formula).")
    private Path rules;

    @Parameters(
            index = "1..*",
            paramLabel = "DATA",
            description =
                    "Files or folders. For a study, its tables or casebooks (.jsonl); for a survey, answers (.csv or .jsonl); for a collection, submissions (.jsonl); for a script, records (.csv, .json or .jsonl).")
    private List<Path> data = new ArrayList<>();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text (default) is for reading; jsonl and csv give every outcome.")
    private Format format = Format.TEXT;

    @Option(names = "--stats", description = "Prints counts and times on standard error.")
    private boolean stats;

    @Option(
            names = "--subject",
            paramLabel = "COLUMN",
            description =
                    "The column or key of answers that holds the subject. Default: USUBJID, SUBJID, subject or participant_id.")
    private @Nullable String subject;

    @Option(names = "--show-restricted", description = "Shows what was read from a collection's restricted surveys.")
    private boolean showRestricted;

    @Mixin
    private EngineOptions engine;

    RunCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public int execute() {
        Path own = rules.toAbsolutePath().normalize();
        List<DataFile> files = DataFile.list(data).stream()
                .filter(file -> !file.path().toAbsolutePath().normalize().equals(own))
                .toList();
        Run.Request request =
                new Run.Request(data.isEmpty() ? null : files, engine.settings(), format, subject, showRestricted);
        return engine.execute(
                invocation, files.stream().mapToLong(DataFile::size).sum(), () -> run(request));
    }

    private int run(Run.Request request) {
        Console console = invocation.console();
        Statistics statistics = new Statistics(stats);
        Diagnostics diagnostics = new Diagnostics();
        RuleFile file = RuleFile.read(rules, diagnostics);
        diagnostics.list().forEach(diagnostic -> console.tell(diagnostic.render()));
        if (diagnostics.hasErrors()) {
            console.tell(CheckCommand.summary(rules, diagnostics) + "; nothing was run");
            return ExitStatus.UNUSABLE;
        }
        statistics.endPhase("check");
        Run run = new Run(request, console, statistics);
        file.run(run);
        statistics.print(console);
        return run.hasErrors() ? ExitStatus.FAILED : ExitStatus.DONE;
    }
}
