package org.rubric.tck;

import static org.graalvm.polyglot.tck.TypeDescriptor.ANY;
import static org.graalvm.polyglot.tck.TypeDescriptor.ARRAY;
import static org.graalvm.polyglot.tck.TypeDescriptor.BOOLEAN;
import static org.graalvm.polyglot.tck.TypeDescriptor.DATE;
import static org.graalvm.polyglot.tck.TypeDescriptor.DURATION;
import static org.graalvm.polyglot.tck.TypeDescriptor.NULL;
import static org.graalvm.polyglot.tck.TypeDescriptor.NUMBER;
import static org.graalvm.polyglot.tck.TypeDescriptor.STRING;
import static org.graalvm.polyglot.tck.TypeDescriptor.iterable;
import static org.graalvm.polyglot.tck.TypeDescriptor.union;
import static org.rubric.tck.FormulaMeaning.date;
import static org.rubric.tck.FormulaMeaning.divide;
import static org.rubric.tck.FormulaMeaning.entries;
import static org.rubric.tck.FormulaMeaning.finite;
import static org.rubric.tck.FormulaMeaning.holds;
import static org.rubric.tck.FormulaMeaning.onNumbers;
import static org.rubric.tck.FormulaMeaning.order;
import static org.rubric.tck.FormulaMeaning.text;
import static org.rubric.tck.FormulaMeaning.time;
import static org.rubric.tck.Plain.BLANK;
import static org.rubric.tck.Specimen.binary;
import static org.rubric.tck.Specimen.unary;
import static org.rubric.tck.Types.DATED;
import static org.rubric.tck.Types.INSTANT;
import static org.rubric.tck.Types.LOGICAL;
import static org.rubric.tck.Types.NUMBERS;
import static org.rubric.tck.Types.NUMERIC;
import static org.rubric.tck.Types.SINGLE;
import static org.rubric.tck.Types.TEMPORAL;
import static org.rubric.tck.Types.TIMED;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graalvm.polyglot.tck.TypeDescriptor;

/** Functions of every topic. */
final class FormulaFunctions {
    private static final double LONGEST_SECONDS = 9e15;

    private FormulaFunctions() {}

    static Stream<Specimen> all() {
        return Stream.of(math(), logic(), texts(), lists(), dates()).flatMap(topic -> topic);
    }

    private static Stream<Specimen> math() {
        return Stream.of(
                ofNumber("Abs(a)", NUMBER, BigDecimal::abs),
                ofNumber("Ceiling(a)", NUMBER, a -> a.setScale(0, RoundingMode.CEILING)),
                ofNumber("Floor(a)", NUMBER, a -> a.setScale(0, RoundingMode.FLOOR)),
                ofNumber("Round(a, 2)", NUMBER, a -> a.setScale(2, RoundingMode.HALF_UP)),
                ofNumber("Round(a)", NUMBER, a -> a.setScale(0, RoundingMode.HALF_UP)),
                ofNumber("Sqrt(a)", NUMBER, FormulaFunctions::root),
                binary("Power(a, b)", NUMERIC, NUMERIC, NUMERIC, onNumbers(FormulaMeaning::power)));
    }

    private static Stream<Specimen> logic() {
        return Stream.of(
                unary("Not(a)", BOOLEAN, LOGICAL, a -> !holds(a)),
                binary("And(a, b)", BOOLEAN, LOGICAL, ANY, (a, b) -> holds(a) && holds(b)),
                binary("Or(a, b)", BOOLEAN, LOGICAL, ANY, (a, b) -> holds(a) || holds(b)),
                unary("IsBlank(a)", BOOLEAN, ANY, a -> a == BLANK || a.equals(List.of())),
                unary("IsNumber(a)", BOOLEAN, ANY, FormulaFunctions::isNumber));
    }

    private static Stream<Specimen> texts() {
        return Stream.of(
                ofText("Text(a)", STRING, a -> a),
                ofText("Concat('<', a, '>')", STRING, a -> "<" + a + ">"),
                ofText("Length(a)", NUMBER, a -> a.codePoints().count()),
                ofText("Lower(a)", STRING, a -> a.toLowerCase(Locale.ROOT)),
                ofText("Upper(a)", STRING, a -> a.toUpperCase(Locale.ROOT)),
                ofText("Trim(a)", STRING, String::strip),
                ofText("Left(a, 3)", STRING, a -> slice(a, 0, 3)),
                ofText("Middle(a, 2, 4)", STRING, a -> slice(a, 1, 3)),
                ofText(
                        "Right(a, 2)",
                        STRING,
                        a -> slice(a, Math.max(0, a.codePoints().count() - 2), 2)),
                ofText(
                        "Find('T', a)",
                        NUMBER,
                        a -> a.codePoints().boxed().toList().indexOf((int) 'T') + 1),
                ofText("Substitute(a, '2', 'two')", STRING, a -> a.replace("2", "two")));
    }

    private static Stream<Specimen> lists() {
        return Stream.of(
                ofNumbers("Sum(a)", FormulaFunctions::sum),
                ofNumbers("Average(a)", a -> a.isEmpty() ? BLANK : divide(sum(a), BigDecimal.valueOf(a.size()))),
                ofNumbers("Median(a)", FormulaFunctions::median),
                extreme("Min(a)", -1),
                extreme("Max(a)", 1),
                unary("Count(a)", NUMBER, ANY, a -> entries(a).size()),
                unary(
                        "First(a)",
                        ANY,
                        ANY,
                        a -> entries(a).isEmpty() ? BLANK : entries(a).get(0)),
                unary(
                        "Last(a)",
                        ANY,
                        ANY,
                        a -> entries(a).isEmpty()
                                ? BLANK
                                : entries(a).get(entries(a).size() - 1)),
                unary("IsAnyBlank(a)", BOOLEAN, ANY, a -> entries(a).contains(BLANK)),
                unary(
                        "NoBlanks(a)",
                        ARRAY,
                        ANY,
                        a -> entries(a).stream().filter(each -> each != BLANK).toList()));
    }

    private static Stream<Specimen> dates() {
        return Stream.of(
                ofDate("Year(a)", NUMBER, LocalDate::getYear),
                ofDate("Month(a)", NUMBER, LocalDate::getMonthValue),
                ofDate("Day(a)", NUMBER, LocalDate::getDayOfMonth),
                ofDate("Weekday(a)", NUMBER, a -> a.getDayOfWeek().getValue() % 7 + 1),
                ofDate("DateValue(a)", DATE, a -> a),
                ofDate("StartOfDay(a)", INSTANT, a -> a.atStartOfDay().toInstant(ZoneOffset.UTC)),
                ofDate("DateValue(a) + Months(13)", DATE, a -> a.plusMonths(13)),
                ofDate("DateValue(a) - Years(1)", DATE, a -> a.minusYears(1)),
                ofTime("Hour(a)", LocalTime::getHour),
                ofTime("Minute(a)", LocalTime::getMinute),
                ofTime("Second(a)", LocalTime::getSecond),
                ofNumber("Days(a)", DURATION, a -> interval(a, ChronoUnit.DAYS)),
                ofNumber("Hours(a)", DURATION, a -> interval(a, ChronoUnit.HOURS)),
                ofNumber("Minutes(a)", DURATION, a -> interval(a, ChronoUnit.MINUTES)));
    }

    private static Specimen ofNumber(String text, TypeDescriptor result, Function<BigDecimal, Object> reference) {
        return unary(text, union(result, NULL), NUMERIC, a -> a == BLANK ? BLANK : reference.apply((BigDecimal) a));
    }

    private static Specimen ofText(String text, TypeDescriptor result, Function<String, Object> reference) {
        return unary(text, union(result, NULL), SINGLE, a -> reference.apply(text(a)));
    }

    private static Specimen ofDate(String text, TypeDescriptor result, Function<LocalDate, Object> reference) {
        return unary(text, union(result, NULL), DATED, a -> a == BLANK ? BLANK : reference.apply(date(a)));
    }

    private static Specimen ofTime(String text, Function<LocalTime, Object> reference) {
        return unary(text, NUMERIC, TIMED, a -> a == BLANK ? BLANK : reference.apply(time(a)));
    }

    private static Specimen ofNumbers(String text, Function<List<BigDecimal>, Object> reference) {
        return unary(
                text,
                NUMERIC,
                NUMBERS,
                a -> entries(a).contains(BLANK)
                        ? BLANK
                        : reference.apply(entries(a).stream()
                                .map(BigDecimal.class::cast)
                                .sorted()
                                .toList()));
    }

    private static Specimen extreme(String text, int sign) {
        TypeDescriptor ordered = union(NUMBER, TEMPORAL);
        return unary(
                text,
                ordered,
                union(ordered, iterable(ordered)),
                a -> entries(a).contains(BLANK)
                        ? BLANK
                        : entries(a).stream()
                                .map(Object.class::cast)
                                .max((x, y) -> sign * order(x, y))
                                .orElse(BLANK));
    }

    private static Object root(BigDecimal number) {
        if (number.signum() < 0) {
            throw new Refusal("no square root");
        }
        return number.sqrt(MathContext.DECIMAL128);
    }

    private static Object isNumber(Object value) {
        if (value instanceof List) {
            throw new Refusal("needs a single value");
        }
        return value instanceof BigDecimal || (value instanceof String text && text.matches("[-+]?\\d*\\.?\\d+"));
    }

    private static String slice(String text, long skipped, int length) {
        return text.codePoints()
                .skip(skipped)
                .limit(length)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }

    private static BigDecimal sum(List<BigDecimal> numbers) {
        return finite(numbers.stream().reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    private static Object median(List<BigDecimal> sorted) {
        int size = sorted.size();
        return size == 0 ? BLANK : divide(sorted.get((size - 1) / 2).add(sorted.get(size / 2)), BigDecimal.valueOf(2));
    }

    private static Object interval(BigDecimal count, ChronoUnit unit) {
        BigDecimal seconds =
                count.multiply(BigDecimal.valueOf(unit.getDuration().toSeconds()));
        if (seconds.abs().doubleValue() > LONGEST_SECONDS) {
            throw new Refusal("too long");
        }
        return Duration.ofMillis(seconds.movePointRight(3).longValueExact());
    }
}
