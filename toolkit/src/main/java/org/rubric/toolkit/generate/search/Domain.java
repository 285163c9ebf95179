package org.rubric.toolkit.generate.search;

import static java.util.Objects.requireNonNullElse;

import java.math.MathContext;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.UnknownPart;
import org.rubric.model.survey.Bounds;
import org.rubric.model.value.Kind;
import org.rubric.model.value.Numbers;
import org.rubric.model.value.PartialDate;
import org.rubric.model.value.PartialDateTime;
import org.rubric.model.value.ValueText;

/**
 * The values that an input can take.
 *
 * @param usual an everyday value, with which the search starts
 * @param choices values that are worth trying
 * @param isClosed whether it takes nothing but the choices
 * @param decimals the places of a number
 * @param unknowns the largest part of a date that may be unknown
 * @param allowed what can be entered at all
 * @param plausible what the search prefers
 */
public record Domain(
        Kind kind,
        Object usual,
        List<Object> choices,
        boolean isClosed,
        int decimals,
        UnknownPart unknowns,
        Bounds allowed,
        Bounds plausible) {
    /** The clock of all generated tests. It is noon in the middle of a month, so that a step to either side is ordinary. */
    public static final Instant NOW = Instant.parse("2025-06-16T12:00:00Z");

    /** The day that usual dates count from. */
    public static final LocalDate USUAL_DAY = LocalDate.of(2024, 3, 12);

    /** Of something that is there or not: a form, a link, or a tick in a checkbox. */
    public static final Domain FLAG = of(List.of(true), true);

    private static final Bounds NUMBERS = new Bounds(-1e12, 1e12);
    private static final Bounds DAYS = new Bounds(
            LocalDate.of(1900, 1, 1).toEpochDay(), LocalDate.of(2100, 1, 1).toEpochDay());
    private static final LocalDate RECENT = USUAL_DAY.minusYears(10);
    private static final int LONGEST_TEXT = 5_000;
    private static final int MINUTES_A_DAY = 1_440;

    /** Exactly these values. */
    public static Domain of(List<?> choices, Object usual) {
        return new Domain(
                Kind.of(usual), usual, List.copyOf(choices), true, 0, UnknownPart.NONE, Bounds.NONE, Bounds.NONE);
    }

    public static Domain text(String usual) {
        return new Domain(Kind.TEXT, usual, List.of(), false, 0, UnknownPart.NONE, Bounds.NONE, Bounds.NONE);
    }

    public static Domain number(double usual, int decimals, Bounds allowed, Bounds plausible) {
        Bounds finite =
                new Bounds(Math.max(allowed.least(), NUMBERS.least()), Math.min(allowed.most(), NUMBERS.most()));
        double within = Math.max(finite.least(), Math.min(finite.most(), Numbers.round(usual, decimals)));
        return new Domain(
                Kind.NUMBER, Numbers.of(within), List.of(), false, decimals, UnknownPart.NONE, finite, plausible);
    }

    public static Domain moment(Kind kind, LocalDate day, boolean unknowns) {
        return moment(kind, day, UnknownPart.anyIf(unknowns));
    }

    /**
     * Dates, datetimes or times, of which the usual one is on this day. Those in the recent past are plausible, or older
     * ones if the usual day is long ago, as a date of birth is.
     */
    public static Domain moment(Kind kind, LocalDate day, UnknownPart unknowns) {
        LocalTime time = LocalTime.of(9, 0).plusMinutes(10L * day.getDayOfMonth());
        if (kind == Kind.TIME) {
            return new Domain(kind, time, List.of(), false, 0, UnknownPart.NONE, Bounds.NONE, Bounds.NONE);
        }
        Object usual = kind == Kind.DATE ? day : day.atTime(time).toInstant(ZoneOffset.UTC);
        Bounds plausible = day.isBefore(RECENT)
                ? new Bounds(DAYS.least(), position(RECENT))
                : new Bounds(position(RECENT), position(NOW));
        return new Domain(kind, usual, List.of(), false, 0, unknowns, DAYS, plausible);
    }

    public Domain withUsual(Object value) {
        return new Domain(kind, value, choices, isClosed, decimals, unknowns, allowed, plausible);
    }

    public Domain withChoices(List<?> values) {
        return new Domain(kind, usual, List.copyOf(values), isClosed, decimals, unknowns, allowed, plausible);
    }

    /** A value on a line: a number as it is, a date or datetime in days, a time in minutes. Otherwise NaN. */
    public static double position(@Nullable Object value) {
        if (value instanceof Number number) {
            return number.doubleValue();
        } else if (value instanceof LocalDate date) {
            return (double) date.toEpochDay();
        } else if (value instanceof Instant instant) {
            return instant.getEpochSecond() / (60.0 * MINUTES_A_DAY);
        } else if (value instanceof LocalTime time) {
            return time.toSecondOfDay() / 60.0;
        } else if (value instanceof PartialDate date) {
            return position(date.earliest());
        }
        return value instanceof PartialDateTime moment ? position(moment.earliest(ZoneOffset.UTC)) : Double.NaN;
    }

    /** The smallest change of a value, in the unit of {@link #position}. */
    double step() {
        return kind == Kind.NUMBER ? Math.pow(10, -decimals) : kind == Kind.DATETIME ? 1.0 / MINUTES_A_DAY : 1;
    }

    boolean isPlausible(Object value) {
        double position = position(value);
        return Double.isNaN(position) || plausible.contains(position);
    }

    /**
     * The value some steps away, or null if there is none. A date keeps its unknown parts. A text changes in length if
     * {@code byLength}, and otherwise only if it spells a number.
     */
    @Nullable
    Object shifted(Object value, long steps, boolean byLength) {
        if (isClosed || Math.abs(steps) > (kind == Kind.NUMBER ? Numbers.EXACT_LIMIT : 200L * 366 / step())) {
            return null;
        } else if (value instanceof String text) {
            return shiftedText(text, steps, byLength);
        } else if (value instanceof Number number) {
            double scale = Math.pow(10, decimals);
            return ifAllowed(Numbers.of((Math.rint(number.doubleValue() * scale) + steps) / scale));
        } else if (value instanceof LocalDate date) {
            return ifAllowed(date.plusDays(steps));
        } else if (value instanceof Instant instant) {
            return ifAllowed(instant.plus(steps, ChronoUnit.MINUTES));
        } else if (value instanceof LocalTime time) {
            double minute = position(time) + steps;
            return minute < 0 || minute >= MINUTES_A_DAY ? null : time.plusMinutes(steps);
        } else if (value instanceof PartialDate date) {
            return ifAllowed(shiftedDate(date, steps));
        }
        return value instanceof PartialDateTime moment
                ? ifAllowed(PartialDateTime.during(shiftedDate(moment.date(), steps)))
                : null;
    }

    private static @Nullable String shiftedText(String text, long steps, boolean byLength) {
        if (!byLength) {
            return Numbers.isNumeric(text) ? Numbers.text(Double.parseDouble(text) + steps) : null;
        }
        long length = text.length() + steps;
        if (length < 1 || length > LONGEST_TEXT) {
            return null;
        }
        return steps < 0 ? text.substring(0, (int) length).replaceFirst(" $", "1") : text + "1".repeat((int) steps);
    }

    private static PartialDate shiftedDate(PartialDate date, long steps) {
        if (date.month() == PartialDate.UNKNOWN) {
            return new PartialDate((int) Math.max(1, Math.min(9_999, date.year() + steps)), date.month(), date.day());
        } else if (date.day() == PartialDate.UNKNOWN) {
            LocalDate moved = date.earliest().plusMonths(steps);
            return new PartialDate(moved.getYear(), moved.getMonthValue(), PartialDate.UNKNOWN);
        }
        return PartialDate.of(date.earliest().plusDays(steps));
    }

    private @Nullable Object ifAllowed(Object value) {
        double position = position(value);
        return Double.isNaN(position) || allowed.contains(position) ? value : null;
    }

    /** The value of this domain that is most like one seen elsewhere, if there is one. */
    @Nullable
    Object like(Object seen) {
        if (isClosed) {
            String text = ValueText.of(seen);
            return choices.stream()
                    .filter(choice -> text.equalsIgnoreCase(choice.toString()))
                    .findFirst()
                    .orElse(null);
        } else if (kind == Kind.TEXT) {
            return seen instanceof String || seen instanceof Number ? ValueText.of(seen) : null;
        } else if (kind == Kind.NUMBER) {
            return seen instanceof Number number
                    ? ifAllowed(Numbers.of(Numbers.round(number.doubleValue(), decimals)))
                    : null;
        } else if (kind == Kind.DATE && seen instanceof Instant instant) {
            return ifAllowed(LocalDate.ofInstant(instant, ZoneOffset.UTC));
        } else if (kind == Kind.DATETIME && seen instanceof LocalDate date) {
            return ifAllowed(date.atTime(LocalTime.NOON).toInstant(ZoneOffset.UTC));
        }
        return Kind.of(seen) == kind && unknowns.allows(largestUnknownIn(seen)) ? ifAllowed(seen) : null;
    }

    static UnknownPart largestUnknownIn(@Nullable Object value) {
        if (value instanceof PartialDateTime moment) {
            UnknownPart inDate = largestUnknownIn(moment.date());
            return inDate == UnknownPart.NONE ? UnknownPart.TIME : inDate;
        } else if (value instanceof PartialDate date) {
            return date.month() == PartialDate.UNKNOWN
                    ? UnknownPart.MONTH
                    : date.day() == PartialDate.UNKNOWN ? UnknownPart.DAY : UnknownPart.NONE;
        }
        return UnknownPart.NONE;
    }

    /** The first and the last value of this domain that a date with unknown parts may stand for. */
    List<Object> endsOf(Object partial) {
        PartialDate date = partial instanceof PartialDateTime moment ? moment.date() : (PartialDate) partial;
        return Stream.of(date.earliest().atStartOfDay(), date.latest().atTime(23, 59))
                .flatMap(end -> Stream.ofNullable(like(end.toInstant(ZoneOffset.UTC))))
                .toList();
    }

    /** A whole date or datetime with more and more of it unknown, by the name of the last part that is. */
    Map<String, Object> withUnknowns(Object value) {
        Map<String, Object> partial = new LinkedHashMap<>();
        if (unknowns != UnknownPart.NONE && (value instanceof LocalDate || value instanceof Instant)) {
            LocalDate day = LocalDate.ofEpochDay((long) Math.floor(position(value)));
            PartialDate inMonth = new PartialDate(day.getYear(), day.getMonthValue(), PartialDate.UNKNOWN);
            if (kind == Kind.DATETIME) {
                partial.put("time", PartialDateTime.during(PartialDate.of(day)));
                partial.put("day", PartialDateTime.during(inMonth));
            } else {
                partial.put("day", inMonth);
                partial.put("month", new PartialDate(day.getYear(), PartialDate.UNKNOWN, PartialDate.UNKNOWN));
            }
        }
        partial.values().removeIf(each -> !unknowns.allows(largestUnknownIn(each)));
        return partial;
    }

    /** A number cut to its first digit, or any other value as it is. Round numbers often divide evenly. */
    Object rounded(Object value) {
        return value instanceof Number number && !isClosed
                ? requireNonNullElse(
                        ifAllowed(Numbers.of(Numbers.decimal(number.doubleValue())
                                .round(new MathContext(1))
                                .doubleValue())),
                        value)
                : value;
    }
}
