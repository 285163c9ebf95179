package org.rubric.model.survey;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rubric.syntax.SourceText;

/**
 * Surveys, and the rules over their submissions.
 *
 * @param zone where a datetime with no offset is read, and where a datetime becomes a date
 * @param unreadable the names of the surveys whose files could not be read, which has been reported
 */
public record SurveyCollection(
        String name,
        ZoneId zone,
        Map<String, ScheduledSurvey> surveys,
        Set<String> unreadable,
        Map<String, SourceText> variables,
        List<SurveyRule> rules) {
    public boolean hasRestrictedSurvey() {
        return surveys.values().stream().anyMatch(ScheduledSurvey::restricted);
    }
}
