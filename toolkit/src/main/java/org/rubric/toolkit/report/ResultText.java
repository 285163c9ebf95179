package org.rubric.toolkit.report;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rubric.toolkit.testing.CaseResult;
import org.rubric.toolkit.text.Display;
import org.rubric.toolkit.text.Output;

/** Prints results for people: each case that did not pass, and the counts. */
public final class ResultText {
    private static final int MOST_IN_FULL = 20;
    private static final int MOST_BRIEFLY = 80;
    private static final int LONGEST_REASON = 160;

    private final Output out;

    /** A fault in shared data is in every case that shares it, and is shown once. */
    private final Set<String> shown = new HashSet<>();

    public ResultText(Output out) {
        this.out = out;
    }

    public void print(Path file, List<CaseResult> results) {
        int failures = 0;
        for (CaseResult result : results) {
            if (result.verdict() != CaseResult.Verdict.PASS && ++failures <= MOST_IN_FULL + MOST_BRIEFLY) {
                String heading = Display.line((result.verdict().isError() ? "ERROR " : "FAIL ")
                        + (result.name().isEmpty() ? result.place() : result.name() + " (" + result.place() + ")"));
                if (result.verdict() == CaseResult.Verdict.UNUSABLE && !shown.add(result.detail())) {
                    out.print(heading + ": as above");
                    continue;
                } else if (failures > MOST_IN_FULL) {
                    out.print(heading + ": " + Display.cut(Display.line(result.reason()), LONGEST_REASON));
                    continue;
                }
                out.print(heading);
                Display.lines(result.detail()).lines().forEach(line -> out.print(line.isEmpty() ? "" : "  " + line));
                out.print("");
            }
        }
        if (failures > MOST_IN_FULL + MOST_BRIEFLY) {
            out.print("and " + Display.number(failures - MOST_IN_FULL - MOST_BRIEFLY)
                    + " more; --junit FILE.xml has every one");
        }
        out.print(Display.line(file + ": " + counts(results)));
        out.flush();
    }

    public void printTotal(int files, List<CaseResult> all) {
        out.print(Display.count(files, "file") + ": " + counts(all));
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
