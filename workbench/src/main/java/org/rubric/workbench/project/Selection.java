package org.rubric.workbench.project;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The files that the user chose to open.
 *
 * @param data files and folders
 * @param copiesIn the temporary folder that holds the rules, if they are a copy of an example or of dropped files
 */
public record Selection(
        Path rules, List<Path> data, @Nullable Path copiesIn) {
    public Selection withRules(Path other) {
        return new Selection(other, data, copiesIn);
    }

    public Selection withData(List<Path> other) {
        return new Selection(rules, other, copiesIn);
    }
}
