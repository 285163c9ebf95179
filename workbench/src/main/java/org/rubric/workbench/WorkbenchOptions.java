package org.rubric.workbench;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Notation;
import org.rubric.toolkit.rules.RunOptions;

/**
 * How the workbench was started.
 *
 * @param rules null to start with the examples
 * @param notation what the user stated about the dates and numbers of tables
 * @param port 0 for any free port
 * @param examples the folder of Rubric's examples, which need not exist
 * @param version Rubric's, for reports
 * @param dropLimit the most bytes that may be dropped on the page, in all
 */
public record WorkbenchOptions(
        @Nullable Path rules,
        List<Path> data,
        RunOptions run,
        Notation notation,
        int port,
        Path examples,
        String version,
        long dropLimit) {
    public static final long USUAL_DROP_LIMIT = 500_000_000;
}
