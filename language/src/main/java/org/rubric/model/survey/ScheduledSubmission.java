package org.rubric.model.survey;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Comparator;

/** A submission to one of a collection's surveys. Its schedule and start event are empty if the survey has none. */
public record ScheduledSubmission(ScheduledSurvey survey, String schedule, String startEvent, Submission submission) {
    /** By datetime, with ties settled by what does not depend on the order of a file's lines. */
    public static final Comparator<ScheduledSubmission> ORDER = Comparator.comparing(ScheduledSubmission::datetime)
            .thenComparingInt(each -> each.survey.slot())
            .thenComparing(ScheduledSubmission::schedule)
            .thenComparing(ScheduledSubmission::startEvent);

    public ScheduledSubmission with(Submission other) {
        return new ScheduledSubmission(survey, schedule, startEvent, other);
    }

    public String subject() {
        return requireNonNull(submission.subject());
    }

    public Instant datetime() {
        return requireNonNull(submission.datetime());
    }
}
