package org.rubric.model.survey;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A survey as a part of a collection.
 *
 * @param slot its place among the collection's surveys, from 0
 * @param name what rules and submissions call it
 * @param schedules the start events of each schedule
 */
public record ScheduledSurvey(
        int slot, String name, Survey design, boolean restricted, Map<String, List<String>> schedules) {
    /** The start events of one schedule, or of all schedules if it is null. */
    public List<String> startEvents(@Nullable String schedule) {
        return schedule == null
                ? schedules.values().stream().flatMap(List::stream).distinct().toList()
                : schedules.getOrDefault(schedule, List.of());
    }
}
