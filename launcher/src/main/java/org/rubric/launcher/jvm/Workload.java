package org.rubric.launcher.jvm;

import java.util.List;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.FileType;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.toolkit.rules.study.StudyRuleSet;

/**
 * How much work a command has ahead of it, as far as can be told before its data is read.
 *
 * @param rules how many rules there are to compile
 * @param ruleRuns about how many times a rule will run, over all rules and rows
 * @param records about how many submissions, events or records there are. A study has none, because it runs by subject
 */
public record Workload(int rules, long ruleRuns, long records) {
    public static final Workload NONE = new Workload(0, 0, 0);

    /** Assumed for a file that has no lines to measure, such as a workbook or ODM. */
    private static final int USUAL_ROW_BYTES = 500;

    public static Workload of(RuleSet<?> rules, List<DataFile> files) {
        long rows = files.stream().mapToLong(Workload::rows).sum();
        if (rules instanceof StudyRuleSet study) {
            // A row of a study's data is of one form, and only that form's rules run on it.
            int count = study.study().rules().size();
            return new Workload(
                    count,
                    rows * count / Math.max(1, study.study().design().forms().size()),
                    0);
        }
        int count = rules.ruleNames().size();
        return new Workload(count, rows * count, rows);
    }

    private static long rows(DataFile file) {
        String start = file.size() > 0 && file.type() == FileType.TABLE ? file.start() : "";
        long lines = start.lines().count();
        return lines < 2 || start.indexOf('\0') >= 0
                ? file.size() / USUAL_ROW_BYTES
                : file.size() * lines / start.length();
    }
}
