package org.rubric.launcher.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.value.InvalidValueException;
import org.rubric.toolkit.report.ReportFile;
import org.rubric.toolkit.rules.RuleSet;
import picocli.CommandLine.Option;

/** The options {@code --report} and {@code --fail-on}. */
final class ReportOptions {
    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Also writes a report, as .html or .xlsx. May be repeated.")
    private List<Path> reports = new ArrayList<>();

    @Option(
            names = "--fail-on",
            paramLabel = "ACTION",
            split = ",",
            description = "Ends with status 1 if any outcome has this action, such as query. May be repeated.")
    private List<String> failOn = new ArrayList<>();

    List<ReportFile> files() {
        return reports.stream().distinct().map(ReportFile::new).toList();
    }

    /** Whether either option is given. The run must then finish even if nobody reads its output. */
    boolean areGiven() {
        return !reports.isEmpty() || !failOn.isEmpty();
    }

    /** Refuses an action that these rules cannot have, because a misspelt action would never fail a run. */
    List<String> failOn(RuleSet<?> file, String... moreActions) {
        Set<String> known = new TreeSet<>(file.actions());
        known.addAll(List.of(Outcome.ERROR, Outcome.DATA_ERROR));
        known.addAll(List.of(moreActions));
        List<String> actions = failOn.stream()
                .map(action -> action.strip().toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
        for (String action : actions) {
            if (!known.contains(action)) {
                throw new InvalidValueException("--fail-on: " + InvalidValueException.quote(action) + " is not one of "
                        + String.join(", ", known));
            }
        }
        return actions;
    }
}
