package org.rubric.model.value;

import java.time.LocalDate;
import java.time.YearMonth;

/** A date whose month or day may be {@link #UNKNOWN}. As a value, one of them is. */
public record PartialDate(int year, int month, int day) {
    public static final int UNKNOWN = -1;

    public static PartialDate of(LocalDate date) {
        return new PartialDate(date.getYear(), date.getMonthValue(), date.getDayOfMonth());
    }

    public boolean isComplete() {
        return month != UNKNOWN && day != UNKNOWN;
    }

    public LocalDate earliest() {
        return LocalDate.of(year, month == UNKNOWN ? 1 : month, day == UNKNOWN ? 1 : day);
    }

    public LocalDate latest() {
        YearMonth last = YearMonth.of(year, month == UNKNOWN ? 12 : month);
        return day == UNKNOWN ? last.atEndOfMonth() : last.atDay(day);
    }

    static String twoDigits(int part) {
        return part == UNKNOWN ? "UN" : (part < 10 ? "0" : "") + part;
    }

    @Override
    public String toString() {
        return twoDigits(year / 100) + twoDigits(year % 100) + "-" + twoDigits(month) + "-" + twoDigits(day);
    }
}
