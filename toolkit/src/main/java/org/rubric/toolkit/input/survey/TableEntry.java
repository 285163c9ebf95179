package org.rubric.toolkit.input.survey;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.model.survey.Answer;
import org.rubric.model.survey.Submission;

/**
 * One submission as a table gives it.
 *
 * @param details its subject, survey, status and so on, under the keys that a line of JSON has
 * @param problem why it could not be read at all, or null
 */
record TableEntry(
        Map<String, String> details,
        List<Answer> answers,
        List<Submission.Fault> faults,
        Submission.Place place,
        @Nullable String problem) {
    static final String SUBJECT = "subject";

    static TableEntry unreadable(Map<String, String> details, Submission.Place place, String problem) {
        return new TableEntry(details, List.of(), List.of(), place, problem);
    }

    @Nullable
    String subject() {
        String subject = details.getOrDefault(SUBJECT, "");
        return subject.isEmpty() ? null : subject;
    }

    boolean isEmpty() {
        return faults.isEmpty() && answers.stream().noneMatch(Answer::isGiven);
    }
}
