package org.rubric.model.study;

import java.util.List;
import java.util.stream.Stream;
import org.rubric.model.value.InvalidValueException;
import org.rubric.syntax.Suggestions;

/** Where a subject stands in the study, from the least advanced to the most. */
public enum SubjectStatus {
    PRE_SCREEN("Pre Screen"),
    CONSENTED("Consented"),
    IN_SCREENING("In Screening"),
    SCREEN_FAILURE("Screen Failure"),
    ENROLLED("Enrolled"),
    RANDOMIZED("Randomized"),
    STARTED_TREATMENT("Started Treatment"),
    END_OF_TREATMENT("End of Treatment"),
    WITHDRAWN("Withdrawn"),
    STARTED_FOLLOW_UP("Started Follow Up"),
    LOST_TO_FOLLOW_UP("Lost to Follow Up"),
    COMPLETE("Complete");

    private final String label;

    SubjectStatus(String label) {
        this.label = label;
    }

    /** The status for a label in any letter case, or for a name such as {@code screen_failure__v}. */
    public static SubjectStatus parse(String text) {
        for (SubjectStatus status : values()) {
            if (status.label.equalsIgnoreCase(text) || (status.name() + "__v").equalsIgnoreCase(text)) {
                return status;
            }
        }
        List<String> labels = Stream.of(values()).map(SubjectStatus::label).toList();
        throw new InvalidValueException(
                Suggestions.withHint(InvalidValueException.quote(text) + " is not a subject status", text, labels));
    }

    public String label() {
        return label;
    }
}
