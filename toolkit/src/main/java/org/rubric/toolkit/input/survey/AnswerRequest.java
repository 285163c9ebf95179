package org.rubric.toolkit.input.survey;

import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.toolkit.input.InputListener;

/**
 * What a run wants from its files of answers.
 *
 * @param subject the column or key that holds the subject, or null for one of the usual ones
 * @param isForCollection whether each submission needs a subject and a datetime
 */
record AnswerRequest(
        List<ExpectedSurvey> surveys,
        @Nullable String subject,
        ZoneId zone,
        boolean isForCollection,
        InputListener listener) {
    List<String> subjectNames() {
        return SubjectColumn.names(subject);
    }
}
