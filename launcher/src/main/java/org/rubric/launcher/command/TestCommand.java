package org.rubric.launcher.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.launcher.console.Console;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.generate.mutation.MutationReport;
import org.rubric.toolkit.report.JUnitFile;
import org.rubric.toolkit.report.ResultText;
import org.rubric.toolkit.testing.CaseResult;
import org.rubric.toolkit.testing.CoverageReport;
import org.rubric.toolkit.testing.TestFinder;
import org.rubric.toolkit.testing.TestRunner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rubric test}. */
@Command(name = "test", description = "Runs the cases in *.test.yaml files.")
final class TestCommand implements Subcommand {
    private final Invocation invocation;

    @Parameters(paramLabel = "PATH", description = "Files of tests, or folders to search. Default: the current folder.")
    private List<Path> paths = new ArrayList<>();

    @Option(
            names = "--coverage",
            description =
                    "Lists the rules that never fired or never stayed silent, and the parts of conditions never seen both true and false.")
    private boolean coverage;

    @Option(
            names = "--mutations",
            description =
                    "Plants one slip at a time in the rules, such as > for >=, and lists the slips that no test notices.")
    private boolean mutations;

    @Option(names = "--junit", paramLabel = "FILE", description = "Also writes the results as JUnit XML.")
    private @Nullable Path junit;

    TestCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public int execute() {
        JUnitFile xml = junit == null ? null : new JUnitFile(junit);
        List<Path> files = findTests(xml);
        Console console = invocation.console();
        // The exit status must reflect every case, even if the reader of the output has left.
        console.outliveReader();
        CoverageReport gaps = coverage ? new CoverageReport() : null;
        MutationReport slips = mutations ? new MutationReport() : null;
        TestRunner runner = new TestRunner(gaps, slips);
        ResultText text = new ResultText(console.out());
        Map<Path, List<CaseResult>> results = new LinkedHashMap<>();
        for (Path file : files) {
            List<CaseResult> own = runner.run(file);
            results.put(file, own);
            text.print(file, own);
        }
        List<CaseResult> all = results.values().stream().flatMap(List::stream).toList();
        if (files.size() > 1) {
            text.printTotal(files.size(), all);
        }
        if (gaps != null) {
            gaps.print(console.out());
        }
        if (slips != null) {
            slips.print(console.out(), console);
        }
        if (xml != null) {
            xml.write(results);
        }
        return all.stream().mapToInt(TestCommand::status).max().orElseThrow();
    }

    /** Until the results are written, the JUnit file says that the tests did not run. */
    private List<Path> findTests(@Nullable JUnitFile xml) {
        List<Path> files;
        try {
            files = TestFinder.find(paths.isEmpty() ? List.of(Path.of(".")) : paths);
        } catch (UnreadableFileException e) {
            if (xml != null) {
                xml.writeNotRun(String.valueOf(e.getMessage()));
            }
            throw e;
        }
        if (xml != null) {
            xml.requireApartFrom(files);
            xml.writeNotRun("the run stopped before the last test");
        }
        return files;
    }

    private static int status(CaseResult result) {
        return switch (result.verdict()) {
            case PASS -> ExitStatus.DONE;
            case FAIL, BROKEN_RULE -> ExitStatus.FAILED;
            case UNUSABLE -> ExitStatus.UNUSABLE;
        };
    }
}
