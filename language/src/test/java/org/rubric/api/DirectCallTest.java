package org.rubric.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.management.ExecutionListener;
import org.graalvm.polyglot.proxy.ProxyArray;
import org.graalvm.polyglot.proxy.ProxyDate;
import org.graalvm.polyglot.proxy.ProxyHashMap;
import org.graalvm.polyglot.proxy.ProxyInstant;
import org.graalvm.polyglot.proxy.ProxyIterable;
import org.graalvm.polyglot.proxy.ProxyObject;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The typed API reads Java objects without interop. It must give what a call through polyglot gives. */
public class DirectCallTest {
    private static final Context POLYGLOT =
            Context.newBuilder("rubric").allowHostAccess(HostAccess.ALL).build();

    public record Box(Object x) {}

    public interface HasX {
        Object getX();
    }

    public static class Fielded {
        public final Object x;

        Fielded(Object x) {
            this.x = x;
        }
    }

    @AfterAll
    static void close() {
        POLYGLOT.close();
    }

    @SuppressWarnings("JavaUtilDate")
    private static List<Object> values() {
        Instant instant = Instant.parse("2024-03-10T23:30:15Z");
        return Arrays.asList(
                null,
                true,
                (byte) 1,
                (short) 2,
                300,
                4L,
                Long.MAX_VALUE,
                0.1f,
                2.5,
                Double.NaN,
                new BigDecimal("0.10"),
                BigInteger.TEN,
                new AtomicInteger(3),
                'c',
                "",
                "text",
                "2024-02-UN",
                "2024-02-03",
                DayOfWeek.MONDAY,
                LocalDate.of(2024, 2, 29),
                LocalDate.of(0, 1, 1),
                LocalTime.NOON,
                instant,
                instant.atZone(ZoneId.of("Asia/Tokyo")),
                instant.atOffset(ZoneOffset.ofHours(2)),
                LocalDateTime.of(2024, 1, 1, 8, 0),
                java.util.Date.from(instant),
                java.sql.Date.valueOf("2024-01-31"),
                ZoneId.of("Asia/Tokyo"),
                Duration.ofMinutes(90),
                Period.ofMonths(2),
                Period.of(0, 1, 1),
                Optional.of(4),
                Optional.empty(),
                OptionalInt.of(5),
                new int[] {1, 2},
                new String[] {"a", null},
                List.of(1, List.of(2.5)),
                new ArrayList<>(List.of(1, 2L, 3.5)),
                new ArrayList<>(Arrays.asList(1, null)),
                new TreeSet<>(Set.of("a", "b")),
                Map.entry("k", 1),
                ProxyArray.fromArray(1, "b"),
                ProxyIterable.from(List.of(1, 2)),
                ProxyDate.from(LocalDate.of(2024, 1, 1)),
                ProxyInstant.from(instant),
                POLYGLOT.asValue(7));
    }

    private static List<Object> holders(Object x) {
        Map<String, Object> map = Collections.singletonMap("x", x);
        return List.of(
                map,
                new HashMap<>(map),
                new TreeMap<>(map),
                new Box(x),
                (HasX) () -> x,
                new Fielded(x),
                ProxyObject.fromMap(map),
                ProxyHashMap.from(new HashMap<>(map)));
    }

    private static String result(Supplier<Object> evaluation) {
        try {
            return String.valueOf(evaluation.get());
        } catch (RuleException | PolyglotException e) {
            return "error: " + e.getMessage();
        }
    }

    private static Value function(String dialect, String text) {
        return POLYGLOT.eval(Source.newBuilder("rubric", text, "rule")
                .mimeType("application/x-rubric-" + dialect)
                .option("rubric.function", "true")
                .buildLiteral());
    }

    @ParameterizedTest
    @ValueSource(strings = {"x", "x + 1", "x > 1 || x = x", "inner.x", "rows[*].x", "rows[2].x", "x.year"})
    void aFormulaGivesTheSameForEveryKindOfData(String formula) {
        Rule direct = SampleStudy.RUBRIC.compile(formula).orElseThrow();
        Value polyglot = function("formula", formula);
        int compared = 0;
        for (Object value : values()) {
            for (Object holder : holders(value)) {
                Object data =
                        formula.startsWith("x") ? holder : Map.of("inner", holder, "rows", List.of(holder, holder));
                String expected = result(() -> Values.toJava(polyglot.execute(data)));
                assertThat(result(() -> direct.evaluate(data)))
                        .as("%s in %s", value, holder.getClass())
                        .isEqualTo(expected);
                assertThat(result(() -> direct.evaluateAll(List.of(data)).value(0)))
                        .isEqualTo(expected);
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(300);
    }

    /** Each list gets a new rule, because one that has met other data no longer adds lists where they are. */
    @ParameterizedTest
    @ValueSource(strings = {"Sum(x)", "Average(x)", "Sum(0.1, x)", "Average(2, x[2])", "Max(x)"})
    void aListThatIsReadWhereItIsGivesTheSameAsACopy(String formula) {
        Value polyglot = function("formula", formula);
        List<List<?>> lists = List.of(
                List.of(),
                List.of(1),
                List.of(1, 2, 4),
                List.of(0.1, 0.2, -0.3),
                List.of(1, 0.1, 2L, 3),
                List.of(Integer.MAX_VALUE, Integer.MAX_VALUE),
                List.of(1, Long.MAX_VALUE),
                List.of(1e308, 1e308),
                List.of(1e308, 1e308, -1e308),
                List.of(1, Double.NaN),
                List.of(1, "a"),
                List.of(1, 0.1f),
                List.of(1, List.of(2, 3)),
                Arrays.asList(1, null));
        for (List<?> list : lists) {
            for (List<?> kind : List.of(list, new ArrayList<>(list), Collections.unmodifiableList(list))) {
                Map<String, Object> data = Map.of("x", kind);
                assertThat(result(() -> SampleStudy.RUBRIC
                                .compile(formula)
                                .orElseThrow()
                                .evaluate(data)))
                        .as("%s", list)
                        .isEqualTo(result(() -> Values.toJava(polyglot.execute(data))));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Abs(a)", "-(-a)", "a + 0", "a - 0", "a * 1", "a % 100"})
    void aFirstFractionAfterWholeNumbersKeepsItsValue(String part) {
        Rule rule =
                SampleStudy.RUBRIC.compile("Abs(If(c, " + part + ", b)) > 1").orElseThrow();
        assertThat(rule.test(Map.of("c", true, "a", 2, "b", 2))).isTrue();
        assertThat(rule.test(Map.of("c", false, "a", 2, "b", 2.5))).isTrue();
        assertThat(rule.test(Map.of("c", true, "a", 2.5, "b", 2))).isTrue();
    }

    @Test
    void aConditionGivesTheSameForEveryKindOfData() {
        Rule direct = SampleStudy.RUBRIC.condition("values.X").orElseThrow();
        Value polyglot = function("condition", "values.X");
        for (Object value : values()) {
            for (Object holder : holders(value)) {
                Object event = Map.of("VALUES", holder);
                assertThat(result(() -> direct.evaluate(event)))
                        .as("%s in %s", value, holder.getClass())
                        .isEqualTo(result(() -> Values.toJava(polyglot.execute(event))));
            }
        }
    }

    @Test
    void aPathCallsNothingButComponentsAndGetters() {
        for (String name : List.of("class", "hashCode", "toString", "getX", "empty")) {
            Rule rule = SampleStudy.RUBRIC.compile(name).orElseThrow();
            assertThat(holders(1))
                    .allSatisfy(holder ->
                            assertThatThrownBy(() -> rule.evaluate(holder)).isInstanceOf(RuleException.class));
        }
    }

    @Test
    void aListThatHoldsItselfIsRefused() {
        List<Object> list = new ArrayList<>();
        list.add(list);
        assertThatThrownBy(() -> SampleStudy.RUBRIC.compile("x").orElseThrow().evaluate(new Box(list)))
                .hasMessageContaining("nested deeper");
    }

    @Test
    void threadsShareOneRuleWhileItLearnsNewTypes() {
        Rule rule = SampleStudy.RUBRIC.compile("If(IsBlank(x), 0, x / 2 + x)").orElseThrow();
        assertThat(IntStream.range(0, 4)
                        .mapToObj(thread -> CompletableFuture.supplyAsync(
                                () -> IntStream.range(0, 2000).allMatch(n -> {
                                    Object data = holders(n % 3 == 0 ? (Object) n : (Object) (double) n)
                                            .get((n + thread) % 8);
                                    return ((Number) rule.evaluate(data)).doubleValue() == n * 1.5;
                                }),
                                task -> new Thread(task).start()))
                        .toList())
                .allMatch(CompletableFuture::join);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void closeStopsALongEvaluation(boolean onOwnEngine) throws Exception {
        try (Engine engine = Engine.create()) {
            Rubric rubric = (onOwnEngine ? Rubric.builder().engine(engine) : Rubric.builder()).build();
            Rule sum = rubric.compile("Sum(many) + start.x" + " + Sum(many)".repeat(5000))
                    .orElseThrow();
            CountDownLatch started = new CountDownLatch(1);
            HasX start = () -> {
                started.countDown();
                return 0;
            };
            Map<String, Object> data = Map.of("start", start, "many", Collections.nCopies(1_000_000, 0.5));
            CompletableFuture<Throwable> stopped =
                    CompletableFuture.supplyAsync(() -> catchThrowable(() -> sum.evaluate(data)));
            assertThat(started.await(20, TimeUnit.SECONDS)).isTrue();
            rubric.close();
            assertThat(stopped.get()).isInstanceOf(IllegalStateException.class).hasMessageContaining("is closed");
        }
    }

    @Test
    void theInstrumentsOfAHostsEngineSeeEachCall() {
        List<String> seen = new ArrayList<>();
        try (Engine engine = Engine.create();
                Rubric rubric = Rubric.builder().engine(engine).build()) {
            Rule rule = rubric.compile("x + 1").orElseThrow();
            ExecutionListener.newBuilder()
                    .expressions(true)
                    .collectReturnValue(true)
                    .onReturn(event -> seen.add(event.getLocation().getCharacters() + " is " + event.getReturnValue()))
                    .attach(engine);
            assertThat(rule.evaluate(Map.of("x", 2))).isEqualTo(3L);
            assertThat(seen).containsExactly("x is 2", "1 is 1", "x + 1 is 3");
            assertThat(rubric.compile("IsBlank(x)").orElseThrow().test(Map.of("x", new Box(1))))
                    .isFalse();
        }
    }
}
