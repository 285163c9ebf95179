package org.rubric.toolkit.report;

import java.util.Locale;
import org.rubric.toolkit.rules.RuleText;

/**
 * A rule with its status and counts after a run.
 *
 * @param outcomes not counting its errors
 */
public record RuleResult(RuleText rule, long outcomes, long errors) {
    /** In the order in which they need attention. */
    public enum Status {
        ERROR,
        FIRED,
        NEVER_FIRED,
        NEVER_RAN;

        public String words() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    public Status status() {
        if (errors > 0 || rule.state() == RuleText.State.INVALID) {
            return Status.ERROR;
        } else if (outcomes > 0) {
            return Status.FIRED;
        }
        return rule.state() == RuleText.State.RAN ? Status.NEVER_FIRED : Status.NEVER_RAN;
    }
}
