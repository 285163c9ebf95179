package org.rubric.toolkit.testing;

import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import org.rubric.syntax.Diagnostic;

/**
 * What came of one case, or of a file whose cases could not be run.
 *
 * @param place its file and line
 * @param reason why it did not pass, on one line
 * @param detail the same in full
 */
public record CaseResult(String name, String place, Verdict verdict, String reason, String detail, Duration time) {
    /** How a case ended. */
    public enum Verdict {
        PASS,
        /** The rules ran, and did not do what was expected. */
        FAIL,
        /** A rule that the case is about could not be evaluated. */
        BROKEN_RULE,
        /** The test itself is wrong, or its rules do not pass the check. */
        UNUSABLE;

        public boolean isError() {
            return this == BROKEN_RULE || this == UNUSABLE;
        }
    }

    static CaseResult unusable(String name, String place, List<Diagnostic> problems) {
        List<Diagnostic> errors = problems.stream().filter(Diagnostic::isError).toList();
        String detail = errors.stream().map(Diagnostic::render).collect(Collectors.joining("\n"));
        return new CaseResult(
                name, place, Verdict.UNUSABLE, errors.get(0).sentence(), detail.stripTrailing(), Duration.ZERO);
    }
}
