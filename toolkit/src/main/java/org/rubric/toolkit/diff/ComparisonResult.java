package org.rubric.toolkit.diff;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rubric.toolkit.generate.VersionSearch;
import org.rubric.toolkit.rules.Declaration;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.toolkit.run.RunResult;

/**
 * The result of comparing two versions of a file.
 *
 * @param now the time that both saw
 * @param outcomes null if there was no data
 * @param runs the run of the old version and that of the new one; empty if there was no data
 * @param examples with no data, for the new version of each changed rule, a case on which the two differ if one was
 *     found
 */
public record ComparisonResult(
        RuleSet<?> oldRules,
        RuleSet<?> newRules,
        Instant now,
        Amendment amendment,
        OutcomeMatcher.@Nullable Result outcomes,
        List<RunResult> runs,
        Map<Declaration, Optional<VersionSearch.Example>> examples) {
    public Path before() {
        return oldRules.files().get(0);
    }

    public Path after() {
        return newRules.files().get(0);
    }

    public List<Difference<PlacedOutcome>> outcomeDifferences() {
        return outcomes == null ? List.of() : outcomes.differences();
    }

    /** What the new version read, under labels such as {@code Subjects}. */
    public Map<String, Long> counts() {
        return runs.isEmpty() ? Map.of() : runs.get(1).counts();
    }

    /** As {@code 1 participant, 4 submissions}; empty if there was no data. */
    public String countsInWords() {
        return runs.isEmpty() ? "" : runs.get(1).countsInWords();
    }

    /** Whether either run gave an {@code error} or {@code data_error} outcome. */
    public boolean hasErrors() {
        return runs.stream().anyMatch(RunResult::hasErrors);
    }
}
