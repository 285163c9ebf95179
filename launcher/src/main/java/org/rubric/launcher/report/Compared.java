package org.rubric.launcher.report;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.launcher.diff.Amendment;
import org.rubric.launcher.diff.Difference;
import org.rubric.launcher.diff.OutcomeMatcher;
import org.rubric.launcher.diff.Outline;
import org.rubric.launcher.diff.PlacedOutcome;

/**
 * What came of comparing two versions of a file.
 *
 * @param outline that of the new version
 * @param now the time that both saw
 * @param outcomes null if there was no data
 * @param dossiers what the old version read, and what the new one read
 */
public record Compared(
        Path before,
        Path after,
        Outline outline,
        Instant now,
        Amendment amendment,
        OutcomeMatcher.@Nullable Result outcomes,
        List<Dossier> dossiers) {
    public List<Difference<PlacedOutcome>> outcomeDifferences() {
        return outcomes == null ? List.of() : outcomes.differences();
    }

    Dossier latest() {
        return dossiers.get(1);
    }
}
