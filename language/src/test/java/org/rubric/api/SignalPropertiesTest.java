package org.rubric.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Holds the nodes that work in place to a plain version that splits and lower-cases, and a set to its signals in turn. */
class SignalPropertiesTest {
    private static final List<String> PIECES = List.of(
            "",
            "a",
            "A",
            "ab",
            "B",
            "5",
            "5.0",
            "05",
            "-0",
            "0",
            ".5",
            "0.5",
            "+5",
            "12",
            "-1.5",
            "5 ",
            "1e1",
            "-",
            ".",
            "9007199254740991",
            "0.1000000000000000000001",
            "É",
            "é",
            "İ",
            "i̇",
            "ΟΔΟΣ",
            "οδος",
            "K",
            "k",
            "👍",
            "\uFFFD",
            "true");
    private static final List<Object> NUMBERS = List.of(0, 5, 12L, -1.5, 0.5, 0.1, 9007199254740991L);
    private static final List<String> OPERATORS = List.of("==", "!=", "<", "<=", ">", ">=");

    private static <T> T any(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static Object constant(Random random) {
        return random.nextInt(4) == 0 ? any(NUMBERS, random) : any(PIECES, random);
    }

    private static Object value(Random random) {
        List<Object> members = Stream.generate(() -> constant(random))
                .limit(random.nextInt(1, 5))
                .toList();
        return switch (random.nextInt(4)) {
            case 0 -> members;
            case 1 -> text(members);
            default -> members.get(0);
        };
    }

    private static String text(Object value) {
        return value instanceof List<?> list
                ? list.stream().map(SignalPropertiesTest::text).collect(Collectors.joining("|"))
                : value.toString();
    }

    private static String literal(Object constant) {
        return constant instanceof String ? "\"" + constant + "\"" : constant.toString();
    }

    private static boolean compares(String text, String operator, Object constant) {
        int order;
        if (constant instanceof String other) {
            order = Arrays.compare(
                    text.codePoints().toArray(),
                    other.toLowerCase(Locale.ROOT).codePoints().toArray());
        } else if (text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)")) {
            order = new BigDecimal(text).round(MathContext.DECIMAL64).compareTo(new BigDecimal(constant.toString()));
        } else {
            return operator.equals("!=");
        }
        return operator.equals("!=") ? order != 0 : operator.contains(order < 0 ? "<" : order > 0 ? ">" : "=");
    }

    @Property(seed = "6", tries = 400)
    void nodesEqualThePlainVersion(@ForAll long seed) {
        Random random = new Random(seed);
        List<Object> list =
                Stream.generate(() -> constant(random)).limit(random.nextInt(4)).toList();
        String written = list.stream().map(SignalPropertiesTest::literal).collect(Collectors.joining(", ", "[", "]"));
        String operator = any(OPERATORS, random);
        Object other = constant(random);
        Map<String, Rule> rules = new HashMap<>();
        for (int round = 0; round < 20; round++) {
            Object value = value(random);
            String text = text(value).toLowerCase(Locale.ROOT);
            List<String> members = List.of(text.split("\\|", -1));
            Predicate<Object> has = constant ->
                    !text.isEmpty() && members.stream().anyMatch(member -> compares(member, "==", constant));
            Map<String, Boolean> expected = new HashMap<>(Map.of(
                    "anyof(values.x, " + written + ")",
                    list.stream().anyMatch(has),
                    "allof(values.x, " + written + ")",
                    list.stream().allMatch(has),
                    "noneof(values.x, " + written + ")",
                    list.stream().noneMatch(has),
                    "values.x " + operator + " " + literal(other),
                    compares(text, operator, other),
                    "strlen(values.x) > 2",
                    text.codePointCount(0, text.length()) > 2));
            if (members.size() > 1) {
                expected.put(
                        "splitat(values.x, 1) " + operator + " " + literal(other),
                        compares(members.get(1), operator, other));
            }
            Map<String, Object> event =
                    Map.of(any(List.of("values", "Values"), random), Map.of(any(List.of("x", "X"), random), value));
            expected.forEach((condition, holds) -> {
                Rule rule = rules.computeIfAbsent(
                        condition, key -> SampleStudy.RUBRIC.condition(key).orElseThrow());
                assertThat(List.of(rule.test(event), rule.test(SampleStudy.RUBRIC.event(event))))
                        .as("%s on %s", condition, event)
                        .containsOnly(holds);
            });
        }
    }

    /** The tests of one set share a search, until it has no room for more texts. */
    @Property(seed = "8", tries = 200)
    void manyTestsOfOneSetEqualThePlainVersion(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> words =
                List.of("fever", "hay fever", "ever", "fevers", "kink", "a", "aa", "nausea and vomiting", "{[@`");
        List<String> tests = new ArrayList<>();
        List<Predicate<List<String>>> plain = new ArrayList<>();
        for (int i = random.nextInt(1, 8); i > 0; i--) {
            List<String> list = Stream.generate(() -> any(words, random))
                    .limit(random.nextInt(1, 6))
                    .toList();
            String function = any(List.of("anyof", "allof", "noneof"), random);
            String field = any(List.of("value", "value", "identifier"), random);
            tests.add(function + "(" + field + ", "
                    + list.stream().map(SignalPropertiesTest::literal).toList() + ")");
            plain.add(value -> {
                List<String> members = field.equals("value") ? value : List.of("a");
                return function.equals("allof")
                        ? members.containsAll(list)
                        : list.stream().anyMatch(members::contains) == function.equals("anyof");
            });
        }
        boolean needsAll = random.nextBoolean();
        Rule rule = SampleStudy.RUBRIC
                .condition(String.join(needsAll ? " && " : " || ", tests))
                .orElseThrow();
        for (int round = 0; round < 30; round++) {
            List<String> members = Stream.generate(() -> any(words, random))
                    .limit(random.nextInt(5))
                    .toList();
            String value = String.join("|", members);
            String written = any(List.of(value, value.toUpperCase(Locale.ROOT), value.replace('k', '\u212A')), random);
            assertThat(rule.test(Map.of("value", written, "identifier", "a")))
                    .as("%s on %s", tests, written)
                    .isEqualTo(
                            needsAll
                                    ? plain.stream().allMatch(test -> test.test(members))
                                    : plain.stream().anyMatch(test -> test.test(members)));
        }
    }

    private static String test(Random random, int depth) {
        String id = any(List.of("1", "2", "\"1\"", "\"01\"", "\"x\"", "1.5", "\"1|2\"", "\"\""), random);
        return switch (random.nextInt(depth == 0 ? 6 : 10)) {
            case 0 -> "code == \"C" + random.nextInt(3) + "\"";
            case 1, 2 -> "identifier == " + id;
            case 3 -> "identifier in [2, " + id + "]";
            case 4 -> "splitat(value, " + random.nextInt(3) + ") == \"a\"";
            case 5 -> "identifier != " + id;
            case 6 -> "!(" + test(random, depth - 1) + ")";
            default ->
                "(" + test(random, depth - 1) + any(List.of(" && ", " || "), random) + test(random, depth - 1) + ")";
        };
    }

    @Property(seed = "7", tries = 40)
    void aSetGivesWhatItsSignalsGiveInTurn(@ForAll long seed) {
        Random random = new Random(seed);
        Map<String, String> signals = new LinkedHashMap<>();
        Map<String, Rule> rules = new LinkedHashMap<>();
        for (int i = 0; i < 25; i++) {
            String signal = "code == \"c" + random.nextInt(3) + "\" && " + test(random, 2)
                    + any(List.of(" && ", " && ", " || "), random) + test(random, 2);
            signals.put("s" + i, signal);
            rules.put("s" + i, SampleStudy.RUBRIC.signal(signal).orElseThrow());
        }
        SignalSet set = SampleStudy.RUBRIC.signals(signals).orElseThrow();
        for (int round = 0; round < 25; round++) {
            Map<String, Object> event = Map.of(
                    "CODE",
                    "C" + random.nextInt(4),
                    "value",
                    any(List.of("a", "a|b", "b|a|a"), random),
                    "identifier",
                    any(List.of(1, 2, 1.5, "1", "01", "1.0", "X", "1|2", "x|2", ""), random));
            SignalSet.Matches expected = new SignalSet.Matches(new ArrayList<>(), new LinkedHashMap<>());
            rules.forEach((name, rule) -> {
                try {
                    if (rule.test(event)) {
                        expected.names().add(name);
                    }
                } catch (RuleException e) {
                    expected.errors().put(name, e.getMessage());
                }
            });
            assertThat(set.match(event)).as("%s on %s", signals, event).isEqualTo(expected);
        }
    }
}
