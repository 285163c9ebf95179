package org.rubric.launcher.testing;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rubric.launcher.console.Console;
import org.rubric.launcher.console.Display;

/** Prints results for people: each case that did not pass, and the counts. */
public final class ResultText {
    private final Console console;

    /** A fault in shared data is in every case that shares it, and is shown once. */
    private final Set<String> shown = new HashSet<>();

    public ResultText(Console console) {
        this.console = console;
    }

    public void print(Path file, List<CaseResult> results) {
        for (CaseResult result : results) {
            if (result.verdict() != CaseResult.Verdict.PASS) {
                String heading = Display.line((result.verdict().isError() ? "ERROR " : "FAIL ")
                        + (result.name().isEmpty() ? result.place() : result.name() + " (" + result.place() + ")"));
                if (result.verdict() == CaseResult.Verdict.UNUSABLE && !shown.add(result.detail())) {
                    console.print(heading + ": as above");
                    continue;
                }
                console.print(heading);
                Display.lines(result.detail())
                        .lines()
                        .forEach(line -> console.print(line.isEmpty() ? "" : "  " + line));
                console.print("");
            }
        }
        console.print(Display.line(file + ": " + counts(results)));
        console.flush();
    }

    public void printTotal(int files, List<CaseResult> all) {
        console.print(Display.count(files, "file") + ": " + counts(all));
    }

    private static String counts(List<CaseResult> results) {
        long failed = results.stream()
                .filter(result -> result.verdict() == CaseResult.Verdict.FAIL)
                .count();
        long errors =
                results.stream().filter(result -> result.verdict().isError()).count();
        return Display.number(results.size() - failed - errors) + " passed"
                + (failed == 0 ? "" : ", " + Display.number(failed) + " failed")
                + (errors == 0 ? "" : ", " + Display.count(errors, "error"));
    }
}
