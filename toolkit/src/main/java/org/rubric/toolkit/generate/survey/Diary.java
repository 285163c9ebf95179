package org.rubric.toolkit.generate.survey;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.model.survey.ScheduledSurvey;
import org.rubric.model.survey.Series;
import org.rubric.model.survey.SurveyCollection;
import org.rubric.model.value.Blank;
import org.rubric.toolkit.generate.search.Domain;

/** The submissions of one survey under one schedule and start event, each of which is empty if the survey has none. */
record Diary(ScheduledSurvey survey, String schedule, String startEvent) {
    private static final LocalTime EVENING = LocalTime.of(19, 0);

    /** A diary whose submissions are in a series. It is the one given, if that is. */
    static Diary in(SurveyCollection collection, Series series, @Nullable Diary preferred) {
        ScheduledSurvey survey = collection.surveys().values().stream()
                .filter(each -> each.slot() == series.survey())
                .findFirst()
                .orElseThrow();
        List<Diary> all = new ArrayList<>();
        survey.schedules()
                .forEach((schedule, starts) -> (starts.isEmpty() ? List.of("") : starts)
                        .forEach(start -> all.add(new Diary(survey, schedule, start))));
        all.removeIf(diary -> (series.schedule() != null && !series.schedule().equals(diary.schedule))
                || (series.startEvent() != null && !series.startEvent().equals(diary.startEvent)));
        return preferred != null && all.contains(preferred)
                ? preferred
                : all.isEmpty() ? new Diary(survey, "", "") : all.get(0);
    }

    /** The evening of a day, counted from the usual one. */
    static Instant evening(int day) {
        return Domain.USUAL_DAY.plusDays(day).atTime(EVENING).toInstant(ZoneOffset.UTC);
    }

    /** One submission as a case gives it. */
    Map<String, Object> submission(Object datetime, @Nullable Object status, Map<String, Object> answers) {
        Map<String, Object> line = new LinkedHashMap<>();
        line.put("survey", survey.name());
        if (survey.schedules().size() > 1) {
            line.put("schedule", schedule);
        }
        if (survey.startEvents(schedule).size() > 1) {
            line.put("start_event", startEvent);
        }
        line.put("datetime", datetime);
        Map<String, Object> given = new LinkedHashMap<>(answers);
        given.values().removeIf(Blank::is);
        line.put(status == null ? "answers" : "status", requireNonNullElse(status, given));
        return line;
    }
}
