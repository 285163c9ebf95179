package org.rubric;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterContainer;
import org.rubric.api.Rubric;
import org.rubric.model.value.WorkingDays;

/** Holds the calendar to {@code java.time}. */
class DatePropertiesTest {
    private static final Rubric RUBRIC = Rubric.create();
    private static final List<String> ZONES = List.of(
            "UTC", "Europe/Oslo", "America/St_Johns", "Asia/Kathmandu", "Australia/Lord_Howe", "Pacific/Kiritimati");

    @AfterContainer
    static void close() {
        RUBRIC.close();
    }

    private static Object evaluate(String formula, Object a, Object b) {
        return RUBRIC.compile(formula).orElseThrow().evaluate(Map.of("a", a, "b", b));
    }

    @Property(seed = "1", tries = 300)
    void datesFollowTheCalendar(
            @ForAll @IntRange(min = -30_000, max = 60_000) int day,
            @ForAll @IntRange(min = -900, max = 900) int count) {
        LocalDate date = LocalDate.ofEpochDay(day);
        assertThat(evaluate("a + b", date, count)).isEqualTo(date.plusDays(count));
        assertThat(evaluate("a - Months(b)", date, count)).isEqualTo(date.minusMonths(count));
        assertThat(evaluate("a + Years(b)", date, count)).isEqualTo(date.plusYears(count));
        assertThat(evaluate("b - a", date, date.plusDays(count))).isEqualTo((long) count);
        assertThat(evaluate("Date(Year(a), Month(a), Day(a) + b)", date, count)).isEqualTo(date.plusDays(count));
        assertThat(evaluate("Weekday(a)", date, 0))
                .isEqualTo(date.getDayOfWeek().getValue() % 7 + 1L);
    }

    @Property(seed = "2", tries = 300)
    void instantsFallOnTheDatesOfTheirZone(
            @ForAll @IntRange(max = 2_000_000_000) int second, @ForAll @IntRange(max = 5) int index) {
        Instant instant = Instant.ofEpochSecond(second);
        ZoneId zone = ZoneId.of(ZONES.get(index));
        LocalDate date = LocalDate.ofInstant(instant, zone);
        assertThat(evaluate("DateValue(a, b)", instant, zone.getId())).isEqualTo(date);
        assertThat(evaluate("StartOfDay(a, b)", date, zone.getId()))
                .isEqualTo(date.atStartOfDay(zone).toInstant());
        assertThat(evaluate("a + Minutes(b)", instant, second % 9999))
                .isEqualTo(instant.plusSeconds(60L * (second % 9999)));
    }

    @Property(seed = "3", tries = 500)
    void workingDaysEqualACountDayByDay(
            @ForAll @IntRange(max = 400) int day,
            @ForAll @IntRange(min = -40, max = 40) int days,
            @ForAll @IntRange(max = 13) int kind) {
        LocalDate start = LocalDate.ofEpochDay(day);
        Set<DayOfWeek> weekend = kind < 7
                ? Set.of(DayOfWeek.SATURDAY.plus(kind), DayOfWeek.SUNDAY.plus(kind))
                : Set.of(DayOfWeek.SUNDAY.plus(kind - 7));
        Set<LocalDate> holidays = IntStream.range(0, 60)
                .mapToObj(n -> LocalDate.ofEpochDay(n * 9L))
                .collect(Collectors.toSet());
        Predicate<LocalDate> works = date -> !weekend.contains(date.getDayOfWeek()) && !holidays.contains(date);
        WorkingDays calendar = WorkingDays.of(kind < 7 ? kind + 1 : kind + 4, holidays);

        LocalDate end = Stream.iterate(start, date -> date.plusDays(Integer.signum(days)))
                .skip(1)
                .filter(date -> days == 0 || works.test(date))
                .skip(Math.max(0, Math.abs(days) - 1))
                .findFirst()
                .orElseThrow();
        assertThat(calendar.after(start, days)).isEqualTo(end.toEpochDay());
        assertThat(calendar.between(start, end)).isEqualTo(days + (works.test(start) ? (days < 0 ? -1 : 1) : 0));
    }
}
