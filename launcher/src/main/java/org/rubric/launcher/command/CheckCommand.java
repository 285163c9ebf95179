package org.rubric.launcher.command;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.rubric.launcher.console.Console;
import org.rubric.read.Json;
import org.rubric.read.TestReader;
import org.rubric.read.TextFiles;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.Diagnostic;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Suggestions;
import org.rubric.syntax.WarningCodes;
import org.rubric.toolkit.RuleSets;
import org.rubric.toolkit.testing.TestFile;
import org.rubric.toolkit.text.Display;
import org.rubric.toolkit.text.ProblemText;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rubric check}. */
@Command(name = "check", description = "Finds errors and warnings in rules, with no data.")
final class CheckCommand implements Subcommand {
    private final Console console;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description =
                    "Studies, collections, journeys and tests (.yaml), designs (.xlsx or .xml), surveys (.json) and scripts (.formula).")
    private List<Path> files;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text (default), or jsonl for a record of each problem.")
    private Style format = Style.TEXT;

    @Option(
            names = "--all",
            description = "Shows every problem in full. Without it, repeats are listed briefly or counted.")
    private boolean all;

    @Option(names = "--strict", description = "Fails on warnings too.")
    private boolean strict;

    @Option(
            names = "--ignore",
            paramLabel = "CODE",
            split = ",",
            converter = Code.class,
            description = "Leaves out the warnings that have these codes.")
    private List<String> ignored = new ArrayList<>();

    /** Takes only what is the code of a warning. */
    static final class Code implements CommandLine.ITypeConverter<String> {
        @Override
        public String convert(String code) {
            if (!WarningCodes.ALL.contains(code)) {
                throw new CommandLine.TypeConversionException(
                        Suggestions.withHint(WarningCodes.unknown(code), code, WarningCodes.ALL));
            }
            return code;
        }
    }

    /** How problems are written. */
    enum Style {
        TEXT,
        JSONL
    }

    CheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public int execute() {
        int status = ExitStatus.DONE;
        for (Path file : files) {
            status = Math.max(status, check(file));
            console.flush();
        }
        return status;
    }

    private int check(Path file) {
        Diagnostics diagnostics = new Diagnostics();
        ignored.forEach(diagnostics::ignore);
        try {
            if (TestReader.isTestName(file.toString())) {
                TestFile.check(file, TextFiles.read(file), diagnostics);
            } else {
                RuleSets.open(file, diagnostics);
            }
        } catch (UnreadableFileException e) {
            console.error(requireNonNull(e.getMessage()));
            return ExitStatus.UNUSABLE;
        }
        List<Diagnostic> problems = diagnostics.list();
        if (format == Style.JSONL) {
            ProblemText.ranked(problems).forEach(problem -> console.print(Json.write(problem.fields())));
        } else {
            (all ? ProblemText.inFull(problems) : ProblemText.grouped(problems)).forEach(console::print);
            console.print(Display.line(summary(file, diagnostics)));
        }
        return diagnostics.hasErrors() || (strict && !problems.isEmpty()) ? ExitStatus.FAILED : ExitStatus.DONE;
    }

    /** As {@code study.yaml: 1 error, 2 warnings}. */
    static String summary(Path file, Diagnostics diagnostics) {
        return ProblemText.summary(file, diagnostics.list());
    }
}
