package org.rubric.toolkit.run;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.outcome.Explanation;
import org.rubric.model.outcome.Outcome;
import org.rubric.toolkit.text.Columns;
import org.rubric.toolkit.text.Display;
import org.rubric.toolkit.text.FieldText;

/** Draws explanations. */
public final class ExplanationText {
    private static final int LONGEST_TEXT = 100;
    private static final int LONGEST_VALUE = 300;

    private ExplanationText() {}

    /** A heading with the verdict, and the parts under it. */
    public static String of(Explanation explanation, String rule, @Nullable String subject) {
        String heading = heading(rule, subject, explanation.occasion())
                + (explanation.verdict().isEmpty() ? "" : ": " + explanation.verdict());
        return Stream.concat(
                        Stream.of(Display.line(heading)),
                        steps(explanation).stream().map(line -> "  " + line))
                .collect(Collectors.joining("\n"));
    }

    /** For a rule that had nothing to run on. */
    public static String ofIdle(String rule, @Nullable String subject, String need) {
        return Display.line(heading(rule, subject, "") + ": did not run; " + need);
    }

    private static String heading(String rule, @Nullable String subject, String occasion) {
        return rule + (subject == null ? "" : ", subject " + subject) + (occasion.isEmpty() ? "" : ", on " + occasion);
    }

    /** Each part beside its value, under the part that uses it. */
    public static List<String> steps(Explanation explanation) {
        Columns columns = new Columns();
        explanation.steps().forEach(step -> add(step, "", "", columns));
        return columns.lines();
    }

    private static void add(Explanation.Step step, String lead, String margin, Columns columns) {
        columns.add(lead + Display.cut(step.text(), LONGEST_TEXT) + " ", Display.cut(step.value(), LONGEST_VALUE));
        for (int i = 0; i < step.steps().size(); i++) {
            boolean last = i == step.steps().size() - 1;
            add(step.steps().get(i), margin + (last ? "└─ " : "├─ "), margin + (last ? "   " : "│  "), columns);
        }
    }

    /** An outcome on one line, as {@code query on $Logs.Logs.AE[1].AE.TERM: This is required.} */
    public static String ofOutcome(Outcome outcome) {
        String summary = FieldText.summary(outcome);
        return Display.line(outcome.action()
                + (outcome.target() == null ? "" : " on " + outcome.target())
                + (summary.isEmpty() ? "" : ": " + summary));
    }
}
