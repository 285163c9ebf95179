package org.rubric.model.value;

import java.time.LocalDate;
import java.util.Set;

/**
 * A calendar of working days, which are counted by epoch day.
 *
 * @param weekend a bit for each day off, with Monday lowest
 */
public record WorkingDays(int weekend, Set<LocalDate> holidays) {
    private static final int WEEK = 7;

    /** Takes Excel's weekend number: 1 to 7 for two days from Saturday on, 11 to 17 for one day from Sunday on. */
    public static WorkingDays of(long weekendNumber, Set<LocalDate> holidays) {
        if (weekendNumber >= 1 && weekendNumber <= 7) {
            return new WorkingDays(1 << (weekendNumber + 4) % WEEK | 1 << (weekendNumber + 5) % WEEK, holidays);
        } else if (weekendNumber >= 11 && weekendNumber <= 17) {
            return new WorkingDays(1 << (weekendNumber - 5) % WEEK, holidays);
        }
        throw new InvalidValueException(weekendNumber + " is not a weekend number; those are 1 to 7 and 11 to 17");
    }

    /** The working days from one date through another, negative if the other is earlier. */
    public long between(LocalDate start, LocalDate end) {
        return end.isBefore(start)
                ? -count(end.toEpochDay(), start.toEpochDay())
                : count(start.toEpochDay(), end.toEpochDay());
    }

    /** The epoch day so many working days from a date. Once outside the calendar, it counts no further. */
    public long after(LocalDate start, long days) {
        long direction = Long.signum(days);
        long day = start.toEpochDay();
        // Each stride is as long as the days that are left, so it cannot pass the end.
        for (long left = Math.abs(Math.max(-Integer.MAX_VALUE, Math.min(days, Integer.MAX_VALUE))); left > 0; ) {
            long next = day + direction * left;
            if (next < Temporals.FIRST_DAY.toEpochDay() || next > Temporals.LAST_DAY.toEpochDay()) {
                return next;
            }
            left -= direction > 0 ? count(day + 1, next) : count(next, day - 1);
            day = next;
        }
        return day;
    }

    private long count(long first, long last) {
        long weeks = (last - first + 1) / WEEK;
        long count = weeks * (WEEK - Integer.bitCount(weekend));
        for (long day = first + weeks * WEEK; day <= last; day++) {
            count += isWeekend(day) ? 0 : 1;
        }
        return count
                - holidays.stream()
                        .mapToLong(LocalDate::toEpochDay)
                        .filter(day -> day >= first && day <= last && !isWeekend(day))
                        .count();
    }

    private boolean isWeekend(long epochDay) {
        return (weekend >> Math.floorMod(epochDay + 3, WEEK) & 1) != 0;
    }
}
