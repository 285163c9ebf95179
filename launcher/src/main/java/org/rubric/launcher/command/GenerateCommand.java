package org.rubric.launcher.command;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.launcher.console.Console;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.TestReader;
import org.rubric.syntax.Diagnostic;
import org.rubric.syntax.Diagnostics;
import org.rubric.toolkit.RuleSets;
import org.rubric.toolkit.generate.GeneratedTests;
import org.rubric.toolkit.generate.RuleTests;
import org.rubric.toolkit.generate.TestFileText;
import org.rubric.toolkit.generate.TestGenerator;
import org.rubric.toolkit.generate.steps.TestScript;
import org.rubric.toolkit.report.OutputFile;
import org.rubric.toolkit.report.TestScriptWorkbook;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.toolkit.text.Columns;
import org.rubric.toolkit.text.Display;
import org.rubric.toolkit.text.ProblemText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rubric generate}. */
@Command(name = "generate", description = "Writes test cases for each rule, and a script for the tester.")
final class GenerateCommand implements Subcommand {
    private static final int MOST_LISTED = 20;

    private final Console console;

    @Parameters(
            paramLabel = "RULES",
            description = "A study, design workbook, ODM file, survey, collection, journey or script.")
    private Path file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The file of tests to write, such as study.test.yaml. Default: standard output.")
    private @Nullable Path output;

    @Option(
            names = "--rule",
            paramLabel = "NAME",
            description = "Writes cases for this rule only. May be given several times.")
    private List<String> only = new ArrayList<>();

    @Option(names = "--report", paramLabel = "FILE", description = "Also writes the test script, as an .xlsx workbook.")
    private @Nullable Path report;

    @Option(names = "--force", description = "Replaces files that exist already.")
    private boolean force;

    GenerateCommand(Console console) {
        this.console = console;
    }

    @Override
    public int execute() {
        if (output != null && !TestReader.isTestName(String.valueOf(output.getFileName()))) {
            throw new InvalidValueException(
                    "the name of a file of tests ends in .test.yaml, so that rubric test finds it; " + output
                            + " does not");
        } else if (report != null && !report.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
            throw new InvalidValueException(
                    "the test script is a workbook, so its name ends in .xlsx; " + report + " does not");
        }
        OutputFile testFile = target(output, "the file of tests");
        OutputFile scriptFile = target(report, "the test script");
        Diagnostics diagnostics = Diagnostics.withoutLint();
        RuleSet<?> rules = RuleSets.open(file, diagnostics);
        if (!rules.canRun(diagnostics)) {
            ProblemText.grouped(diagnostics.list().stream()
                            .filter(Diagnostic::isError)
                            .toList())
                    .forEach(console::tell);
            console.tell(ProblemText.summary(file, diagnostics.list()) + "; nothing was written");
            return ExitStatus.UNUSABLE;
        }
        Stream.of(testFile, scriptFile)
                .filter(Objects::nonNull)
                .forEach(target -> rules.files().forEach(target::requireApartFrom));

        GeneratedTests tests = TestGenerator.generate(rules, only, console);
        if (tests.rules().isEmpty()) {
            throw new InvalidValueException(file + " has no rule to test");
        } else if (tests.caseCount() == 0) {
            summarize(tests);
            console.error("no case was found, so nothing was written");
            return ExitStatus.UNUSABLE;
        }
        String text = TestFileText.of(tests, pathToRules());
        if (testFile != null) {
            testFile.writeText(text);
        } else if (scriptFile == null) {
            console.print(text.stripTrailing());
        }
        summarize(tests);
        if (testFile != null) {
            console.note("wrote " + testFile);
        }
        if (scriptFile != null) {
            TestScript script = TestScript.of(tests, console);
            scriptFile.write(out -> TestScriptWorkbook.write(script, out));
            console.note("wrote " + scriptFile + ", with " + Display.count(script.stepCount(), "step") + " for "
                    + Display.count(script.subjects().size(), "subject"));
        }
        return ExitStatus.DONE;
    }

    private @Nullable OutputFile target(@Nullable Path path, String role) {
        OutputFile target = path == null ? null : new OutputFile(path, role);
        if (target != null) {
            target.requireApartFrom(file);
            if (!force) {
                target.requireNew("name another file, or add --force to replace it");
            }
        }
        return target;
    }

    /** A file of tests names its rules from its own folder. */
    private String pathToRules() {
        Path rules = file.toAbsolutePath().normalize();
        Path folder = output == null
                ? Path.of("").toAbsolutePath()
                : requireNonNull(output.toAbsolutePath().normalize().getParent());
        Path path = Objects.equals(rules.getRoot(), folder.getRoot()) ? folder.relativize(rules) : rules;
        return path.toString().replace(path.getFileSystem().getSeparator(), "/");
    }

    private void summarize(GeneratedTests tests) {
        List<RuleTests> running = tests.rules().stream()
                .filter(rule -> rule.verdict() != RuleTests.Verdict.NOT_RUN)
                .toList();
        List<RuleTests> lacking =
                running.stream().filter(rule -> !rule.isComplete()).toList();
        console.tell(tests.file().name() + ": " + Display.count(tests.caseCount(), "case") + "; "
                + Display.number(running.size() - lacking.size()) + " of " + Display.count(running.size(), "rule")
                + " seen both ways");
        Columns lines = new Columns();
        lacking.stream().limit(MOST_LISTED).forEach(rule -> lines.add(rule.title(), rule.note()));
        lines.lines().forEach(line -> console.tell("  " + line));
        if (lacking.size() > MOST_LISTED) {
            console.tell("  and " + Display.number(lacking.size() - MOST_LISTED)
                    + " more; the file of tests has a comment for each");
        }
        if (running.size() < tests.rules().size()) {
            console.note("left out, as inactive or invalid: "
                    + Display.some(tests.rules().stream()
                            .skip(running.size())
                            .map(RuleTests::rule)
                            .toList()));
        }
    }
}
