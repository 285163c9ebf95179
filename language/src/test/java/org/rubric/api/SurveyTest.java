package org.rubric.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rubric.read.Json;

class SurveyTest {
    private static final Path KINDS = Path.of("src/test/resources/surveys/kinds.survey.json");
    private static final Rubric RUBRIC = Rubric.create();

    @AfterAll
    static void close() {
        RUBRIC.close();
    }

    private static String replace(String json, String key, String elements) {
        return json.replaceFirst(
                "(?s)\n  \"" + key + "\": \\[.*?\n  ]",
                Matcher.quoteReplacement("\n  \"" + key + "\": [" + elements.replace('`', '"') + "\n  ]"));
    }

    private static Survey withScores(String scores) throws IOException {
        return RUBRIC.survey("s.json", replace(Files.readString(KINDS), "scores", scores))
                .orElseThrow();
    }

    private static Compilation<Survey> withConditions(String conditions) throws IOException {
        return RUBRIC.survey("s.json", replace(Files.readString(KINDS), "conditions", conditions));
    }

    @SuppressWarnings("unchecked")
    private static Map<String, Object> answers(String json) {
        return (Map<String, Object>) Json.parse("{" + json.replace('`', '"') + "}");
    }

    private static List<Outcome> shown(List<Outcome> outcomes) {
        return outcomes.stream()
                .filter(outcome -> !outcome.action().equals("hide"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            '';                                     0
            `one`: 2;                               10
            `one`: `2.0`;                           10
            `one`: `Often, or always`;              10
            `one`: `skip`;                          3
            `many`: [`walk`, `run`];                0.3
            `many`: `walk, swim`;                   -3.9
            `many`: `Run, or jog|Walk|walk`;        0.3
            `many`: `na`;                           7
            `many`: [], `one`: null, `scale`: ``;   0
            `scale`: 10, `weight`: `70.5`;          80.5
            `scale`: `asleep`;                      1
            `scale`: `away`;                        0
            `line`: 40, `shown`: 5;                 45
            `line`: 0, `shown`: 5;                  0
            """)
    void eachKindOfBlockIsScored(String given, String total) throws IOException {
        Outcome score =
                shown(RUBRIC.survey(KINDS).orElseThrow().score(answers(given))).get(0);
        assertThat(score.value()).hasToString(total);
        assertThat(score.details()).containsEntry("result", total);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            `one`: 3                   # one has no answer "3"; expected one of 1, 2, skip
            `one`: [1, 2]              # one takes one answer, but has 2
            `one`: {}                  # an answer must be a single value, or a list of single values
            `many`: `walk,swin`        # many has no answer "swin"; did you mean swim?
            `many`: [`walk`, `na`]     # the optional answer na of many cannot go with another answer
            `scale`: `high`            # "high" is not a number
            `scale`: 99                # 99 is above the most that scale takes, 10
            `weight`: 1                # 1 is below the least that weight takes, 2
            `weight`: `70,5`           # "70,5" is not a number
            `height`: 5                # height takes 2 numbers, separated by a comma, but has 1
            `height`: [5, 12]          # 12 is above the most that height takes, 11
            `day`: `2024-02-30`        # "2024-02-30" is not a date such as 2024-01-15
            `day`: `2024-02-UN`        # "2024-02-UN" is not a date such as 2024-01-15
            `clock`: `2024-02-03`      # "2024-02-03" is not a time such as 13:30
            `intro`: 1                 # intro is an instruction, and takes no answer
            `scael`: 1                 # the survey has no block scael; did you mean scale?
            """)
    void whatABlockCannotHoldGivesNoScore(String given, String message) throws IOException {
        Survey survey = RUBRIC.survey(KINDS).orElseThrow();
        Map<String, Object> answers = answers(given);
        assertThat(survey.score(answers))
                .containsExactly(new Outcome(
                        "data",
                        "data_error",
                        null,
                        null,
                        Map.of(
                                "message",
                                message,
                                "column",
                                answers.keySet().iterator().next())));
        assertThatThrownBy(() -> survey.visible(answers))
                .isInstanceOf(RuleException.class)
                .hasMessageEndingWith(message);
    }

    /** Each answer is written after whether it makes the condition hold. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            one;    ==;           name;     2;                 +2 -1 -skip
            one;    !=;           name;     2;                 -2 +1 -skip
            one;    ==;           optional; skip;              -2 +skip
            many;   INCLUDES;     name;     run;               +run +walk|run -walk -na
            many;   NOT_INCLUDES; name;     run;               -run -walk|run +walk -na
            many;   !=;           optional; na;                +run -na
            scale;  <;            number;   5;                 +0 +4.9 -5 -asleep
            scale;  <=;           number;   5;                 +5 -5.1 -away
            scale;  !=;           number;   5;                 +0 -5 -asleep
            scale;  !=;           optional; away;              +0 +asleep -away
            line;   ==;           number;   0;                 +0 -1
            weight; >;            number;   9;                 +10 -9
            weight; >=;           number;   70.5;              +70.50 -70.4
            day;    <;            static;   2022-12-02;        +2022-12-01 -2022-12-02
            day;    !=;           static;   2022-12-02;        +2022-12-01 -2022-12-02
            clock;  >;            static;   13:50;             +13:51 -13:50:00 -9:00
            moment; >=;           static;   2022-12-02T13:50;  +2022-12-02T13:50 -2022-12-02T13:49 -2022-12-02T14:00+01:00
            """)
    void aSingleConditionHoldsOnlyForItsAnswers(
            String block, String operation, String type, String value, String trials) throws IOException {
        String operand = type.equals("optional")
                ? "`optionalAnswer`: {`name`: `%s`}".formatted(value)
                : "`answer`: {`type`: `%s`, `%s`: `%s`}".formatted(type, type.equals("static") ? "value" : type, value);
        Survey survey = withConditions("{`name`: `test`, `type`: `single`, `blockName`: `%s`, `operation`: `%s`, %s}"
                        .formatted(block, operation, operand))
                .orElseThrow();
        assertThat(survey.visible(Map.of()))
                .doesNotContain("shown")
                .hasSize(survey.blocks().size() - 1);
        for (String trial : trials.split(" ", -1)) {
            assertThat(survey.visible(Map.of(block, trial.substring(1))).contains("shown"))
                    .as(trial)
                    .isEqualTo(trial.startsWith("+"));
        }
    }

    private static String above(String name, String block) {
        return "{`name`: `%s`, `type`: `single`, `blockName`: `%s`, `operation`: `>`, `answer`: {`type`: `number`, `number`: 3}}"
                .formatted(name, block);
    }

    private static String compound(String name, String operation, String... parts) {
        return "{`name`: `%s`, `type`: `compound`, `operation`: `%s`, `conditions`: [`%s`]}"
                .formatted(name, operation, String.join("`, `", parts));
    }

    @Test
    void compoundConditionsNestInAnyOrder() throws IOException {
        Survey survey = withConditions(String.join(
                        ",",
                        compound("test", "AND", "a", "either"),
                        compound("either", "OR", "b", "c"),
                        above("a", "scale"),
                        above("b", "line"),
                        above("c", "weight")))
                .orElseThrow();
        for (int bits = 0; bits < 8; bits++) {
            Map<String, Integer> answers =
                    Map.of("scale", 3 + bits / 4, "line", 3 + bits / 2 % 2, "weight", 3 + bits % 2);
            assertThat(survey.visible(answers).contains("shown"))
                    .as("%s", answers)
                    .isEqualTo(bits > 4);
        }
    }

    private static String doubling(int levels) {
        return IntStream.rangeClosed(1, levels)
                .mapToObj(i -> compound(i == levels ? "test" : "c" + i, "AND", "c" + (i - 1), "c" + (i - 1)))
                .collect(Collectors.joining(",", above("c0", "line") + ",", ""));
    }

    @Test
    void aSharedConditionRunsOnceAndNestingHasALimit() throws IOException {
        assertThat(withConditions(doubling(256)).orElseThrow().visible(Map.of("line", 4)))
                .contains("shown");
        assertThat(withConditions(doubling(5000)).problems())
                .extracting(Problem::code)
                .containsExactly("too-deep");
        assertThat(RUBRIC.survey("s.json", "[".repeat(100_000)).problems())
                .extracting(Problem::message, Problem::column)
                .containsExactly(tuple("this JSON is nested deeper than the limit of 256 levels", 257));
    }

    @Test
    void hidingCarriesThroughAChainOfAnyLengthAgainstTheOrderOfTheFile() {
        int last = 3000;
        String blocks = IntStream.rangeClosed(0, last)
                .mapToObj(i -> "{`type`: `numberScale`, `name`: `q%d`, `condition`: %s}"
                        .formatted(i, i == last ? "null" : "`c" + i + "`"))
                .collect(Collectors.joining(","));
        String conditions = IntStream.range(0, last)
                .mapToObj(i -> above("c" + i, "q" + (i + 1)))
                .collect(Collectors.joining(","));
        Survey survey = RUBRIC.survey(
                        "s.json",
                        "{`sections`: [{`blocks`: [%s]}], `conditions`: [%s]}"
                                .formatted(blocks, conditions)
                                .replace('`', '"'))
                .orElseThrow();
        Map<String, Integer> answers = new HashMap<>();
        survey.blocks().forEach(block -> answers.put(block, 4));
        assertThat(survey.visible(answers)).hasSize(last + 1);
        answers.put("q" + last, 3);
        assertThat(survey.visible(answers)).containsExactly("q" + last);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1;    1 of 1 (Low)
            2.5;  2.5 (Middle score)
            7;    scores: fine
            12;   12
            """)
    void theFirstTrueCategoryGivesTheResult(double line, String result) throws IOException {
        Survey survey = withScores("""
                {`name`: `score`, `label`: `Sum`, `display`: false, `function`: `score.line`, `result`: [
                  {`condition`: `{{score}} <= 2`, `value`: `{{score}} of {{ score }} (Low)`},
                  {`condition`: `And(score > 0,  score <= 5)`, `value`: `score (Middle score)`},
                  {`condition`: `score.line < 10`, `value`: `scores: fine`}]}""");
        assertThat(shown(survey.score(Map.of("line", line))).get(0).details())
                .containsEntry("result", result)
                .containsEntry("label", "Sum")
                .containsEntry("display", false);
    }

    @Test
    void aScoreReadsEarlierOnesButNeverOneThatFailed() throws IOException {
        Survey survey = withScores("""
                {`name`: `ratio`, `function`: `score.line / score.scale`},
                {`name`: `triple`, `function`: `score.ratio * 3`, `result`: [{`condition`: null, `value`: `{{score}} in all`}]},
                {`name`: `line`, `function`: `concat(score.line, score.scale)`},
                {`name`: `mean`, `function`: `average(score.line, score.weight)`}""");
        assertThat(shown(survey.score(Map.of("line", 1, "scale", 3))))
                .extracting(Outcome::value, outcome -> outcome.details().get("result"))
                .containsExactly(
                        tuple(0.333333333333333, "0.333333333333333"),
                        tuple(1L, "1 in all"),
                        tuple("13", "13"),
                        tuple(0.5, "0.5"));
        List<Outcome> failed = shown(survey.score(Map.of("line", 1)));
        assertThat(failed).extracting(Outcome::action).containsExactly("error", "error", "score", "score");
        assertThat(failed.get(1).message()).startsWith("score.ratio could not be worked out, at s.json:");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        `oneNum`: {`maxNumber`: 9};                                  true
        `maxNumber`: 9, `answers`: [{`maxNumber`: 9}];               true
        `answerSet`: {`answers`: [{}, {}]};                          false
        `blockSettings`: {`fields`: [{}, {}]};                       false
        `feet`: {`maxNumber`: 9}, `inches`: {`maxNumber`: 11};       false
        `layout`: `twoNum`;                                          false
        """)
    void onlyANumberEntryWithOneFieldIsScored(String settings, boolean scored) {
        String json =
                "{`sections`: [{`blocks`: [{`type`: `numberEntry`, `name`: `n`, %s}]}], `scores`: [{`name`: `s`, `label`: `S`, `display`: true, `function`: `score.n`}]}";
        assertThat(RUBRIC.survey("s.json", json.formatted(settings).replace('`', '"'))
                        .problems())
                .extracting(Problem::code)
                .isEqualTo(scored ? List.of() : List.of("not-scorable"));
    }

    @Test
    void aHostMayGiveJavaValues() throws IOException {
        Survey survey = RUBRIC.survey(KINDS).orElseThrow();
        assertThat(shown(survey.score(Map.of(
                        "weight",
                        new BigDecimal("101.5"),
                        "height",
                        List.of(5, 11),
                        "day",
                        LocalDate.of(2024, 1, 15),
                        "clock",
                        LocalTime.NOON,
                        "moment",
                        LocalDateTime.of(2024, 1, 15, 13, 30),
                        "words",
                        "NA"))))
                .singleElement()
                .extracting(outcome -> outcome.details().get("result"))
                .isEqualTo("101.5 (High)");
    }

    @Test
    void aSurveyIsKnownByItsTextThroughPolyglot() throws IOException {
        try (Context context = Context.create("rubric")) {
            Value survey = context.eval("rubric", Files.readString(KINDS));
            assertThat(survey.invokeMember("score", "{\"line\": 4, \"shown\": 2}")
                            .getArrayElement(0)
                            .getMember("value")
                            .asInt())
                    .isEqualTo(6);
        }
    }

    @Test
    void aFileCutOrDamagedAnywhereGivesProblemsAndNoCrash() throws IOException {
        String json = Files.readString(KINDS).strip();
        for (int at = 0; at < json.length(); at += 7) {
            assertThat(RUBRIC.survey("s.json", json.substring(0, at)).problems())
                    .extracting(Problem::code)
                    .containsExactly("json");
            Compilation<Survey> damaged = RUBRIC.survey("s.json", json.substring(0, at) + json.substring(at + 1));
            assertThat(damaged.result().isEmpty())
                    .isEqualTo(damaged.problems().stream().anyMatch(Problem::isError));
        }
    }
}
