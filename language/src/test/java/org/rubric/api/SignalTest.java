package org.rubric.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

public class SignalTest {
    public record Reading(String code, Map<String, Object> values) {
        public Map<String, Object> getTags() {
            return Map.of("vip", values.get("missing").toString());
        }
    }

    private static Rule condition(String text) {
        return SampleStudy.RUBRIC.condition(text).orElseThrow();
    }

    @Test
    void aFieldThatIsNotReachedIsNeverRead() {
        Reading reading = new Reading("A", Map.of("Bp", "150|95"));
        assertThat(condition("CODE == \"a\" && splitat(values.BP, 0) >= 140 || tags.vip == \"true\"")
                        .test(reading))
                .isTrue();
        assertThatThrownBy(() -> condition("tags.vip == \"true\"").test(reading))
                .isInstanceOf(NullPointerException.class);
    }

    @Test
    void aKeyIsFoundInMoreSpellingsThanAreCached() {
        Rule rule = condition("values.abc == 1");
        assertThat(List.of("abc", "ABC", "Abc", "aBc", "abC", "ABc", "abc", "ABc"))
                .allMatch(key -> rule.test(Map.of("values", Map.of(key, 1))));
        assertThat(rule.test(Map.of("values", Map.of("abd", 1)))).isFalse();
    }

    @Test
    void allOfTakesAListOfAnyLength() {
        List<String> members = IntStream.range(0, 200).mapToObj(n -> "m" + n).toList();
        Rule rule = condition("allof(value, [\"" + String.join("\", \"", members) + "\"])");
        assertThat(rule.test(Map.of("value", members))).isTrue();
        assertThat(rule.test(Map.of(
                        "value",
                        members.stream()
                                .map(member -> member.equals("m130") ? "m2" : member)
                                .toList())))
                .isFalse();
    }

    @Test
    void keysThatDifferOnlyInCaseMustAgree() {
        assertThat(condition("values.a == 1")
                        .test(SampleStudy.RUBRIC.event(Map.of("values", Map.of("a", 1, "A", "1")))))
                .isTrue();
        assertThatThrownBy(() -> SampleStudy.RUBRIC.event(Map.of("values", new TreeMap<>(Map.of("a", 1, "A", 2)))))
                .hasMessage("values.A and values.a differ only in letter case, and have different values");
    }

    @Test
    void aProblemInASetNamesItsSignal() {
        assertThat(SampleStudy.RUBRIC
                        .signals(Map.of(
                                "good", "code == \"CONTENT_READ\"", "bad", "code == \"CONTENT_READ\" && tag.x == 1"))
                        .problems())
                .extracting(Problem::rule, Problem::code, Problem::column)
                .containsExactly(tuple("bad", "unknown-field", 27));
    }

    @Test
    void theLimitsOfFormulasHold() {
        assertThat(condition("!(".repeat(128) + "value == 1" + ")".repeat(128)).test(Map.of("value", 1)))
                .isTrue();
        assertThat(condition("value == 2 || value == 1 && (".repeat(256) + "true" + ")".repeat(256))
                        .test(Map.of("value", 1)))
                .isTrue();
        assertThat(condition("value == 2 || ".repeat(5000) + "value == 1").test(Map.of("value", 1)))
                .isTrue();
        assertThat(Stream.of("(".repeat(257), "!".repeat(9000), "value" + " ".repeat(100_000))
                        .map(text -> SampleStudy.RUBRIC
                                .condition(text)
                                .problems()
                                .get(0)
                                .code()))
                .containsExactly("too-deep", "too-deep", "too-long");
    }
}
