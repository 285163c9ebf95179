package org.rubric.launcher.command;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.rubric.launcher.console.Console;
import org.rubric.syntax.Diagnostic;
import org.rubric.toolkit.text.ProblemText;

/**
 * Prints the problems in the file of rules that a run was given.
 *
 * @param brief whether the run's output is a summary, which the problems must not bury
 */
record RunProblems(Path file, List<Diagnostic> problems, boolean brief, Console console) {
    private static final int MOST_LINES = 80;

    /** For a file that cannot run at all. */
    void tellWhyNothingRuns() {
        // Errors outside any rule are what stops a vendor's design, so they come first.
        List<Diagnostic> ranked = ProblemText.ranked(problems).stream()
                .sorted(Comparator.comparing(problem -> brief && !(problem.isError() && problem.rule() == null)))
                .toList();
        long lines = 0;
        int told = 0;
        for (Diagnostic problem : ranked) {
            String text = problem.render();
            lines += text.lines().count() + 1;
            if (brief && told > 0 && lines > MOST_LINES) {
                break;
            }
            console.tell(text);
            told++;
        }
        console.tell(ProblemText.summary(file, problems) + "; nothing was run"
                + (told < problems.size() ? ". For the rest, use rubric check " + file : ""));
    }

    void tellBeforeRun() {
        if (!brief) {
            ProblemText.grouped(problems).forEach(console::tell);
        }
    }

    void tellAfterRun() {
        if (brief) {
            ProblemText.headlines(problems).forEach(console::tell);
        }
        boolean hasErrors = problems.stream().anyMatch(Diagnostic::isError);
        if (hasErrors || (brief && !problems.isEmpty())) {
            console.tell(ProblemText.summary(file, problems)
                    + (hasErrors ? "; each rule with an error was left out of the run" : "")
                    + (brief ? ". For these and a fuller check, use rubric check " + file : ""));
        }
    }
}
