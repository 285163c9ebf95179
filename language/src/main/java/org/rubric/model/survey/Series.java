package org.rubric.model.survey;

import org.jspecify.annotations.Nullable;

/**
 * The submissions of one survey, schedule and start event, as an eCOA reference selects them. A null stands for
 * {@code [*]}.
 */
public record Series(
        int survey, @Nullable String schedule, @Nullable String startEvent) {
    public boolean includes(ScheduledSubmission submission) {
        return submission.survey().slot() == survey
                && (schedule == null || schedule.equals(submission.schedule()))
                && (startEvent == null || startEvent.equals(submission.startEvent()));
    }
}
