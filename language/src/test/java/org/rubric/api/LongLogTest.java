package org.rubric.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** A long log is searched through an index, and must give what going through its rows gives. */
class LongLogTest {
    private static final int ROWS = 200;
    private static final String ALL = "$Logs.Logs.AE[*].AE";
    private static final String DESIGN = """
            study: S
            timezone: America/New_York
            schedule:
              Logs: {events: {Logs: {forms: [AE]}}}
              Cycle: {repeating: true, events: {Day1: {forms: [VS]}}}
            forms:
              AE:
                repeating: true
                groups:
                  AE:
                    items:
                      TERM: {type: text}
                      START: {type: date}
                      TAKEN: {type: datetime, unknowns: true}
                      N: {type: number}
                      RESULT: {type: number, derived: true}
              VS: {groups: {VS: {items: {N: {type: number}, RESULT: {type: number, derived: true}}}}}
            rules:
              rule:
                form: %1$s
                derive: "@Form.%1$s.RESULT"
                value: |
                  %2$s
            """;

    private final Random random = new Random(19);
    private final List<String> terms = Stream.generate(() -> random.nextInt(9) == 0 ? "" : "term " + random.nextInt(30))
            .limit(ROWS)
            .toList();
    private final List<Integer> numbers = random.ints(ROWS, -40, 40).boxed().toList();
    private final List<LocalDate> days = random.ints(ROWS, 0, 150)
            .mapToObj(LocalDate.of(2024, 1, 1)::plusDays)
            .toList();

    @Test
    void textsAndBlanksAreCounted() {
        assertRows(
                "AE", "CountIf(@Form.AE.TERM, " + ALL + ".TERM)", row -> Collections.frequency(terms, terms.get(row)));
    }

    @Test
    void numbersAreFoundThroughTheirBinaryNoise() {
        assertRows(
                "AE",
                "CountIf(@Form.AE.N * 0.1 * 3 / 0.3, " + ALL + ".N)",
                row -> Collections.frequency(numbers, numbers.get(row)));
    }

    @Test
    void datesAreFound() {
        assertRows(
                "AE",
                "If(FindValue(@Form.AE.START + 1, " + ALL + ".START), 1, 0)",
                row -> days.contains(days.get(row).plusDays(1)) ? 1 : 0);
    }

    @Test
    void matchesKeepTheirOrder() {
        assertRows(
                "AE",
                "Last(GetAllMatches(@Form.AE.TERM, " + ALL + ".TERM, " + ALL + ".N))",
                row -> numbers.get(terms.lastIndexOf(terms.get(row))));
    }

    @Test
    void anExtremeTakesInTheRowsOwnValue() {
        assertRows(
                "AE",
                "Max(@Form.AE.N * 2, " + ALL + ".N) + 1000 * Min(@Form.AE.N * 2, " + ALL + ".N)",
                row -> Math.max(numbers.get(row) * 2, Collections.max(numbers))
                        + 1000 * Math.min(numbers.get(row) * 2, Collections.min(numbers)));
    }

    @Test
    void severalListsAndValuesAreSearchedAtOnce() {
        assertRows(
                "AE",
                "CountIf(@Form.AE.N, " + ALL + ".N, 7, " + ALL + ".N)",
                row -> 2 * Collections.frequency(numbers, numbers.get(row)) + (numbers.get(row) == 7 ? 1 : 0));
        assertRows(
                "AE",
                "If(FindValue(@Form.AE.N + 50, 89, " + ALL + ".N, " + ALL + ".N), 1, 0)",
                row -> numbers.get(row) == 39 || numbers.contains(numbers.get(row) + 50) ? 1 : 0);
    }

    @Property(seed = "19", tries = 60)
    void totalsAndMediansWithTheRowsOwnValueEqualThoseOfAPlainList(@ForAll long seed) {
        Random random = new Random(seed);
        double divisor = List.of(1.0, 10.0, 1e3, 1e8, 1e-9, 3.0).get(random.nextInt(6));
        List<Double> values = random.ints(random.nextInt(80, 90), -9_999, 99_999)
                .mapToObj(n -> n / divisor)
                .toList();
        String call = List.of("Sum", "Average", "Median").get(random.nextInt(3))
                + List.of(
                                "(own, all)",
                                "(all, own, own * 2)",
                                "(own / 7, all)",
                                "(own, all, all)",
                                "(NoBlanks(own, all, 1))")
                        .get(random.nextInt(5));
        assertSameAsOnAPlainList(call, values);
    }

    /** The plain rule gets each entry as an argument of its own, so it has no list to take a shortcut through. */
    @Property(seed = "20", tries = 150)
    void aRowsOwnValueBesideTheLogGivesWhatSingleValuesGive(@ForAll long seed) {
        Random random = new Random(seed);
        int spread = List.of(1, 2, 1_000).get(random.nextInt(3));
        int blanks = List.of(0, 0, 10).get(random.nextInt(3));
        List<Integer> values = Stream.generate(() -> random.nextInt(100) < blanks ? null : random.nextInt(spread))
                .limit(40)
                .toList();
        String arguments = List.of(
                        "own, all", "all, own", "all, 0, all, own", "NoBlanks(own, all)", "own, NoBlanks(all, own)")
                .get(random.nextInt(5));
        List<String> calls = List.of(
                "Count(%s)",
                "First(%s)",
                "Last(%s)",
                "Sum(%s)",
                "Median(%s)",
                "Max(%s)",
                "Min(%s)",
                "CountIf(own, %s)",
                "If(FindValue(1, %s), 1, 0)",
                "If(IsAnyBlank(%s), 1, 0)",
                "If(AllEqual(%s), 1, 0)");
        String call = calls.get(random.nextInt(calls.size())).formatted(arguments);
        Map<String, Object> names = new HashMap<>();
        for (int row = 0; row < values.size(); row++) {
            names.put("n" + row, values.get(row));
        }
        Rule plain = SampleStudy.RUBRIC
                .compile(call.replace(
                        "all",
                        IntStream.range(0, values.size())
                                .mapToObj(row -> "n" + row)
                                .collect(Collectors.joining(", "))))
                .orElseThrow();
        List<Object> expected = new ArrayList<>();
        for (Integer own : values) {
            names.put("own", own);
            expected.add(plain.evaluate(names));
        }
        expected.removeIf(Objects::isNull);
        assertThat(resultsOfNumbers(call, values)).as(call).isEqualTo(expected);
    }

    /** Each of these numbers equals its neighbours through binary noise, so their order decides which is the greatest. */
    @Property(seed = "21", tries = 60)
    void anExtremeOfNearlyEqualNumbersIsThatOfAPlainList(@ForAll long seed) {
        Random random = new Random(seed);
        List<Double> values =
                random.ints(40, -1, 2).mapToObj(steps -> 1 + steps * 4e-15).toList();
        String call = "If(%s(%s) - 1 = 0, 1, 0)"
                .formatted(
                        random.nextBoolean() ? "Max" : "Min",
                        List.of("own, all", "all, own", "NoBlanks(all, own)").get(random.nextInt(3)));
        assertSameAsOnAPlainList(call, values);
    }

    @Test
    void aDateIsFoundAmongDatetimesByTheirDaysInTheStudysZone() {
        // Two in the morning is the evening before in New York. A datetime with no time keeps its day.
        List<String> taken = IntStream.range(0, ROWS)
                .mapToObj(row ->
                        row % 3 == 0 ? days.get(row) + "TUN:UN" : days.get(row).plusDays(1) + "T02:00:00Z")
                .toList();
        Map<String, List<?>> items = Map.of("START", days, "TAKEN", taken);
        List<Long> expected = days.stream()
                .map(day -> (long) Collections.frequency(days, day))
                .toList();
        assertThat(results("CountIf(@Form.AE.START, " + ALL + ".TAKEN)", items)).isEqualTo(expected);
        assertThat(results("CountIf(@Form.AE.TAKEN, " + ALL + ".START)", items)).isEqualTo(expected);
    }

    @Test
    void aDateEqualsAllDatetimesOnlyIfEachIsOnItsDay() {
        List<String> taken = new ArrayList<>(Collections.nCopies(ROWS, "2024-01-02T20:00:00Z"));
        taken.set(0, "2024-01-02TUN:UN");
        Map<String, List<?>> items = Map.of("START", Collections.nCopies(ROWS, "2024-01-02"), "TAKEN", taken);
        String formula = "If(AllEqual(@Form.AE.START, " + ALL + ".TAKEN), 1, 0)";
        assertThat(results(formula, items)).containsOnly(1L);
        taken.set(50, "2024-01-02T01:00:00Z");
        assertThat(results(formula, items)).containsOnly(0L);
    }

    @Test
    void aLogOfBlanksCountsAsZerosOnlyWhereBlanksDo() {
        List<Object> blanks = Collections.nCopies(ROWS, null);
        assertThat(resultsOfNumbers("Sum(1, own, all)", blanks)).isEmpty();
        assertThat(resultsOfNumbers("Sum(1, own, all) + Median(1, own, all)\n    blanks: as_zero", blanks))
                .hasSize(ROWS)
                .containsOnly(1L);
    }

    @Test
    void manyMatchesAreKeptApartByTheirValue() {
        List<String> kinds =
                IntStream.range(0, ROWS).mapToObj(row -> "kind " + row % 2).toList();
        assertThat(results(
                        "CountIf(@Form.AE.N, GetAllMatches(@Form.AE.TERM, " + ALL + ".TERM, " + ALL + ".N))",
                        Map.of("TERM", kinds, "N", numbers)))
                .isEqualTo(IntStream.range(0, ROWS)
                        .mapToObj(row -> IntStream.range(0, ROWS)
                                .filter(other -> other % 2 == row % 2
                                        && numbers.get(other).equals(numbers.get(row)))
                                .count())
                        .toList());
    }

    @Test
    void aTotalOfTheRowsThatAreLeftSettles() {
        assertRows(
                "AE",
                "Sum(NoBlanks(@Form.AE.N, @Form[+1].AE.RESULT))",
                row -> numbers.subList(row, ROWS).stream().mapToInt(n -> n).sum());
    }

    @Test
    void thePreviousEventGoesByDateAndThenBySchedule() {
        List<Integer> order = IntStream.range(0, ROWS)
                .boxed()
                .sorted(Comparator.comparing(days::get))
                .toList();
        assertRows(
                "VS",
                "Sum(NoBlanks(0, @PreviousEvent.VS.VS.N))",
                row -> order.indexOf(row) == 0 ? 0 : numbers.get(order.get(order.indexOf(row) - 1)));
    }

    /** A host's list is new at each call, so it is always gone through. */
    private static void assertSameAsOnAPlainList(String call, List<Double> values) {
        Rule plain = SampleStudy.RUBRIC.compile(call).orElseThrow();
        assertThat(resultsOfNumbers(call, values))
                .as(call)
                .isEqualTo(values.stream()
                        .map(own -> plain.evaluate(Map.of("own", own, "all", new ArrayDeque<>(values))))
                        .toList());
    }

    /** In the call, {@code own} is the row's number and {@code all} is the log's. */
    private static List<Object> resultsOfNumbers(String call, List<?> values) {
        return results(call.replace("own", "@Form.AE.N").replace("all", ALL + ".N"), Map.of("N", values));
    }

    /** Takes the values of each item, row by row. */
    private static List<Object> results(String formula, Map<String, List<?>> items) {
        Map<String, Object> data = new LinkedHashMap<>();
        items.forEach((item, values) -> {
            for (int row = 0; row < values.size(); row++) {
                data.put("$Logs.Logs.AE[" + (row + 1) + "].AE." + item, values.get(row));
            }
        });
        Study study = SampleStudy.RUBRIC
                .study("study.yaml", DESIGN.formatted("AE", formula))
                .orElseThrow();
        return study.run(Map.of("subject", "1", "data", data)).stream()
                .map(Outcome::value)
                .toList();
    }

    private void assertRows(String form, String formula, IntUnaryOperator expected) {
        Map<String, Object> data = new LinkedHashMap<>();
        for (int row = 0; row < ROWS; row++) {
            String log = "$Logs.Logs.AE[" + (row + 1) + "].AE.";
            String visit = "$Cycle[" + (row + 1) + "].Day1.";
            data.putAll(Map.of(
                    log + "TERM",
                    terms.get(row),
                    log + "N",
                    numbers.get(row),
                    log + "START",
                    days.get(row),
                    visit + "event_date__v",
                    days.get(row),
                    visit + "VS.VS.N",
                    numbers.get(row)));
        }
        try (Rubric rubric = Rubric.create()) {
            Study study =
                    rubric.study("study.yaml", DESIGN.formatted(form, formula)).orElseThrow();
            assertThat(study.run(Map.of("subject", "1", "data", data)))
                    .map(Outcome::value)
                    .isEqualTo(IntStream.range(0, ROWS)
                            .mapToObj(row -> (long) expected.applyAsInt(row))
                            .toList());
        }
    }
}
