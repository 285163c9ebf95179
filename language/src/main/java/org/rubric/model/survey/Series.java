package org.rubric.model.survey;

import org.jspecify.annotations.Nullable;

/** The submissions that the first four positions of a reference select. A null stands for {@code [*]}. */
public record Series(
        int survey, @Nullable String schedule, @Nullable String startEvent) {
    public boolean includes(ScheduledSubmission submission) {
        return submission.survey().slot() == survey
                && (schedule == null || schedule.equals(submission.schedule()))
                && (startEvent == null || startEvent.equals(submission.startEvent()));
    }
}
