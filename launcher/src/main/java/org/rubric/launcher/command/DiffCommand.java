package org.rubric.launcher.command;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.launcher.console.Console;
import org.rubric.model.value.InvalidValueException;
import org.rubric.syntax.Diagnostic;
import org.rubric.syntax.Diagnostics;
import org.rubric.toolkit.RuleSets;
import org.rubric.toolkit.diff.Comparison;
import org.rubric.toolkit.diff.ComparisonResult;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.report.ComparisonContents;
import org.rubric.toolkit.report.ComparisonLines;
import org.rubric.toolkit.report.ComparisonText;
import org.rubric.toolkit.report.Document;
import org.rubric.toolkit.report.ReportFile;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.toolkit.rules.RunOptions;
import org.rubric.toolkit.text.Display;
import org.rubric.toolkit.text.ProblemText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rubric diff}. */
@Command(name = "diff", description = "Shows which rules an amendment changes, and which outcomes on your data.")
final class DiffCommand implements Subcommand {
    private final Invocation invocation;

    @Parameters(
            index = "0",
            paramLabel = "OLD",
            description = "The rules before the amendment, in any file that run takes.")
    private Path before;

    @Parameters(index = "1", paramLabel = "NEW", description = "The rules after it.")
    private Path after;

    @Parameters(
            index = "2..*",
            paramLabel = "DATA",
            description =
                    "Files or folders, as for run. With none, each changed rule gets a made-up case on which the two versions differ.")
    private List<Path> data = new ArrayList<>();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text (default) is for reading; jsonl gives every difference.")
    private String format = "text";

    @Mixin
    private ReportOptions reporting;

    @Mixin
    private TableOptions tables;

    @Option(
            names = "--subject",
            paramLabel = "COLUMN",
            description =
                    "The column or key of answers that holds the subject. Default: USUBJID, SUBJID, subject or participant_id.")
    private @Nullable String subject;

    @Option(names = "--show-restricted", description = "Compares and shows what was read from restricted surveys.")
    private boolean showRestricted;

    @Mixin
    private EngineOptions engine;

    private enum Style {
        TEXT,
        JSONL
    }

    DiffCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public int execute() {
        Style style = Choices.parse(Style.class, format);
        List<ReportFile> reports = reporting.files();
        List<DataFile> files = DataArguments.files(data, List.of(before, after), reports, tables.notation());
        for (DataFile file : files) {
            if (file.named() && !Files.isRegularFile(file.path())) {
                throw new InvalidValueException(
                        file.path() + " can be read only once, and diff reads its data twice; save it to a file");
            }
        }
        RunOptions options = new RunOptions(engine.settings(), subject, showRestricted);
        OpenedRules opened = new OpenedRules(after, new Diagnostics());
        return engine.execute(
                invocation,
                files,
                () -> opened.workOn(files),
                () -> compare(opened, data.isEmpty() ? null : files, options, style, reports));
    }

    private int compare(
            OpenedRules opened,
            @Nullable List<DataFile> files,
            RunOptions options,
            Style style,
            List<ReportFile> reports) {
        Console console = invocation.console();
        if (reporting.areGiven()) {
            console.outliveReader();
        }
        Diagnostics olds = Diagnostics.withoutLint();
        RuleSet<?> old = RuleSets.open(before, olds);
        RuleSet<?> current = opened.rules();
        Diagnostics news = opened.diagnostics();
        // The old version's warnings are past repair, and most would be said twice.
        Map<String, Diagnostic> problems = new LinkedHashMap<>();
        Stream.concat(olds.list().stream().filter(Diagnostic::isError), news.list().stream())
                .forEach(problem -> problems.putIfAbsent(problem.render(), problem));
        ProblemText.grouped(List.copyOf(problems.values())).forEach(console::tell);
        if (!old.canRun(olds) || !current.canRun(news)) {
            console.tell((old.canRun(olds) ? CheckCommand.summary(after, news) : CheckCommand.summary(before, olds))
                    + "; nothing was compared");
            return ExitStatus.UNUSABLE;
        }
        Comparison comparison = new Comparison(old, current, console);
        List<String> failOn = reporting.failOn(current);
        if (files == null && !failOn.isEmpty()) {
            throw new InvalidValueException("--fail-on looks at outcomes, so it needs data: name a folder or files");
        }
        noteLeftOut(before, olds);
        noteLeftOut(after, news);
        ComparisonResult compared = comparison.run(files, options);
        write(compared, style, reports);
        boolean matched = false;
        for (String action : failOn) {
            long count = requireNonNull(compared.outcomes()).count(action);
            if (count > 0) {
                console.tell("failed on " + action + ": " + Display.count(count, "difference"));
                matched = true;
            }
        }
        return olds.hasErrors() || news.hasErrors() || compared.hasErrors() || matched
                ? ExitStatus.FAILED
                : ExitStatus.DONE;
    }

    private void noteLeftOut(Path file, Diagnostics diagnostics) {
        if (diagnostics.hasErrors()) {
            invocation
                    .console()
                    .note(CheckCommand.summary(file, diagnostics)
                            + "; each rule with an error was left out of its run");
        }
    }

    private void write(ComparisonResult compared, Style style, List<ReportFile> reports) {
        Console console = invocation.console();
        if (style == Style.TEXT) {
            ComparisonText.print(compared, console.out());
        } else {
            ComparisonLines.print(compared, console.out());
        }
        console.flush();
        if (!reports.isEmpty()) {
            Document contents = new ComparisonContents(compared, RubricCommand.Version.number(), console.notes());
            for (ReportFile report : reports) {
                report.write(contents);
                console.note("wrote " + report);
            }
        }
    }
}
