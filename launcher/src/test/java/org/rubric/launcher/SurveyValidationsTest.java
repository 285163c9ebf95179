package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rubric.api.Outcome;
import org.rubric.api.Rubric;
import org.rubric.api.Survey;

class SurveyValidationsTest {
    private static final String NOT_MORE = "block.wet.answer <= block.pots.answer";
    private static final String ANSWERS = "subject,pots,wet,can\n1,5,3,tin\n2,2,9,\n3,2,,hose\n4,0,0,tin\n";

    private Folder folder;

    @BeforeEach
    void open(@TempDir Path temp) {
        folder = new Folder(temp);
    }

    /** {@code can} is shown only to someone who has a pot. */
    private Path survey(String name, String function) {
        return folder.write(name, """
                {"label": "Watering", "sections": [{"name": "s1", "blocks": [
                  {"type": "numberEntry", "name": "pots", "validationSettings": [{"name": "v"}]},
                  {"type": "numberEntry", "name": "wet", "validationSettings": [{"name": "v"}]},
                  {"type": "singleChoice", "name": "can", "condition": "any",
                   "answers": [{"name": "tin"}, {"name": "hose"}, {"name": "a==b"}]}]}],
                 "conditions": [{"name": "any", "blockName": "pots", "operation": ">", "answer": {"type": "number", "number": 0}}],
                 "validations": [{"name": "v", "function": "%s"}],
                 "scores": [{"score": "dry", "label": "Dry pots", "display": true, "function": "score.pots - score.wet"}]}
                """.formatted(function));
    }

    private Execution run(String function, String... more) {
        Object[] arguments = new Object[3 + more.length];
        arguments[0] = "run";
        arguments[1] = survey("s.survey.json", function);
        arguments[2] = folder.write("a.csv", ANSWERS);
        System.arraycopy(more, 0, arguments, 3, more.length);
        return Execution.of(arguments);
    }

    private static List<Map<String, Object>> failed(Execution run) {
        return run.records().stream()
                .filter(record -> "validation".equals(record.get("action")))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', emptyValue = "", quoteCharacter = '`', textBlock = """
            block.wet.answer <= block.pots.answer                 ; 2
            block.wet.answer == block.pots.answer                 ; 1 2
            block.wet.answer = block.pots.answer                  ; 1 2
            Not(IsBlank(block.wet.answer))                        ; 3
            block.can.answer == 'tin'                             ; 2 3
            block.can.answer != 'a==b' && block.pots.answer >= 0  ; ``
            """)
    void onlyAFalseValidationGivesAnOutcome(String function, String subjects) {
        Execution run = run(function, "--format", "jsonl");
        assertThat(run.status()).isZero();
        assertThat(String.join(
                        " ",
                        failed(run).stream()
                                .map(record -> String.valueOf(record.get("subject")))
                                .toList()))
                .isEqualTo(subjects);
    }

    @Test
    void everyFormatShowsAFailureAndTheSubmissionIsStillScored() {
        assertThat(failed(run(NOT_MORE, "--format", "jsonl")))
                .extracting("rule", "row", "message")
                .containsExactly(tuple("v", 2L, "The answers do not meet " + NOT_MORE));
        assertThat(run(NOT_MORE, "--format", "csv").out())
                .isEqualTo("subject,row,dry,failed_validations\n1,1,2,\n2,2,-7,v\n3,3,2,\n4,4,0,\n");
        assertThat(run(NOT_MORE).out()).contains("The answers do not meet");
        assertThat(run(NOT_MORE, "--fail-on", "validation").status()).isEqualTo(1);
    }

    @Test
    void aValidationThatCannotBeEvaluatedIsAnError() {
        Execution run = run("block.wet.answer / block.pots.answer <= 9", "--format", "csv");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("error: validation v: ");
        assertThat(run.out()).contains("\n4,4,0,\n");
    }

    @Test
    void anExplanationGivesTheVerdictAndTheAnswers() {
        assertThat(run(NOT_MORE, "--explain", "v").out())
                .contains("failed", "passed, because its function is blank")
                .containsPattern("block.wet.answer +9");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            block.nosuch.answer <= ((         ; never closed
            block.wett.answer <= 3            ; did you mean wet?
            score.wet <= 3                    ; write block.wet.answer
            block.wet.answer + 1              ; a validation must be true or false
            block.can.answer > 1              ; type-mismatch
            $surveyPart.a.[*].answer = 1      ; does not support the parts of a survey
            """)
    void checkRefusesABrokenValidation(String function, String words) {
        Execution check = Execution.of("check", survey("s.survey.json", function));
        assertThat(check.status()).isEqualTo(1);
        assertThat(check.out() + check.err()).contains("rule v").contains(words);
    }

    @Test
    void aTestExpectsAFailureAndCoversBothResults() {
        survey("s.survey.json", NOT_MORE);
        Path test = folder.write("s.test.yaml", """
                test: s.survey.json
                cases:
                  too many:
                    answers: {pots: 2, wet: 9}
                    expect: [{rule: v, action: validation}]
                  enough:
                    answers: {pots: 0, wet: 0}
                    expect_not: [{rule: v}]
                """);
        Execution run = Execution.of("test", test, "--coverage");
        assertThat(run.status()).as(run.toString()).isZero();
        assertThat(run.out()).doesNotContain("never");
    }

    @Test
    void diffComparesValidations() {
        Path old = survey("old.json", NOT_MORE);
        Path answers = folder.write("a.csv", ANSWERS);
        assertThat(Execution.of("diff", old, survey("new.json", NOT_MORE.replace("<=", "<")), answers)
                        .out())
                .contains("block.wet.answer < block.pots.answer", "1 added");
    }

    @Test
    void aCollectionRunsTheValidationsOfItsSurveys() {
        survey("s.survey.json", NOT_MORE);
        Path collection = folder.write("c.yaml", "collection: c\nsurveys: {S: {file: s.survey.json}}");
        Path lines = folder.write("s.jsonl", """
                {"subject": "1", "datetime": "2025-01-01", "answers": {"pots": 1, "wet": 2}}
                {"subject": "1", "datetime": "2025-01-02", "status": "MISSED"}
                """);
        assertThat(failed(Execution.of("run", collection, lines, "--format", "jsonl")))
                .extracting("rule", "survey", "datetime")
                .containsExactly(tuple("v", "S", "2025-01-01T00:00:00Z"));
    }

    @Test
    void aHostGetsFailuresBeforeScores() throws IOException {
        try (Rubric rubric = Rubric.create()) {
            Survey survey = rubric.survey(survey("s.survey.json", NOT_MORE)).orElseThrow();
            assertThat(survey.validations()).containsExactly("v");
            assertThat(survey.score(Map.of("pots", 1, "wet", 2)))
                    .extracting(Outcome::action)
                    .containsExactly("validation", "score");
        }
    }
}
