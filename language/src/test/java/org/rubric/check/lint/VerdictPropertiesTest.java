package org.rubric.check.lint;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rubric.api.Outcome;
import org.rubric.api.Rubric;
import org.rubric.api.Rule;
import org.rubric.api.RuleException;
import org.rubric.api.Study;
import org.rubric.api.Survey;
import org.rubric.check.signal.SignalDialect;
import org.rubric.syntax.Diagnostic;

/** What the check says of a random rule must hold when the evaluator runs it on random data. */
class VerdictPropertiesTest {
    private static final Rubric RUBRIC = Rubric.create();
    private static final long SEED = Long.getLong("seed", 1);
    private static final int RULES = 2_000;
    private static final int RECORDS = 120;
    private static final int FEWEST_OF_EACH = 20;

    private static final String NEVER = "never-true";
    private static final String ALWAYS = "always-true";
    private static final String BRANCH = "unreachable-branch";
    private static final String LATE = "late-blank-test";

    private static final String MISTYPED = "mistyped";

    private static final String[] ORDERS = {"=", "!=", "<", "<=", ">", ">="};
    private static final Object[] NUMBERS = {
        null, null, -1, 0, 0.3, 0.1 + 0.2, 0.299999999999999, 1, 4.5, 5, 5.000000000000001, 6
    };

    private final Random random = new Random(SEED);
    private final Map<String, Integer> verdicts = new TreeMap<>();

    @AfterAll
    static void close() {
        RUBRIC.close();
    }

    @SafeVarargs
    private <T> T any(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** One of a few tests, so that some in one condition are about the same value. */
    private String joined(Supplier<String> test, String not, int depth) {
        if (depth == 0 || random.nextInt(5) == 0) {
            return test.get();
        }
        String both = "(" + joined(test, not, depth - 1) + any(" && ", " || ") + joined(test, not, depth - 1) + ")";
        return random.nextInt(5) == 0 ? not + both : both;
    }

    private String formulaTest(int topic) {
        String number = any("X", "X", "X", "Y", "R.N", "R[1].N");
        String date = any("D", "D", "P", "MinDate(P)", "MaxDate(P)");
        String text = any("S", "S", "T");
        String order = " " + any(ORDERS) + " ";
        return switch (topic) {
            case 0 ->
                any(
                        number + order + any("0", "0.3", "5"),
                        any("0", "0.3", "5") + order + number,
                        "IsBlank(" + number + ")",
                        any("X", "Y", "X + 1", "-X", "Max(X, Y)", "Sum(R[*].N)", "If(B, X, Y)")
                                + order
                                + any("Y", "0", "5"));
            case 1 ->
                any(
                        text + any(" = ", " != ") + any("\"F\"", "\"M\"", "\"U\"", "\"\"", "T"),
                        text + any(" = ", " != ") + any("\"F\"", "\"M\""),
                        any("IsBlank(S)", "IsBlank(T)", "TextEquals(T, \"F\")", "Length(T) > 0"));
            case 2 -> any(date + order + any("Date(2024, 2, 1)", "Date(2024, 2, 15)", "D"), "IsBlank(" + date + ")");
            default ->
                any(
                        "B",
                        "Not(B)",
                        "B = false",
                        "B != true",
                        "IsBlank(B)",
                        "IsAnyBlank(X, Y)",
                        "X > 0",
                        "If(B, X > 0, false)");
        };
    }

    /** A condition, or a choice whose branches each give a text of their own. */
    private String formula() {
        int topic = random.nextInt(4);
        Supplier<String> test = () -> formulaTest(random.nextInt(6) == 0 ? random.nextInt(4) : topic);
        return switch (random.nextInt(5)) {
            case 0 ->
                "If(%s, If(%s, \"b0\", \"b1\"), If(%s, \"b2\", \"b3\")) = \"b1\""
                        .formatted(joined(test, "Not", 1), test.get(), test.get());
            case 1 ->
                "Case(true, %s, \"b0\", %s, \"b1\", %s, \"b2\", \"b3\") = \"b1\""
                        .formatted(test.get(), test.get(), test.get());
            default -> joined(test, "Not", 1 + random.nextInt(2));
        };
    }

    /** A condition that the warning says is never true; null for any other warning. */
    private static String denied(Diagnostic warning, String whole, String not) {
        String part = warning.span().text();
        return switch (warning.code()) {
            case NEVER -> part;
            case ALWAYS -> not + "(" + part + ")";
            case BRANCH -> part.matches("\"b\\d\"") ? whole.replaceFirst("\"b1\"$", part) : caseTaken(warning, whole);
            case LATE -> part.startsWith("IsBlank") && whole.matches("(?!If|Case).*") ? reachedBlank(warning) : null;
            default -> null;
        };
    }

    /** A branch of {@code Case} is shown by its test, which its text follows. */
    private static String caseTaken(Diagnostic warning, String whole) {
        String after = warning.span().source().text().substring(warning.span().end());
        return whole.startsWith("Case") && after.startsWith(", \"b")
                ? whole.replaceFirst("\"b1\"$", after.substring(2, 6))
                : null;
    }

    /** That it makes a difference to put false in the place of the late test. */
    private static String reachedBlank(Diagnostic warning) {
        String whole = warning.span().source().text().strip();
        String changed = whole.substring(0, warning.span().start()) + "false"
                + whole.substring(warning.span().end());
        return "Concat(%s) != Concat(%s)".formatted(whole, changed);
    }

    private void requireEnough(String... codes) {
        assertThat(verdicts)
                .containsKeys(codes)
                .allSatisfy((code, count) -> assertThat(count).as(code).isGreaterThanOrEqualTo(FEWEST_OF_EACH));
    }

    @ParameterizedTest
    @ValueSource(strings = {"as_null", "as_zero"})
    void inAStudy(String blanks) {
        Map<String, String> conditions = new HashMap<>();
        StringBuilder written = new StringBuilder(Checked.DESIGN + "rules:\n");
        for (int i = 0; i < RULES; i++) {
            conditions.put("r" + i, Checked.paths(formula()));
            written.append(Checked.rule("r" + i, blanks, conditions.get("r" + i)));
        }
        Map<String, String> claims = new HashMap<>();
        StringBuilder denials =
                new StringBuilder(Checked.DESIGN + "rules:\n" + Checked.rule("control", blanks, "X > 0 && S = \"F\""));
        for (Diagnostic warning : Checked.study(written.toString()).problems()) {
            assertThat(warning.isError()).as(warning.render()).isFalse();
            String denied = denied(warning, conditions.get(warning.rule()), "Not");
            if (denied != null) {
                verdicts.merge(warning.code(), 1, Integer::sum);
                denials.append(Checked.rule("c" + claims.size(), blanks, denied));
                claims.put("c" + claims.size(), warning.render());
            }
        }
        Study study = RUBRIC.study("study.yaml", denials.toString()).orElseThrow();
        Set<String> fired = new HashSet<>();
        for (int i = 0; i < 2 * RECORDS; i++) {
            Map<String, Object> data = new HashMap<>();
            record().forEach((name, value) -> data.put("$Cycle[1].Day1.F.G." + name, value));
            data.put("$Cycle[1].Day1.F.R[1].N", any(NUMBERS));
            data.put("$Cycle[1].Day1.F.R[2].N", any(NUMBERS));
            for (Outcome outcome : study.run(Map.of("subject", "1", "data", data))) {
                assertThat(outcome.rule())
                        .as("%s on %s", claims.get(outcome.rule()), data)
                        .isEqualTo("control");
                fired.add(outcome.rule());
            }
        }
        assertThat(fired).containsExactly("control");
        requireEnough(NEVER, ALWAYS, BRANCH);
    }

    private Map<String, Object> record() {
        Map<String, Object> data = new HashMap<>();
        data.put("X", any(NUMBERS));
        data.put("Y", any(NUMBERS));
        data.put("S", any(null, "F", "M", "U"));
        data.put("T", any(null, "", " ", "F", "f", "M"));
        data.put("B", any(null, true, false));
        data.put("D", any(null, "2024-01-31", "2024-02-01", "2024-02-10", "2024-02-15", "2024-03-01"));
        data.put("P", any(null, "2024-02-UN", "2024-UN-UN", "2024-02-01", "2024-02-15", "2024-03-UN"));
        return data;
    }

    /** With no design, any name may hold a value of any type. */
    @Test
    void inAScript() {
        List<Map<String, Object>> records = Stream.generate(() -> {
                    Map<String, Object> data = record();
                    data.put("R", Arrays.asList(Map.of("N", 5), Map.of("N", any(0, 0.3, 6))));
                    data.put("N", any(NUMBERS));
                    if (random.nextInt(3) == 0) {
                        data.put(MISTYPED, true);
                        data.put(
                                any("X", "Y", "S", "T", "B", "D"),
                                any("", "5", 0, 1, true, List.of(), LocalDate.of(2024, 2, 1), "2024-02-01T10:00Z"));
                    }
                    return data;
                })
                .limit(RECORDS)
                .toList();
        hold(
                () -> formula().replace("R.N", "N"),
                Checked::formula,
                "Not",
                text -> RUBRIC.compile(text).orElseThrow(),
                records);
        requireEnough(NEVER, ALWAYS, BRANCH, LATE);
    }

    @ParameterizedTest
    @EnumSource(SignalDialect.class)
    void inASignal(SignalDialect dialect) {
        List<Map<String, Object>> events = Stream.generate(() -> {
                    Map<String, Object> event = new HashMap<>(Map.of("code", "activity_reported"));
                    event.put("value", any(null, "", "a", "A", "b", "a|b", "5", "05", "5.0", 5, 0.3, "-1"));
                    event.put("scores", any(NUMBERS));
                    event.put("tags", any(Map.of(), Map.of("t", "true"), Map.of("t", "false"), Map.of("t", "5")));
                    return event;
                })
                .limit(RECORDS)
                .toList();
        String start = dialect == SignalDialect.SIGNAL ? "code == \"activity_reported\" && " : "";
        Supplier<String> condition = () -> {
            String field = any("value", "value", "scores", "tags.t");
            String[] constants = any(
                    new String[] {"0", "0.3", "5", "\"5\""},
                    new String[] {"\"a\"", "\"A\"", "\"b\"", "\"\"", "\"false\""},
                    new String[] {"\"5\"", "\"05\"", "\"5.0\"", "5"});
            Supplier<String> test = () -> random.nextInt(5) == 0
                    ? any("anyof", "noneof", "allof") + "(value, [" + any(constants) + "])"
                    : field + " " + any("==", "==", "!=", "!=", "<", "<=", ">", ">=") + " " + any(constants);
            return start + joined(test, "!", 2);
        };
        hold(
                condition,
                text -> Checked.signal(text, dialect),
                "!",
                text -> (start.isEmpty() ? RUBRIC.condition(text) : RUBRIC.signal(start + "(" + text + ")"))
                        .orElseThrow(),
                events);
        requireEnough(NEVER, ALWAYS);
    }

    private void hold(
            Supplier<String> expressions,
            Function<String, Checked> check,
            String not,
            Function<String, Rule> compile,
            List<Map<String, Object>> records) {
        for (int i = 0; i < RULES; i++) {
            String text = expressions.get();
            Checked checked = check.apply(text);
            for (Diagnostic warning : checked.problems()) {
                String denied = denied(warning, text, not);
                if (denied != null) {
                    verdicts.merge(warning.code(), 1, Integer::sum);
                    assertThat(records.stream()
                                    .filter(holding(compile.apply(denied)))
                                    .findFirst())
                            .as(warning.render())
                            .isEmpty();
                }
            }
        }
    }

    /** Only a record that was given a value of any kind may make a rule fail. */
    private static Predicate<Map<String, Object>> holding(Rule rule) {
        return data -> {
            try {
                return rule.test(data);
            } catch (RuleException e) {
                assertThat(data).as(e.getMessage()).containsKey(MISTYPED);
                return false;
            }
        };
    }

    /** Every way to answer is tried: a result called unreachable is never given, and a gap is really met. */
    @Test
    void inASurvey() {
        List<Map<String, Object>> sheets = new ArrayList<>();
        for (int i = 0; i < 5 * 5 * 3; i++) {
            Map<String, Object> answers = new HashMap<>();
            answers.put("a", i % 5 == 4 ? null : i % 5);
            answers.put("b", i / 5 % 5 == 4 ? null : i / 5 % 5);
            answers.put("c", Arrays.asList("no", "yes", null).get(i / 25));
            sheets.add(answers);
        }
        for (int i = 0; i < RULES / 10; i++) {
            String function = any(
                            "%s + %s",
                            "%s - %s",
                            "%s * %s",
                            "%s / (%s + 1)",
                            "average(%s, %s)",
                            "round(%s / 3 + %s, 1)",
                            "floor(%s / 2) - %s",
                            "max(%s, %s)",
                            "if(%s > 1, %s, 0.5)")
                    .formatted(any("score.a", "score.c"), any("score.a", "score.b", "score.c", "2"));
            List<String> results = Stream.generate(
                            () -> "score " + any(ORDERS) + " " + any("0", "1", "1.5", "3", "6", "10"))
                    .limit(3)
                    .toList();
            String text = SurveyWarningsTest.survey(function, results, "");
            Survey survey = RUBRIC.survey("a.survey.json", text).orElseThrow();
            Set<Object> given = sheets.stream()
                    .flatMap(answers -> survey.score(answers).stream())
                    .map(outcome -> outcome.details().get("result"))
                    .collect(Collectors.toSet());
            for (Diagnostic warning : Checked.survey(text).problems()) {
                if (warning.code().equals("unreachable-result")) {
                    String after = text.substring(warning.span().inFile().end());
                    assertThat(given).as(text).doesNotContain(after.replaceFirst("(?s).*?\"(r\\d)\".*", "$1"));
                } else if (warning.code().equals("score-gap")) {
                    assertThat(given)
                            .as(text)
                            .anyMatch(result -> !result.toString().startsWith("r"));
                } else {
                    continue;
                }
                verdicts.merge(warning.code(), 1, Integer::sum);
            }
        }
        requireEnough("unreachable-result", "score-gap");
    }
}
