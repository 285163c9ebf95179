package org.rubric.toolkit.rules;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.rubric.toolkit.eval.Settings;

/**
 * What the user asked of a run.
 *
 * @param subjectColumn the column or key of answers that holds the subject; null for one of the usual ones
 * @param showsRestricted whether outcomes show what was read from a restricted survey
 */
public record RunOptions(Settings settings, @Nullable String subjectColumn, boolean showsRestricted) {
    /** The real clock, and no other choice made. */
    public static final RunOptions DEFAULT = new RunOptions(new Settings(null, null, null), null, false);

    /** For a test. Restricted values are shown, because a test's data is in its own file. */
    public static RunOptions ofTest(Settings settings) {
        return new RunOptions(settings, null, true);
    }

    /** The same options, with the clock fixed at this time. */
    public RunOptions at(Instant now) {
        return new RunOptions(
                new Settings(now.toString(), settings.timezone(), settings.blanks()), subjectColumn, showsRestricted);
    }
}
