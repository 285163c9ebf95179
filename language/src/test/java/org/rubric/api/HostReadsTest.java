package org.rubric.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.junit.jupiter.api.Test;

/** The quick ways of reading a host's data give what the general ones give, and keep to its access policy. */
public class HostReadsTest {
    /** Notes each read. */
    public static final class Counted {
        final List<String> reads = new ArrayList<>();

        public double getA() {
            reads.add("a");
            return 1.5;
        }

        public int getB() {
            reads.add("b");
            return 2;
        }

        public Object getCode() {
            return new Counted();
        }
    }

    private static Object evaluate(String formula, Object data) {
        return SampleStudy.RUBRIC.compile(formula).orElseThrow().evaluate(data);
    }

    @Test
    void aNameIsReadOnceInEachEvaluationThatReachesIt() {
        Rule rule = SampleStudy.RUBRIC
                .compile("If(a > 5 && b > 0, 0, a + a + b * b)")
                .orElseThrow();
        Counted data = new Counted();
        assertThat(List.of(rule.evaluate(data), rule.evaluate(data))).containsOnly(7L);
        assertThat(data.reads).containsExactly("a", "b", "a", "b");
    }

    @Test
    void pathsThatDifferAreReadApart() {
        assertThat(evaluate(
                        "a[1] + 10 * a[2] + 100 * Sum(a) + 1000 * b.a",
                        Map.of("a", List.of(1, 2), "b", Map.of("a", 4))))
                .isEqualTo(4321L);
    }

    @Test
    void aListIsTheSameHoweverItIsRead() {
        Rule rule = SampleStudy.RUBRIC.compile("a").orElseThrow();
        assertThat(rule.evaluate(Map.of("a", List.of(1, 2.5, 3.0)))).isEqualTo(List.of(1L, 2.5, 3L));
        assertThat(rule.evaluate(Map.of("a", List.of()))).isEqualTo(List.of());
        assertThat(rule.evaluate(Map.of("a", Arrays.asList(1, 2.5, null, 4, List.of(5, "x")))))
                .isEqualTo(Arrays.asList(1L, 2.5, null, 4L, 5L, "x"));
        assertThat(evaluate(
                        "Sum(a)",
                        Map.of("a", IntStream.rangeClosed(1, 5000).boxed().toList())))
                .isEqualTo(12_502_500L);
        assertThat(evaluate("Sum(a)", Map.of("a", new ArrayList<>(Collections.nCopies(5000, 0.1)))))
                .isEqualTo(500L);
    }

    @Test
    void aListIsReadOnlyIfThePolicyAllowsAndNeedsNoMoreThanThat() {
        HostAccess.Builder lists = HostAccess.newBuilder().allowListAccess(true);
        assertThat(sumUnder(lists.build())).isEqualTo(3);
        assertThat(sumUnder(lists.allowPublicAccess(true).build())).isEqualTo(3);
        assertThatThrownBy(() -> sumUnder(HostAccess.newBuilder()
                        .allowPublicAccess(true)
                        .allowArrayAccess(true)
                        .build()))
                .isInstanceOf(PolyglotException.class)
                .hasMessageContaining("an object");
    }

    private static int sumUnder(HostAccess access) {
        try (Context context =
                Context.newBuilder("rubric").allowHostAccess(access).build()) {
            context.getBindings("rubric").putMember("a", new ArrayList<>(List.of(1, 2)));
            return context.eval("rubric", "Sum(a)").asInt();
        }
    }

    @Test
    void aDateIsInRangeToItsLastDay() {
        for (LocalDate date : List.of(LocalDate.of(1, 1, 1), LocalDate.of(9999, 12, 31))) {
            assertThat(evaluate("a", Map.of("a", date))).isEqualTo(date);
        }
        for (LocalDate date : List.of(LocalDate.of(0, 12, 31), LocalDate.of(10_000, 1, 1))) {
            assertThatThrownBy(() -> evaluate("a", Map.of("a", date))).hasMessageContaining("years 1 to 9999");
        }
    }

    /** Beside an ASCII text, a host's string is not put in lower case first. */
    @Test
    void everyCharacterWhoseSmallLetterIsAsciiEqualsThatLetter() {
        List<String> capitals = IntStream.rangeClosed('A', Character.MAX_CODE_POINT)
                .filter(point -> Character.toLowerCase(point) != point)
                .mapToObj(Character::toString)
                .filter(capital -> capital.toLowerCase(Locale.ROOT).matches("\\p{ASCII}+"))
                .toList();
        assertThat(capitals).hasSize(27).allSatisfy(capital -> {
            String twice = capital.toLowerCase(Locale.ROOT).repeat(2);
            Rule rule = SampleStudy.RUBRIC
                    .condition("code == \"" + twice + "\" && anyof(value, [\"" + twice + "\"])")
                    .orElseThrow();
            assertThat(rule.test(Map.of("code", capital.repeat(2), "value", "é|" + capital.repeat(2))))
                    .isTrue();
        });
    }

    @Test
    void aCodeThatCannotBeReadFailsEachSignalOfASet() {
        SignalSet set = SampleStudy.RUBRIC
                .signals(Map.of("x", "code == \"X\"", "y", "code == \"Y\""))
                .orElseThrow();
        SignalSet.Matches matches = set.match(new Counted());
        assertThat(matches.names()).isEmpty();
        assertThat(matches.errors()).containsOnlyKeys("x", "y");
    }
}
