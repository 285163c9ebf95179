package org.rubric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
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
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyArray;
import org.graalvm.polyglot.proxy.ProxyObject;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a host sees through the polyglot API. */
public class PolyglotTest {
    private final Context context =
            Context.newBuilder("rubric").allowHostAccess(HostAccess.ALL).build();

    public record Vitals(int systolic, Optional<String> note, Vitals earlier) {
        public boolean reset() {
            return true;
        }
    }

    public static class Subject {
        public final String site = "101";
        final List<String> calls = new ArrayList<>();

        public double getWeight() {
            calls.add("weight");
            return 70.5;
        }

        public boolean isEnrolled() {
            calls.add("enrolled");
            return true;
        }

        public int reset() {
            calls.add("reset");
            return 0;
        }
    }

    @AfterEach
    void close() {
        context.close(true);
    }

    private static Source function(String formula) {
        return Source.newBuilder("rubric", formula, "rule")
                .option("rubric.function", "true")
                .buildLiteral();
    }

    private Value call(String formula, Object data) {
        return context.eval(function(formula)).execute(data);
    }

    private Value roundTrip(Object value) {
        return call("x", Collections.singletonMap("x", value));
    }

    private PolyglotException errorOf(String formula) {
        return catchThrowableOfType(PolyglotException.class, () -> context.eval("rubric", formula));
    }

    @Test
    void bindingsNeedNoAccessRights() {
        try (Context plain = Context.create("rubric")) {
            Value bindings = plain.getBindings("rubric");
            bindings.putMember("weight", 81.5);
            bindings.putMember("dose", new BigDecimal("0.10"));
            bindings.putMember("day", LocalDate.of(2024, 2, 28));
            bindings.putMember("lab", ProxyObject.fromMap(Map.of("values", ProxyArray.fromArray(1, 2))));
            assertThat(plain.eval("rubric", "Round(weight * 2.205, 1)").asDouble())
                    .isEqualTo(179.7);
            assertThat(plain.eval("rubric", "day + Sum(lab.values) * dose * 10").asDate())
                    .isEqualTo(LocalDate.of(2024, 3, 2));
        }
    }

    @Test
    void theHostsAccessPolicyHolds() {
        try (Context plain = Context.create("rubric")) {
            Subject subject = new Subject();
            for (Object data : List.of(subject, Map.of("weight", 1))) {
                assertThatThrownBy(() -> plain.eval(function("weight")).execute(data))
                        .hasMessageContaining("HostAccess");
            }
            assertThat(subject.calls).isEmpty();
        }
    }

    @Test
    void oneFunctionReadsEveryShapeOfData() {
        Value high = context.eval(function("systolic > 140"));
        for (Object data : List.of(
                Map.of("systolic", 150),
                new TreeMap<>(Map.of("systolic", 150.5)),
                new HashMap<>(Map.of("systolic", 141L)),
                new Vitals(150, Optional.empty(), null),
                ProxyObject.fromMap(Map.of("systolic", (short) 150)),
                new ConcurrentHashMap<>(Map.of("systolic", BigInteger.TEN.pow(30))))) {
            assertThat(high.execute(data).asBoolean()).as("%s", data).isTrue();
        }
        assertThat(call("site & ' ' & weight & ' ' & enrolled", new Subject()).asString())
                .isEqualTo("101 70.5 true");
        assertThat(call("earlier.earlier.systolic", new Vitals(1, Optional.empty(), null))
                        .isNull())
                .isTrue();
    }

    @Test
    void aMemberThatIsNotReachedIsNeverRead() {
        Subject subject = new Subject();
        assertThat(call("enrolled || weight > 100", subject).asBoolean()).isTrue();
        assertThat(subject.calls).containsExactly("enrolled");
    }

    @Test
    void aPathCallsNothingButComponentsAndGetters() {
        Subject subject = new Subject();
        for (Object x : List.of(subject, new Vitals(1, Optional.empty(), null), new HashMap<>())) {
            for (String name : List.of("reset", "class", "getWeight", "hashCode", "clear", "empty")) {
                assertThatThrownBy(() -> call("x." + name, Map.of("x", x))).hasMessageContaining("x has no " + name);
            }
        }
        assertThat(subject.calls).isEmpty();
    }

    @Test
    void numbersOfEveryJavaTypeAreTheirDecimals() {
        for (Object number : List.of(
                (byte) 3,
                (short) 3,
                3,
                3L,
                3f,
                3d,
                BigInteger.valueOf(3),
                new BigDecimal("3.00"),
                new AtomicInteger(3))) {
            assertThat(roundTrip(number).as(Object.class)).isEqualTo(3L);
        }
        assertThat(call("x = 0.1", Map.of("x", 0.1f)).asBoolean()).isTrue();
        assertThat(roundTrip(Long.MAX_VALUE).toString()).isEqualTo("9223372036854780000");
        assertThatThrownBy(() -> roundTrip(Double.NaN)).hasMessageContaining("NaN");
    }

    @Test
    void valuesCrossBothWays() {
        Instant instant = Instant.parse("2024-03-10T23:30:15.123456789Z");
        assertThat(roundTrip(instant).asInstant()).isEqualTo(instant);
        assertThat(roundTrip(instant.atZone(ZoneId.of("Asia/Tokyo"))).asInstant())
                .isEqualTo(instant);
        assertThat(roundTrip(instant.atOffset(ZoneOffset.ofHours(2))).asInstant())
                .isEqualTo(instant);
        assertThat(roundTrip(LocalDateTime.ofInstant(instant, ZoneOffset.UTC)).asInstant())
                .isEqualTo(instant);
        assertThat(roundTrip(LocalTime.NOON).asTime()).isEqualTo(LocalTime.NOON);
        assertThat(roundTrip(Duration.ofMinutes(90)).asDuration()).isEqualTo(Duration.ofMinutes(90));
        assertThat(call("Date(2024, 1, 31) + x", Map.of("x", Period.ofMonths(1)))
                        .asDate())
                .isEqualTo(LocalDate.of(2024, 2, 29));
        assertThat(roundTrip('c').asString()).isEqualTo("c");
        assertThat(roundTrip(DayOfWeek.MONDAY).asString()).isEqualTo("MONDAY");
        assertThat(roundTrip(new int[] {1, 2}).getArrayElement(1).asInt()).isEqualTo(2);
        assertThat(roundTrip(Optional.of(4)).asInt()).isEqualTo(4);
        assertThat(roundTrip(Optional.empty()).isNull()).isTrue();
        assertThat(roundTrip(null).isNull()).isTrue();
        assertThat(roundTrip(context.eval("rubric", "2018-07-UN"))
                        .getMetaObject()
                        .getMetaSimpleName())
                .isEqualTo("date");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 / 8000000                   | number   | 0.000000125
            "a" & "b"                     | text     | ab
            1 < 2                         | boolean  | true
            Date(2024, 1, 15)             | date     | 2024-01-15
            2024-01-UN                    | date     | 2024-01-UN
            StartOfDay(Date(2024, 1, 15)) | datetime | 2024-01-15T00:00:00Z
            Time(13, 30, 0)               | time     | 13:30:00
            Hours(2)                      | interval | 2 hours
            NoBlanks(1, "a")              | list     | [1, a]
            Value("")                     | blank    | blank
            """)
    void eachValueHasItsMetaObjectAndDisplayString(String formula, String kind, String display) {
        Value value = context.eval("rubric", formula);
        assertThat(value.getMetaObject().getMetaSimpleName()).isEqualTo(kind);
        assertThat(value.getMetaObject().isMetaInstance(value)).isTrue();
        assertThat(value.toString()).isEqualTo(display);
    }

    @Test
    void errorsHaveTheirPlaceAndKind() {
        PolyglotException division = errorOf("1 +\n  2 / (3 - 3)");
        assertThat(division.isSyntaxError()).isFalse();
        assertThat(division.getSourceLocation().getCharacters().toString()).isEqualTo("2 / (3 - 3)");
        assertThat(division.getSourceLocation().getStartLine()).isEqualTo(2);
        assertThat(errorOf("1 + Rond(2)").getSourceLocation().getCharacters().toString())
                .isEqualTo("Rond");
        assertThat(List.of("1 +", "(1", "If(true, 1,", "'a", "1 /* a", "#define a b"))
                .allMatch(text -> errorOf(text).isIncompleteSource());
        assertThat(List.of("1 2", "1)", "1 == (2", "Not(1)"))
                .map(this::errorOf)
                .allMatch(error -> error.isSyntaxError() && !error.isIncompleteSource());
    }

    @Test
    void contextsOnOneEngineShareCodeButNotSettings() {
        Source source = Source.create("rubric", "Today() & ' ' & IsBlank(none + 1)");
        try (Engine engine = Engine.create()) {
            assertThat(evalWith(engine, source, "UTC", "as_null")).isEqualTo("2024-03-10 true");
            assertThat(evalWith(engine, source, "Asia/Tokyo", "as_null")).isEqualTo("2024-03-11 true");
            assertThat(evalWith(engine, source, "UTC", "as_zero")).isEqualTo("2024-03-10 false");
            assertThat(engine.getCachedSources()).containsExactly(source);
        }
    }

    private static String evalWith(Engine engine, Source source, String zone, String blanks) {
        try (Context shared = Context.newBuilder("rubric")
                .engine(engine)
                .option("rubric.now", "2024-03-10T23:30:00Z")
                .option("rubric.timezone", zone)
                .option("rubric.blanks", blanks)
                .build()) {
            shared.getBindings("rubric").putMember("none", null);
            return shared.eval(source).asString();
        }
    }

    @Test
    void aBadOptionIsRefusedWithItsCause() {
        assertThatThrownBy(() -> Context.newBuilder("rubric")
                        .option("rubric.timezone", "Mars")
                        .build())
                .hasMessageContaining("not a time zone");
    }

    @Test
    void manyThreadsCallOneFunction() {
        Value half = context.eval(function("If(IsBlank(n), 0, n / 2 + n)"));
        assertThat(IntStream.range(0, 4)
                        .mapToObj(thread -> CompletableFuture.supplyAsync(
                                () -> IntStream.range(0, 5000)
                                        .allMatch(n ->
                                                half.execute(Map.of("n", n % 2 == 0 ? (Object) n : (Object) (double) n))
                                                                .asDouble()
                                                        == n * 1.5),
                                task -> new Thread(task).start()))
                        .toList())
                .allMatch(CompletableFuture::join);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aLongEvaluationCanBeStopped(boolean closes) throws Exception {
        CountDownLatch started = new CountDownLatch(1);
        Supplier<Object> signal = () -> {
            started.countDown();
            return 0;
        };
        Map<String, Object> data = Map.of("start", new Lazy(signal), "many", Collections.nCopies(1_000_000, 0.5));
        Value sum = context.eval(function("start.value" + " + Sum(many)".repeat(5000)));
        CompletableFuture<PolyglotException> stopped = CompletableFuture.supplyAsync(
                () -> catchThrowableOfType(PolyglotException.class, () -> sum.execute(data)));
        started.await();
        if (closes) {
            context.close(true);
            assertThat(stopped.get().isCancelled()).isTrue();
        } else {
            context.interrupt(Duration.ofMinutes(1));
            assertThat(stopped.get().isInterrupted()).isTrue();
            assertThat(context.eval("rubric", "1 + 1").asInt()).isEqualTo(2);
        }
    }

    public record Lazy(Supplier<Object> supplier) {
        public Object getValue() {
            return supplier.get();
        }
    }

    @Test
    void aStudyEvaluatesToAnObjectWithItsOperations() throws IOException {
        Path file = Path.of("src/test/resources/oncology/study.yaml");
        String casebook =
                "{\"subject\": \"1\", \"data\": {\"$Cycle[1].Day1.VS.VS.WEIGHT\": 81, \"$Cycle[1].Day1.VS.VS.HEIGHT\": 180}}";
        for (Value study : List.of(
                context.eval(Source.newBuilder("rubric", file.toFile()).build()),
                context.eval("rubric", Files.readString(file)))) {
            Value outcome = study.invokeMember("run", casebook).getArrayElement(0);
            assertThat(outcome.getMember("target").asString()).isEqualTo("$Cycle[1].Day1.VS.VS.BMI");
            assertThat(outcome.getMember("value").asInt()).isEqualTo(25);
        }
    }

    @Test
    void instrumentsSeeEachExpressionWithItsValue() {
        List<String> seen = new ArrayList<>();
        try (var listener = org.graalvm.polyglot.management.ExecutionListener.newBuilder()
                .expressions(true)
                .collectReturnValue(true)
                .onReturn(event -> seen.add(event.getLocation().getCharacters() + " is " + event.getReturnValue()))
                .attach(context.getEngine())) {
            assertThat(listener).isNotNull();
            context.eval("rubric", "Day(2024-02-UN + 1) > 1");
        }
        assertThat(seen)
                .containsExactly(
                        "2024-02-UN is 2024-02-UN",
                        "1 is 1",
                        "2024-02-UN + 1 is 2024-02-02",
                        "Day(2024-02-UN + 1) is 2",
                        "1 is 1",
                        "Day(2024-02-UN + 1) > 1 is true");
    }
}
