package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the author of a survey, a collection or a journey may write, and what gets a warning. */
class SurveyAuthoringTest {
    private static final String LABELLED = "\"label\": \"Total\", \"display\": true,";

    private Folder folder;

    @BeforeEach
    void open(@TempDir Path temp) {
        folder = new Folder(temp);
    }

    private Path survey(String keys, String function) {
        return folder.write("s.survey.json", """
                {"sections": [{"blocks": [
                  {"type": "numberScale", "name": "a", "minNumber": 0, "maxNumber": 4},
                  {"type": "numberScale", "name": "b", "minNumber": 0, "maxNumber": 4,
                   "optionalAnswers": [{"name": "none", "score": 0}, {"name": "skip"}]},
                  {"type": "numberScale", "name": "c", "condition": "any"}]}],
                 "conditions": [{"name": "any", "blockName": "a", "operation": ">", "answer": {"type": "number", "number": 0}}],
                 "scores": [{"name": "total", %s "function": "%s"}]}
                """.formatted(keys, function));
    }

    private Path collection(String trigger, String when, String message) {
        survey(LABELLED, "score.a");
        return folder.write("c.yaml", """
                collection: c
                surveys: {S: {file: s.survey.json}}
                variables: {LAST: "$survey.S.[*].[*].[-1]"}
                rules:
                  r:
                    trigger: %s
                    when: '%s'
                    notify: {to: [site], message: '%s'}
                """.formatted(trigger, when, message));
    }

    private Path journey(String signal, String action) {
        return folder.write("j.yaml", """
                %%YAML 1.2
                ---
                journey: j
                start: a
                states:
                  a:
                    go:
                      signal: '%s'
                      do: [%s]
                      to: b
                  b: {}
                """.formatted(signal, action));
    }

    private static String codes(Path file) {
        return Execution.of("check", file, "--format", "jsonl").records().stream()
                .map(record -> String.valueOf(record.get("code")))
                .sorted()
                .distinct()
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', emptyValue = "", quoteCharacter = '`', textBlock = """
            average(NoBlanks(score.a, score.b))  ; skipped-block unsupported-function
            Count(NoBlanks(4 - score.a))         ; skipped-block unsupported-function
            Count(score.a, score.b)              ; skipped-block unsupported-function
            if(IsBlank(score.a), 9, score.a)     ; skipped-block unsupported-function
            if(IsNumber(score.a), score.a, 9)    ; skipped-block unsupported-function
            CountIf('', score.a, score.b)        ; skipped-block unsupported-function
            answered.a + answered.b              ; unsupported-function
            answered.d                           ; unknown-block
            average(score.a, score.b)            ; ``
            """)
    void aScoreThatSeeksASkippedBlockGetsAWarning(String function, String codes) {
        assertThat(codes(survey(LABELLED, function))).isEqualTo(codes);
    }

    @Test
    void aRunWarnsOfASkippedBlockTooAndStillScoresItAsZero() {
        Path survey = survey(LABELLED, "average(NoBlanks(score.a, score.b))");
        Execution run = Execution.of("run", survey, folder.write("a.csv", "subject,a,b\n1,4,\n"), "--format", "csv");
        assertThat(run.out()).endsWith("1,1,2\n");
        assertThat(run.err()).contains("skipped-block", "answered.NAME");
    }

    @Test
    void aScoreWithNoLabelGetsAWarning() {
        assertThat(codes(survey("\"display\": true,", "score.a"))).isEqualTo("vendor-limit");
    }

    @Test
    void aHiddenBlockAndAnOptionalAnswerWithNoScoreAreNotAnswered() {
        Path survey = survey(LABELLED, "answered.a + answered.b + answered.c");
        Path answers = folder.write("a.csv", "subject,a,b,c\n1,1,0,1\n2,1,,1\n3,1,none,1\n4,1,skip,1\n5,0,1,1\n");
        assertThat(Execution.of("run", survey, answers, "--format", "csv").out())
                .isEqualTo("subject,row,total\n1,1,3\n2,2,2\n3,3,3\n4,4,2\n5,5,2\n");
    }

    @Test
    void theHalfRuleProratesAScaleWithAReversedItem() {
        Path example = Folder.CHECKOUT.resolve("examples/fatigue");
        assertThat(Execution.of(
                        "run",
                        example.resolve("fatigue.survey.json"),
                        example.resolve("answers.csv"),
                        "--format",
                        "csv"))
                .isEqualTo(new Execution(0, """
                        subject,row,items,raw,total,failed_validations
                        201,1,4,10,10,
                        202,2,3,7,9.3,sleep_fits
                        203,3,2,5,10,
                        204,4,1,4,,
                        """, ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', emptyValue = "", quoteCharacter = '`', textBlock = """
            $survey.S.[*].[*].[*]   # LAST.Status = "COMPLIANT"                              # m          # ``
            $survey.S.[*].[*].[2]   # LAST.status = "INTENTIONALLY_LEFT_BLANK"               # m          # ``
            $survey.S.[*].[*].[1:2] # LAST.Block.a.Answer > 1                                # m          # vendor-limit
            $survey.S.[*].[*].[1;3] # LAST.block.a.answer > 1                                # m          # vendor-limit
            $survey.S.[*].[*].[*]   # Count(NoBlanks(LAST.block.a.score, LAST.block.b.score)) > 1   # m   # skipped-block
            $survey.S.[*].[*].[*]   # Count(NoBlanks(LAST.block.a.answer, LAST.block.b.answer)) > 1 # m   # ``
            $survey.S.[*].[*].[*]   # Count(NoBlanks($survey.S.[*].[*].[*].block.a.score)) > 1      # m   # ``
            $survey.S.[*].[*].[*]   # LAST.block.a.answer > 1                       # {LAST.status}       # single-braces
            $survey.S.[*].[*].[*]   # LAST.block.a.answer > 1                       # {{LAST.status}} {x} # ``
            """)
    void collections(String trigger, String when, String message, String codes) {
        assertThat(codes(collection(trigger, when, message))).isEqualTo(codes);
    }

    @Test
    void aPartOfASurveyGetsOneMessage() {
        Path collection = collection("$surveyPart.S.p1.[*].[*].[*]", "LAST.block.a.answer > 1", "m");
        assertThat(Execution.of("check", collection, "--format", "jsonl").records())
                .extracting("code")
                .containsExactly("not-supported");
    }

    @Test
    void aSurveyLeftBlankIsNotScored() {
        Path collection = collection("$survey.S.[*].[*].[*]", "LAST.status != \"MISSED\"", "{{LAST.status}}");
        Path lines = folder.write("s.jsonl", """
                {"subject": "1", "status": "Intentionally Left Blank", "datetime": "2025-01-02T10:00Z"}
                {"subject": "1", "status": "INTENTIONALLY_LEFT_BLANK", "datetime": "2025-01-03T10:00Z"}
                """);
        assertThat(Execution.of("run", collection, lines, "--format", "jsonl").records())
                .extracting("action", "message")
                .containsExactly(
                        tuple("notify", "INTENTIONALLY_LEFT_BLANK"), tuple("notify", "INTENTIONALLY_LEFT_BLANK"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', emptyValue = "", quoteCharacter = '`', textBlock = """
            send_message: "Hi {recipientFirstName}, this is {appName}" ; ``
            send_message: "{participantLastName} {recipientDynamicLink} {recipientId}" ; ``
            send_message: "Hi {recipientFristName}"                    ; placeholder
            send_message: "Hi {{recipientFirstName}}"                  ; placeholder
            send_message: "Hi {{extras.NAME}}"                         ; placeholder
            send_message: "Hi {extras.NAME}"                           ; placeholder
            add_task: "Call {recipientFirstName}"                      ; placeholder
            """)
    void onlyAutofillsAreFilledInAJourney(String action, String codes) {
        assertThat(codes(journey("code == \"PARTICIPANT_CREATED\"", action))).isEqualTo(codes);
    }

    @Test
    void anExtraMayHoldAnObject() {
        Path events = folder.write("e.jsonl", """
                {"subject": "1", "datetime": "2025-01-01T09:00", "code": "PARTICIPANT_CREATED", "extras": {"PREFS": {"At": ["six", 7]}}}
                """);
        for (String test : List.of("", " && extras.PREFS == \"{\\\"at\\\":[\\\"six\\\",7]}\"")) {
            assertThat(Execution.of(
                                    "run",
                                    journey("code == \"PARTICIPANT_CREATED\"" + test, ""),
                                    events,
                                    "--format",
                                    "jsonl")
                            .records())
                    .extracting("action", "value")
                    .containsExactly(tuple("move", "b"));
        }
    }
}
