package org.rubric.model.value;

import java.util.Locale;

/** A length of time. Months and years go by the calendar; the other units are elapsed time. */
public record Interval(double amount, Unit unit) {
    /** What an interval counts. */
    public enum Unit {
        SECONDS(1, 0),
        MINUTES(60, 0),
        HOURS(3_600, 0),
        DAYS(86_400, 0),
        MONTHS(0, 1),
        YEARS(0, 12);

        private final int seconds;
        private final int months;

        Unit(int seconds, int months) {
            this.seconds = seconds;
            this.months = months;
        }
    }

    public boolean isCalendar() {
        return unit.months != 0;
    }

    public double months() {
        return amount * unit.months;
    }

    public double seconds() {
        return amount * unit.seconds;
    }

    public Interval negated() {
        return new Interval(-amount, unit);
    }

    @Override
    public String toString() {
        String plural = unit.name().toLowerCase(Locale.ROOT);
        return Numbers.text(amount) + " " + (Math.abs(amount) == 1 ? plural.substring(0, plural.length() - 1) : plural);
    }
}
