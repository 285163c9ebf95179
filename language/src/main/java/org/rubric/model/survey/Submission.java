package org.rubric.model.survey;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One participant's answers to a survey, or the record that it was missed or left blank.
 *
 * @param answers by the slots of the blocks
 * @param faults what could not be read; with any, the submission is not scored
 */
public record Submission(
        @Nullable String subject,
        Status status,
        @Nullable Instant datetime,
        List<Answer> answers,
        List<Fault> faults,
        Place place) {
    /** Whether the survey was filled in. */
    public enum Status {
        COMPLIANT,
        MISSED,
        INTENTIONALLY_LEFT_BLANK;

        /** The status of this name, in any letter case and with spaces or underscores between its words. */
        public static @Nullable Status find(String text) {
            String name = text.strip().replaceAll("[\\s_-]+", "_");
            return Stream.of(values())
                    .filter(status -> status.name().equalsIgnoreCase(name))
                    .findFirst()
                    .orElse(null);
        }
    }

    /**
     * Something that could not be read, and the column or key that it stands under.
     *
     * @param line its own line, where a submission has several; else 0
     */
    public record Fault(@Nullable String column, String message, long line) {
        public Fault(@Nullable String column, String message) {
            this(column, message, 0);
        }
    }

    /**
     * Where a submission was read.
     *
     * @param row its place among the submissions of its file, from 1; 0 where outcomes go by datetime alone
     * @param source the fields by which a fault names the file and the line
     */
    public record Place(long row, Map<String, Object> source) {
        public static final Place NONE = new Place(0, Map.of());
    }

    /** A record in which nothing could be read. */
    public static Submission unreadable(@Nullable String subject, String message, Place place) {
        return new Submission(subject, Status.COMPLIANT, null, List.of(), List.of(new Fault(null, message)), place);
    }

    public Submission with(List<Answer> otherAnswers, List<Fault> otherFaults) {
        return new Submission(subject, status, datetime, otherAnswers, otherFaults, place);
    }

    public boolean isScored() {
        return status == Status.COMPLIANT && faults.isEmpty();
    }
}
