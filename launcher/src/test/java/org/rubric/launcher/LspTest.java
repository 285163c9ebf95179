package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.rubric.launcher.Editor.CURSOR;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What an editor gets from the language server. */
@Timeout(300)
class LspTest {
    private static final String DESIGN = """
            # Größe 😀
            study: S
            schedule:
              Main:
                events:
                  Day1: {forms: [DM, AE]}
                  Day8: {forms: [AE]}
            codelists:
              sex: {F: Female 😀, M: Male}
            forms:
              DM:
                groups:
                  DM:
                    items:
                      AGE: {type: number, label: Âge 😀}
                      SEX: {type: codelist, codelist: sex}
              AE:
                repeating: true
                groups:
                  AE:
                    items:
                      TERM: {type: text}
            rules:
            """;

    private static final String QUERY = "query: {target: \"@Form.DM.AGE\", message: Look.}";

    /** Each way to write a value, with text before it whose bytes, UTF-16 units and characters all differ in number. */
    static final List<String> STYLES = List.of(
            "when: Length(\"é😀\") > 1 && %s",
            "when: 'Length(\"é''😀\") > 1 && %s'",
            "when: \"Length(\\\"\\u00e9😀\\\") > 1 && %s\"",
            "when: |\n      /* 😀 */\n      Length(\"é😀\") > 1 && %s",
            "when: >-\n      Length(\"é😀\") > 1\n      && %s",
            "when: Length(\"é😀\") > 1\n      && %s");

    private Path folder;
    private Editor editor;

    @BeforeEach
    void start(@TempDir Path temp) throws IOException {
        folder = Files.createDirectory(temp.resolve("my study"));
        editor = new Editor(folder);
        editor.initialize("{}");
    }

    @AfterEach
    void end() throws IOException {
        editor.close();
    }

    private static String study(String lines) {
        return DESIGN + "  r:\n    form: DM\n    " + lines + "\n    " + QUERY + "\n";
    }

    private Editor rule(String lines) {
        return editor.type("study.yaml", study(lines));
    }

    private Editor when(String formula) {
        return rule("when: |\n      " + formula.replace("\n", "\n      "));
    }

    private static String example(String name) {
        try {
            return Files.readString(Folder.CHECKOUT.resolve("examples").resolve(name));
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    private Editor example(String name, String old, String replacement) {
        assertThat(example(name)).contains(old);
        return editor.type(name, example(name).replace(old, replacement));
    }

    @ParameterizedTest
    @FieldSource("STYLES")
    void placesAreRightInEveryStyleAndWithEveryLineEnd(String style) {
        for (String end : List.of("\n", "\r\n", "\r")) {
            String text = study(style).replace("\n", end);
            String right = text.replace("%s", "@Form.DM.AGE > 1");

            editor.type("study.yaml", text.replace("%s", "@Form.DM.AEG > 1"));
            assertThat(editor.problems()).containsExactly("unknown-item AEG");
            assertThat(editor.fixes()).containsExactly(entry("Change to AGE", right));
            assertThat(editor.replace("AEG", "AGE").problems()).isEmpty();

            assertThat(editor.type("study.yaml", text.replace("%s", "@Form.DM.A‸ > 1"))
                            .accept("AGE"))
                    .isEqualTo(right);
            assertThat(editor.type("study.yaml", text.replace("%s", "@Form.DM.‸"))
                            .proposals())
                    .startsWith("AGE", "SEX");
            assertThat(editor.type("study.yaml", text.replace("%s", "@Form.DM.A‸GE > 1"))
                            .hover())
                    .isEqualTo("AGE: number\n\nÂge 😀");
            assertThat(editor.definition()).endsWith("«AGE»");
        }
    }

    @Test
    void aByteOrderMarkCountsAsACharacter() {
        assertThat(editor.type("study.yaml", "\uFEFF" + study("when: Abs(@Form.DM.AEG) > 1"))
                        .problems())
                .containsExactly("unknown-item AEG");
        assertThat(editor.type("a.formula", "\uFEFFAbz(1)").problems()).containsExactly("unknown-function Abz");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "hypertension/study.yaml",
                "hypertension/study.test.yaml",
                "headache/collection.yaml",
                "headache/headache.survey.json",
                "coaching/journey.yaml",
                "clearance/clearance.formula"
            })
    void answersAnywhereInAFileThatIsCutOrGarbled(String name) {
        for (String other :
                List.of("hypertension/study.yaml", "headache/headache.survey.json", "headache/mood.survey.json")) {
            new Folder(folder).write(other, example(other));
        }
        String text = example(name);
        assertThat(editor.type(name, text).problems()).isEmpty();
        List<String> slips = List.of(
                "",
                "",
                "",
                ".",
                "@",
                "$",
                "\"",
                "'",
                "(",
                "[",
                "{{",
                "\\",
                "/*",
                "#define ",
                ": ",
                "\r\n",
                "😀",
                "\t",
                "*x",
                "&x ");
        Random random = new Random(1);
        for (int i = 0; i < Integer.getInteger("rubric.tries", 60); i++) {
            int at = random.nextInt(text.length());
            int resume = List.of(at, text.indexOf('\n', at), text.length()).get(random.nextInt(3));
            editor.type(
                    name,
                    text.substring(0, at) + slips.get(random.nextInt(slips.size())) + CURSOR + text.substring(resume));
            List.of("completion", "hover", "signatureHelp", "definition").forEach(editor::ask);
            editor.fixes();
            assertThat(editor.problems()).as(editor.text()).noneMatch(problem -> problem.startsWith("internal"));
        }
    }

    @Nested
    class Problems {
        @Test
        void followEachEditAndGoWithTheFile() {
            when("@Form.DM.AEG > 1");
            JsonObject first = editor.published("study.yaml");
            JsonObject problem = Editor.objects(first.get("diagnostics")).get(0);
            assertThat(Editor.string(problem, "message")).endsWith("has no item AEG; did you mean AGE?");
            assertThat(problem.get("severity").getAsInt()).isOne();

            editor.replace("AEG > 1", "AGE >").replace("AGE >", "AGE > Abz(2)");
            assertThat(editor.problems()).containsExactly("unknown-function Abz");
            assertThat(editor.published("study.yaml").get("version").getAsInt())
                    .isGreaterThan(first.get("version").getAsInt());

            editor.shut("study.yaml");
            assertThat(editor.diagnostics(editor.uri("study.yaml"))).isEmpty();
        }

        @ParameterizedTest
        @CsvSource(delimiter = '|', textBlock = """
                a.formula   | Concat("😀", Abz(1))                 | unknown-function Abz
                a.signal    | value == "😀" && cod == "X"          | unknown-field cod
                a.condition | tags.A == "😀" && tag.B == "true"    | unknown-field tag
                """)
        void areFoundInScripts(String name, String text, String problem) {
            assertThat(editor.type(name, text).problems()).containsExactly(problem);
        }

        @Test
        void areFoundInAStudyThatBeginsWithAnotherKey() {
            String text = study("when: Abz(1) > 1").replace("study: S\n", "") + "study: S\n";
            assertThat(editor.type("study.yaml", text).problems()).containsExactly("unknown-function Abz");
        }

        @Test
        void areNotSoughtInOtherProgramsFiles() {
            editor.type("compose.yaml", "test: make\nservices: [").type("package.json", "{\"name\": ");
            assertThat(editor.published("compose.yaml")).isNull();
            assertThat(editor.published("package.json")).isNull();
            assertThat(editor.proposals()).isEmpty();
        }

        @Test
        void ofTestsFollowTheRulesAsTheyAreTyped() {
            editor.type(
                    "study.test.yaml",
                    "test: study.yaml\ncases:\n  😀: {data: {$Main.Day1.DM.DM.AGE: 3}, expect: [r]}\n");
            assertThat(editor.problems()).containsExactly("unusable-rules study.yaml");
            String tests = editor.uri("study.test.yaml");

            when("@Form.DM.AGE > 1");
            assertThat(editor.diagnostics(tests)).isEmpty();
            editor.replace("  r:", "  renamed:");
            assertThat(editor.diagnostics(tests)).singleElement().asString().contains("the study runs no rule r");
        }

        @Test
        void ofACollectionFollowItsSurveysOnDiskAndInTheEditor() {
            String collection = editor.uri("headache/collection.yaml");
            new Folder(folder).write("headache/headache.survey.json", example("headache/headache.survey.json"));
            editor.type("headache/collection.yaml", example("headache/collection.yaml"));
            assertThat(editor.problems()).singleElement().asString().endsWith("mood.survey.json");

            new Folder(folder).write("headache/mood.survey.json", example("headache/mood.survey.json"));
            editor.tell(
                    "workspace/didChangeWatchedFiles",
                    Map.of("changes", List.of(Map.of("uri", editor.uri("headache/mood.survey.json"), "type", 1))));
            assertThat(editor.problems()).isEmpty();

            example("headache/headache.survey.json", "burden", "load");
            assertThat(editor.diagnostics(collection))
                    .singleElement()
                    .asString()
                    .contains("burden");
            example("headache/headache.survey.json", "score.pain +", "score.pian +");
            assertThat(editor.problems()).singleElement().asString().endsWith("pian");
            editor.shut("headache/headache.survey.json");
            assertThat(editor.diagnostics(collection)).isEmpty();
            assertThat(editor.diagnostics(editor.uri("headache/headache.survey.json")))
                    .isEmpty();
        }
    }

    @Nested
    class Completion {
        @ParameterizedTest
        @CsvSource(delimiter = '|', textBlock = """
                ‸                                    | @Form $Main @Casebook IsBlank | AGE
                $Main.‸                              | Day1 Day8                     | DM
                $Main.Day8.‸                         | AE event_date__v              | DM
                $Main.Day1.AE[*].‸                   | AE count__v                   | TERM
                $Main.Day1.AE[*].AE.‸                | TERM                          | AGE
                If(@Form.DM.AGE > 1, Abs(@Form.‸     | DM                            | Abs
                @Event.‸ > 1 &&                      | DM AE                         | Day1
                @Form.DM.AGE.‸                       | value__v                      | AGE
                @Form.DM.SEX = "‸                    | F M                           | Abs
                @Form.DM.SEX != ‸                    | "F" "M"                       | F
                "‸" = @Form.DM.SEX                   | F M                           | Abs
                Case(@Form.DM.SEX, "F", 1, "‸        | F M                           | Abs
                1 + Ro‸                              | Round                         | AGE
                """)
        void proposesWhatCanComeNext(String formula, String wanted, String unwanted) {
            assertThat(when(formula).proposals()).contains(wanted.split(" ")).doesNotContain(unwanted);
        }

        @ParameterizedTest
        @ValueSource(strings = {"/* @Form.‸ */ true", "Length(\"@Form.‸\")", "@Form.Nothing.‸", "1.‸"})
        void proposesNothingWhereNothingFits(String formula) {
            assertThat(when(formula).proposals()).isEmpty();
        }

        @ParameterizedTest
        @ValueSource(
                strings = {
                    "when: @Form.DM.‸",
                    "when: \"@Form.DM.‸",
                    "when: '@Form.DM.‸",
                    "when: Not(IsBlank(@Form.DM.‸",
                    "derive: \"@Form.DM.‸\"",
                    "query: {target: @Form.DM.‸",
                    "query: {target: \"@Form.DM.‸",
                    "query: {target: \"@Form.DM.AGE\", message: \"😀 {{@Form.DM.‸",
                    "when: |\n      #define dm @Form.DM\n      dm.‸",
                    "when: |\n      #define dm @Form.DM\n      true\n    query: {target: dm.‸}"
                })
        void worksInARuleThatIsHalfWritten(String lines) {
            String half = DESIGN + "  r:\n    form: DM\n    " + lines;
            assertThat(editor.type("study.yaml", half).proposals()).contains("AGE", "SEX");
            assertThat(editor.type("study.yaml", half + "\n  next:\n    when: \"true\"\n    " + QUERY + "\n")
                            .proposals())
                    .contains("AGE", "SEX");
        }

        @Test
        void spellsACodeAsItsQuotesNeed() {
            assertThat(rule("when: \"@Form.DM.SEX = ‸\"").accept("\"F\""))
                    .isEqualTo(study("when: \"@Form.DM.SEX = \\\"F\\\"\""));
        }

        @Test
        void proposesTheNamesThatAKeyTakes() {
            assertThat(editor.type("study.yaml", DESIGN + "  r:\n    form: ‸\n").proposals())
                    .containsExactly("DM", "AE");
            assertThat(example("coaching/journey.yaml", "to: done", "to: ‸").proposals())
                    .containsExactly("waiting", "measuring", "done");
        }

        @Test
        void knowsASurveysValidationsAndAnsweredBlocks() {
            String name = "fatigue/fatigue.survey.json";
            assertThat(example(name, "block.in_bed.answer", "block.‸").proposals())
                    .contains("in_bed", "asleep");
            assertThat(example(name, "block.in_bed.answer", "block.in_bed.‸").proposals())
                    .containsExactly("answer");
            assertThat(example(name, "answered.weak", "answered.‸").proposals()).contains("weak");
            assertThat(example(name, "[ { \"name\": \"sleep_fits", "[ { \"name\": \"‸")
                            .proposals())
                    .containsExactly("sleep_fits");
        }

        @Test
        void knowsASurveysScoresAndConditions() {
            String name = "headache/headache.survey.json";
            assertThat(example(name, "score.symptoms + score.activity\",", "score.‸")
                            .proposals())
                    .containsExactly("pain", "symptoms", "activity");
            assertThat(example(name, "score.burden / 18", "score.‸").proposals())
                    .contains("burden")
                    .doesNotContain("percent");
            assertThat(example(name, "\"condition\": \"had_pain", "\"condition\": \"‸")
                            .proposals())
                    .contains("had_pain", "sick");
            assertThat(example(name, "\"name\": \"nausea\" }", "\"name\": \"‸\" }")
                            .proposals())
                    .containsExactly("nausea", "light", "sound");
        }

        @Test
        void knowsACollectionsPaths() {
            String name = "headache/collection.yaml";
            new Folder(folder).write("headache/headache.survey.json", example("headache/headache.survey.json"));
            assertThat(example(name, "MOOD < 20", "$survey.‸").proposals()).containsExactly("Diary", "Mood");
            assertThat(example(name, "MOOD < 20", "$survey.Diary.‸").proposals())
                    .containsExactly("[*]", "evening");
            assertThat(example(name, "MOOD < 20", "$survey.Diary.[*].[*].[-1].block.‸")
                            .proposals())
                    .containsExactly("pain", "symptoms", "activity");
            assertThat(example(name, "MOOD < 20", "$survey.Diary.[*].[*].[-1].block.activity.answer = \"‸")
                            .proposals())
                    .containsExactly("yes", "partly", "no");
            assertThat(example(name, "MOOD < 20", "PA‸").proposals()).contains("PAIN", "PAIN_BEFORE");
        }

        @Test
        void knowsSignals() {
            assertThat(editor.type("a.signal", "code == \"‸").proposals()).contains("PARTICIPANT_SIGNED_UP");
            assertThat(editor.type("a.signal", "‸").proposals())
                    .contains("code", "tags", "splitat")
                    .doesNotContain("IsBlank");
            assertThat(example("coaching/journey.yaml", "tags.CALLED == \"false\"", "tags.‸")
                            .proposals())
                    .containsExactly("CALLED");
        }

        @Test
        void knowsTheRulesAndCasesOfATest() {
            when("@Form.DM.AGE > 1");
            String start = "test: study.yaml\ncases:\n  first: {expect: [r]}\n  second:\n    ";
            assertThat(editor.type("a.test.yaml", start + "expect_not: [‸").proposals())
                    .containsExactly("r");
            assertThat(editor.type("a.test.yaml", start + "expect: [{rule: ‸}]").proposals())
                    .containsExactly("r");
            assertThat(editor.type("a.test.yaml", start + "like: ‸").proposals())
                    .containsExactly("first");
        }
    }

    @Nested
    class Meanings {
        @Test
        void hoverGivesATypeAndALabelOrAFunctionsHelp() {
            assertThat(when("@Form.DM.S‸EX =").hover()).isEqualTo("SEX: codelist sex (F, M)");
            assertThat(when("@Form.DM.SEX = \"‸F\"").hover()).isEqualTo("F: code of sex\n\nFemale 😀");
            assertThat(when("#define age @Form.DM.AGE\na‸ge > 1").hover())
                    .isEqualTo("age: @Form.DM.AGE: number\n\nÂge 😀");
            assertThat(when("A‸bs(").hover()).startsWith("Abs(number)\n\n");
            assertThat(when("1‸2 > 1").hover()).isNull();
            assertThat(example("headache/headache.survey.json", "score.pain +", "score.pa‸in +")
                            .hover())
                    .isEqualTo("pain: numberScale block\n\nHow bad was your worst headache?");
        }

        @ParameterizedTest
        @CsvSource(delimiter = '|', textBlock = """
                a.formula | Round(‸                      | Round   | 0
                a.formula | Round(Max(1, 2), ‸           | Round   | 1
                a.formula | If(a = "😀,(", (1 + ‸        | If      | 1
                a.formula | If(a, Abs(‸), 2)             | Abs     | 0
                a.signal  | splitat(values.A, ‸          | splitat | 1
                """)
        void signatureHelpFollowsTheArguments(String name, String text, String function, int active) {
            JsonObject help = editor.type(name, text).ask("signatureHelp").getAsJsonObject();
            assertThat(Editor.string(Editor.objects(help.get("signatures")).get(0), "label"))
                    .startsWith(function + "(");
            assertThat(help.get("activeParameter").getAsInt()).isEqualTo(active);
        }

        @Test
        void signatureHelpIsOnlyInsideACall() {
            assertThat(rule("when: \"Round(@Form.DM.AGE, ‸")
                            .ask("signatureHelp")
                            .toString())
                    .contains("Round(");
            assertThat(when("Abs(1) ‸").ask("signatureHelp").isJsonNull()).isTrue();
        }

        @Test
        void definitionsAreWhereTheNamesAreDeclared() {
            assertThat(when("$Main.Da‸y8.AE").definition()).isEqualTo("«Day8»");
            assertThat(when("@Form.DM.SEX = \"M‸\"").definition()).isEqualTo("sex: {F: Female 😀, «M»");
            assertThat(when("#define age @Form.DM.AGE\nage‸ >").definition()).isEqualTo("#define «age»");
            assertThat(example("coaching/journey.yaml", "to: done", "to: do‸ne").definition())
                    .isEqualTo("«done»");
            assertThat(when("Ab‸s(1)").ask("definition").getAsJsonArray()).isEmpty();
        }

        @Test
        void aDefinitionMayBeInAnotherFile() {
            editor.type("headache/headache.survey.json", example("headache/headache.survey.json"));
            assertThat(example("headache/collection.yaml", "[-2].block.pain", "[-2].block.pa‸in")
                            .definition())
                    .endsWith("\"name\": \"«pain»");
        }
    }

    @Nested
    class Repairs {
        @ParameterizedTest
        @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                when: Abz(@Form.DM.AGE) > 1                  | when: Abs(@Form.DM.AGE) > 1
                when: Abs(@Form.AGE) > 1                     | when: Abs(@Form.DM.AGE) > 1
                when: @Form.DM.AGE > 1                       | when: "@Form.DM.AGE > 1"
                when: @Form.DM.AGE > Length("F")             | when: '@Form.DM.AGE > Length("F")'
                when: AGE > 1                                | when: "@Form.DM.AGE > 1"
                wehn: Abs(@Form.DM.AGE) > 1                  | when: Abs(@Form.DM.AGE) > 1
                """)
        void mendARule(String wrong, String right) {
            assertThat(rule(wrong).fixes().values()).containsExactly(study(right));
            assertThat(rule(right).problems()).isEmpty();
        }

        @ParameterizedTest
        @FieldSource("org.rubric.launcher.LspTest#STYLES")
        void mendAWarningInEveryStyle(String style) {
            String mixed = "@Form.DM.AGE > 1 || @Form.DM.AGE < 0";
            rule(style.replace("%s", mixed));
            JsonObject warning = editor.diagnostics(editor.uri("study.yaml")).get(0);
            assertThat(warning.get("severity").getAsInt()).isEqualTo(2);
            assertThat(editor.fixes().values())
                    .containsExactly(
                            study(style.replace("Length", "(Length").replace("%s", mixed.replace(" ||", ") ||"))));
        }

        @ParameterizedTest
        @ValueSource(strings = {"\"%s\"", "|\n      %s", ">-\n      %s\n"})
        void mendAWarningAtTheEndOfARule(String style) {
            String mixed = "@Form.DM.AGE < 0 || @Form.DM.AGE > 1 && @Form.DM.AGE < 9";
            assertThat(rule("when: " + style.replace("%s", mixed)).fixes().values())
                    .containsExactly(study("when: " + style.replace("%s", mixed.replace("|| ", "|| (") + ")")));
        }

        @ParameterizedTest
        @ValueSource(
                strings = {
                    "when: @Form.DM.AGE > Length(\"Visit #1\")",
                    "when: @Form.DM.AGE > Length(\"a # b\")",
                    "query: {message: @Form.DM.AGE is high, please check}"
                })
        void quoteNoValueThatYamlCutsShort(String wrong) {
            assertThat(rule(wrong).fixes()).isEmpty();
        }

        @Test
        void aRangeTakesInTheWholeOfAnEscape() {
            rule("when: \"@Form.DM.SEX = \\\"Male\\\"\"");
            JsonObject range =
                    editor.diagnostics(editor.uri("study.yaml")).get(0).getAsJsonObject("range");
            assertThat(range.getAsJsonObject("end").get("character").getAsInt()
                            - range.getAsJsonObject("start").get("character").getAsInt())
                    .isEqualTo("\\\"Male\\\"".length());
        }

        @Test
        void mendALabelAndAnUnusedDefine() {
            assertThat(rule("when: \"@Form.DM.SEX = \\\"Male\\\"\"").fixes().values())
                    .containsExactly(study("when: \"@Form.DM.SEX = \\\"M\\\"\""));
            String mended = when("#define unused @Form.DM.SEX\n@Form.DM.AGE > 1")
                    .fixes()
                    .get("Remove the #define");
            assertThat(mended).doesNotContain("#define");
            assertThat(editor.type("study.yaml", mended).problems()).isEmpty();
        }

        @Test
        void mendASurveyAndAJourney() {
            String survey = "headache/headache.survey.json";
            assertThat(example(survey, "score.pain +", "score.pian +").fixes().values())
                    .containsExactly(example(survey));
            String journey = "coaching/journey.yaml";
            assertThat(example(journey, "to: done", "to: doen").fixes().values())
                    .containsExactly(example(journey));
        }

        @Test
        void mendATest() {
            editor.type("hypertension/study.yaml", example("hypertension/study.yaml"));
            String name = "hypertension/study.test.yaml";
            assertThat(example(name, "DM.DM.CONSENT:", "DM.DM.CONSNET:").fixes().values())
                    .containsExactly(example(name));
            assertThat(example(name, "[range, required]", "[range, requried]")
                            .fixes()
                            .values())
                    .containsExactly(example(name));
        }

        @Test
        void areOfferedOnlyOnTheirOwnLines() {
            assertThat(when("Abz(1) > 1").fixes()).hasSize(1);
            assertThat(editor.actions(0, 0)).isEmpty();
        }
    }
}
