package org.rubric.model.value;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;

/**
 * A datetime with an unknown part.
 *
 * @param zone where the clock showed this time; UTC if the time is unknown
 */
public record PartialDateTime(PartialDate date, int hour, int minute, int second, ZoneId zone) {
    /** A day with no time. */
    public static PartialDateTime during(PartialDate date) {
        return new PartialDateTime(date, PartialDate.UNKNOWN, PartialDate.UNKNOWN, 0, ZoneOffset.UTC);
    }

    public boolean hasTime() {
        return hour != PartialDate.UNKNOWN;
    }

    /** The first instant that this can be, with an unknown time taken in the zone given. */
    public Instant earliest(ZoneId fillZone) {
        return hasTime()
                ? at(date.earliest(), 0)
                : date.earliest().atStartOfDay(fillZone).toInstant();
    }

    /** The last minute that this can be, with an unknown time taken in the zone given. */
    public Instant latest(ZoneId fillZone) {
        return hasTime()
                ? at(date.latest(), 59)
                : date.latest()
                        .atTime(23, 59)
                        .atZone(fillZone)
                        .withLaterOffsetAtOverlap()
                        .toInstant();
    }

    private Instant at(LocalDate day, int unknownMinute) {
        return day.atTime(hour, minute == PartialDate.UNKNOWN ? unknownMinute : minute, second)
                .atZone(zone)
                .toInstant();
    }

    @Override
    public String toString() {
        if (!hasTime()) {
            return date + "TUNKZ";
        }
        String seconds = minute == PartialDate.UNKNOWN ? "" : ":" + PartialDate.twoDigits(second);
        // A named zone has no one offset on an unknown day, so its time is written as the clock showed it.
        String offset = zone instanceof ZoneOffset ? zone.getId() : "";
        return date + "T" + PartialDate.twoDigits(hour) + ":" + PartialDate.twoDigits(minute) + seconds + offset;
    }
}
