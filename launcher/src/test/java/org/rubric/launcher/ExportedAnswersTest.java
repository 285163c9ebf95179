package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Answers, submissions and events in the layouts that other systems export. */
class ExportedAnswersTest {
    private static final Path SAMPLES = Folder.RESOURCES.resolve("answers");
    private static final Path HEADACHE = Folder.CHECKOUT.resolve("examples/headache");
    private static final Path JOURNEY = Folder.CHECKOUT.resolve("examples/coaching/journey.yaml");
    private static final Path SHARED = Folder.CHECKOUT.resolveSibling("shared");

    /** Each block and each answer of the multiple choice adds another digit or bit to the total. */
    private static final String SURVEY = """
            {"name": "Mobility", "sections": [{"blocks": [
              {"type": "singleChoice", "name": "Q1_1", "heading": "<b>Can you walk?</b>", "answers": [
                {"name": "1", "answer": "Not at all", "score": 100}, {"name": "2", "answer": "With ease", "score": 200}]},
              {"type": "numberEntry", "name": "falls", "heading": "2. How many falls?"},
              {"type": "multipleChoice", "name": "aids", "heading": "Which aids?", "answers": [
                {"name": "1", "answer": "Stick", "score": 10}, {"name": "-1", "answer": "No", "score": 20}]}]}],
             "scores": [{"name": "total", "label": "Total", "display": true, "function": "score.Q1_1 + score.falls + score.aids"}]}
            """;

    private static final String QS = """
            USUBJID,QSCAT,QSTESTCD,QSORRES,QSSTRESC,QSSTAT,VISIT,QSDTC
            A,MOBILITY,Q1_1,WITH EASE,1,,V1,2025-01-01
            A,MOBILITY,Q1_1,Barely,1,,V2,2025-02-01
            B,MOBILITY,QSALL,,,NOT DONE,V1,2025-01-05
            A,SLEEP,FALLS,9,9,,V1,2025-01-01
            A,MOBILITY,FALLS,3,3,,V1,2025-01-01
            A,MOBILITY,FALLS,,,NOT DONE,V2,2025-02-01
            A,MOBILITY,AIDS,Stick,1,,V1,2025-01-01
            A,MOBILITY,AIDS,No,-1,,V1,2025-01-01
            A,MOBILITY,TOTAL,233,233,,V1,2025-01-02
            """;

    private Folder folder;

    @BeforeEach
    void open(@TempDir Path temp) {
        folder = new Folder(temp);
    }

    private static Execution run(Path rules, Path data, String... options) {
        return Execution.of(Stream.concat(Stream.of("run", rules, data, "--format", "jsonl"), Stream.of(options))
                .toArray());
    }

    private Execution run(String name, String data, String... options) {
        return run(folder.write("s.survey.json", SURVEY), folder.write(name, data), options);
    }

    private static List<Map<String, Object>> only(String action, Execution run) {
        return run.records().stream()
                .filter(record -> action.equals(record.get("action")))
                .toList();
    }

    /** As {@code A=1 B=2}. */
    private static String scores(Execution run) {
        assertThat(run.status()).as(run.toString()).isZero();
        return only("score", run).stream()
                .map(score -> score.get("subject") + "=" + score.get("value"))
                .collect(Collectors.joining(" "));
    }

    private static String refusal(Execution run) {
        assertThat(run.status()).as(run.toString()).isEqualTo(2);
        return run.err();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            survey-headings         ; survey.json   ; answers.csv     ; 1=5
            checkbox-columns        ; survey.json   ; answers.csv     ; 1=3 2=2
            multi-select-separators ; survey.json   ; answers.csv     ; 1=3 2=6 3=6
            long-answers            ; s.survey.json ; survey_data.csv ; 101=7
            """)
    void eachSampleGivesItsScores(String sample, String survey, String data, String scores) {
        Path files = SAMPLES.resolve(sample);
        assertThat(scores(run(files.resolve(survey), files.resolve(data)))).isEqualTo(scores);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            subject,q1.1,Falls,AIDS/A,2,3,Stick
            subject,Can you walk,How many falls?,3) Which aids?/A,with ease,3,1
            subject,Q1_1,Q11,Can you walk?,falls,aids/A,2,1,1,3,1
            subject,Q1_1,falls,aids___1,aids____1/A,2,3,1,0
            subject,Q1_1,falls,Which aids? (choice=Stick),Which aids? (choice=No)/A,2,3,Checked,Unchecked
            subject,Q1_1,falls,Which aids? [Stick],Which aids? [No]/A,2,3,Yes,No
            subject,Q1_1,falls,aids_Stick,aids_No/A,2,3,1.0,
            subject,Can you walk?,How many falls?,Which aids?,/,Response,Response,Stick,No/A,2,3,Stick,
            """)
    void aColumnIsFoundByNameHeadingOrAnswer(String table) {
        assertThat(scores(run("a.csv", table.replace('/', '\n')))).isEqualTo("A=213");
    }

    @Test
    void underTwoRowsOfHeadingsTheWordNoTicksTheAnswerNo() {
        assertThat(scores(run("a.csv", "subject,Q1_1,falls,Which aids?,\n,,,Stick,No\nA,1,0,,No\n")))
                .isEqualTo("A=120");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            subject,Q11,falls,aids/A,1,1,1            # has no column for Q1_1
            subject,Q1_1,falls,aids___1/A,1,1,1       # has no column for aids[-1]
            subject,Q1.1,Q1-1,falls,aids/A,1,2,1,1    # has 2 columns headed Q1.1 or Q1-1
            USUBJID,QSTESTCD,ANSWER/A,falls,1         # head the column that holds the answers QSORRES
            USUBJID,QSTESTCD,QSORRES/A,falls,1/,aids,1             # row 3 has no subject
            USUBJID,QSCAT,QSTESTCD,QSORRES/A,Sleep,falls,1         # has no answers to Mobility
            USUBJID,QSCAT,QSTESTCD,QSORRES/A,Mobility,WALK,1       # has no row for Q1_1, falls, aids
            USUBJID,QSCAT,QSTESTCD,QSORRES/A,X,Q1_1,1/A,X,falls,1/A,X,aids,1/A,Y,Q1_1,1/A,Y,falls,1/A,Y,aids,1 # do not settle
            """)
    void aTableThatCouldGiveAWrongScoreIsRefused(String table, String words) {
        assertThat(refusal(run("a.csv", table.replace('/', '\n')))).contains(words);
    }

    @Test
    void aCellThatIsNoTickOrSplitsInTwoWaysIsADataError() {
        assertThat(only("data_error", run("a.csv", "subject,Q1_1,falls,aids___1,aids____1\nA,1,1,2,0\n")))
                .extracting("column")
                .containsExactly("aids___1");
        Path survey = folder.write("two.json", """
                {"sections": [{"blocks": [{"type": "multipleChoice", "name": "q", "answers": [
                  {"name": "a", "answer": "Hot"}, {"name": "b", "answer": "Cold"}, {"name": "c", "answer": "Hot, Cold"}]}]}]}""");
        assertThat(only(
                        "data_error",
                        run(survey, folder.write("q.csv", "subject,q\nA,\"Hot, Cold, a\"\nB,\"Hot, Cold;a\"\n"))))
                .extracting("subject")
                .containsExactly("A");
    }

    @Test
    void declaredCodesAreNotAnsweredInEveryLayout() {
        String[] missing = {"--missing", "9", "--missing", "falls=-99"};
        assertThat(scores(run("a.csv", "subject,Q1_1,How many falls?,aids\n9,9,-99,1\n", missing)))
                .isEqualTo("9=10");
        assertThat(scores(run("qs.csv", "USUBJID,QSTESTCD,QSORRES\n9,Q1_1,9\n9,falls,-99\n9,aids,1\n", missing)))
                .isEqualTo("9=10");
        assertThat(scores(run(
                        "a.jsonl",
                        "{\"subject\": 9, \"answers\": {\"Q1_1\": 9, \"falls\": -99, \"aids\": 1}}",
                        missing)))
                .isEqualTo("9=10");
    }

    @ParameterizedTest
    @CsvSource({"QS", "FT", "RS"})
    void rowsOfAnswersAreGatheredIntoSubmissions(String domain) {
        Execution run = run("qs.csv", QS.replace("QS", domain));
        assertThat(only("score", run))
                .extracting("subject", "value", "datetime")
                .containsExactly(tuple("A", 233L, "2025-01-01T00:00:00Z"), tuple("A", 100L, "2025-02-01T00:00:00Z"));
        assertThat(run.err()).contains("other surveys of qs.csv: \"SLEEP\"", "has their name: TOTAL");
    }

    @Test
    void twoAnswersToOneQuestionAreADataErrorAtTheSecond() {
        assertThat(only("data_error", run("qs.csv", QS + "A,MOBILITY,FALLS,4,4,,V1,2025-01-01\n")))
                .extracting("line", "column")
                .containsExactly(tuple(11L, "QSORRES"));
    }

    @Test
    void aSubmissionThatAMistypedDateSplitsGetsNotes() {
        assertThat(run("qs.csv", QS.replace("3,3,,V1,2025-01-01", "3,3,,V1,2025-01"))
                        .err())
                .contains(
                        "3 submissions in qs.csv had no row for some block",
                        "1 submission had a date that is incomplete");
    }

    @Test
    void aSurveyOfAnotherNameIsTakenOnlyIfItHasLittleButTheBlocks() {
        Execution run = run("qs.csv", QS.replace("MOBILITY", "MOB V2"));
        assertThat(scores(run)).isEqualTo("A=233 A=100");
        assertThat(run.err()).contains("took QSCAT \"MOB V2\" of qs.csv for Mobility");
        String longer = QS + "A,MOBILITY,X,1,,,V1,\nA,MOBILITY,Y,1,,,V1,\nA,MOBILITY,Z,1,,,V1,\n";
        assertThat(refusal(run("qs.csv", longer.replace("MOBILITY", "OTHER"))))
                .contains("Its surveys are OTHER, SLEEP");
    }

    @Test
    void theVendorsIdTellsSubmissionsOfOneVisitApart() {
        assertThat(scores(run("export.csv", """
                USUBJID,VISITNAM,QSCATID,QSCAT,QSTESTCD,QSTYPE,QSORRES
                A,V1,i-1,Mobility,falls,numberEntry,1
                A,V1,i-2,Mobility,falls,numberEntry,2
                A,V1,i-2,Mobility,falls,score,77
                """))).isEqualTo("A=1 A=2");
    }

    @Test
    void cdiscsRowsOfAnswersScoreAsItsColumnsDo() {
        assumeTrue(Files.isDirectory(SHARED));
        Path survey = SHARED.resolve("studies/surveys/phq9.survey.json");
        assertThat(scores(run(survey, SHARED.resolve("data/datasets/qsph.json"))))
                .startsWith("CDISC001=5 CDISC001=5 CDISC002=21")
                .isEqualTo(scores(run(survey, SHARED.resolve("data/surveys/cdisc_phq9.csv"))));
    }

    @Test
    void otherTablesInAFolderArePassedOver() {
        folder.write("sdtm/dm.csv", "USUBJID,AGE\nA,44\n");
        Execution run = run(
                folder.write("s.survey.json", SURVEY),
                folder.write("sdtm/qs.csv", QS).getParent());
        assertThat(scores(run)).isEqualTo("A=233 A=100");
        assertThat(run.err()).contains("dm.csv");
    }

    @Test
    void aKeyThatMayHoldALostAnswerIsADataError() {
        Execution run = run("a.jsonl", """
                {"subject": "A", "visit": 1, "Q1_1": 1, "falls": 2, "aids": 1}
                {"subject": "B", "visit": 2, "Q1_1": 1}
                {"subject": "C", "Q1_1": 1, "tumbles": 2, "aids": 1}
                {"subject": "D", "Q1_1": 1, "remark": "tired"}
                """);
        assertThat(run.records())
                .extracting(Execution.fields("subject", "value", "column"))
                .containsExactly(
                        tuple("A", 112L, null),
                        tuple("B", 100L, null),
                        tuple("C", null, "tumbles"),
                        tuple("D", 100L, null));
        assertThat(run("b.jsonl", "{\"subject\": \"A\", \"Q1_1\": 1, \"tumbles\": \"two\", \"aids\": 1}")
                        .out())
                .contains("tumbles is no block, and this submission lacks falls");
    }

    @Test
    void aCollectionGivesTheSameOutcomesOnEachLayout() {
        Path collection = HEADACHE.resolve("collection.yaml");
        Execution expected = run(collection, HEADACHE.resolve("submissions.jsonl"));
        String diary = """
                subject,status,datetime,pain,symptoms,activity
                101,,2025-03-03 19:00,8,nausea;light,no
                101,Missed,2025-03-01 23:59,,,
                101,,2025-03-02 19:00,2,none,
                """;
        folder.write("each/first.csv", diary);
        Path each = folder.write("each/second.csv", "subject,datetime,mood\n101,2025-03-04T09:00Z,17\n");
        Path both = folder.write("both.csv", """
                subject,survey,status,datetime,pain,symptoms,activity,mood
                101,Diary,,2025-03-03 19:00,8,nausea;light,no,
                101,Diary,MISSED,2025-03-01 23:59,,,,
                101,Headache diary,,2025-03-02 19:00,2,none,,
                101,Mood,,2025-03-04 09:00,,,,17
                """);
        Path rows = folder.write("qs.csv", """
                USUBJID,QSCAT,QSTESTCD,QSORRES,QSSTAT,QSDTC
                101,DIARY,QSALL,,NOT DONE,2025-03-01T23:59
                101,DIARY,PAIN,2,,2025-03-02T19:00
                101,DIARY,SYMPTOMS,None of these,,2025-03-02T19:00
                101,DIARY,PAIN,8,,2025-03-03T19:00
                101,DIARY,SYMPTOMS,Nausea,,2025-03-03T19:00
                101,DIARY,SYMPTOMS,Light hurt,,2025-03-03T19:00
                101,DIARY,ACTIVITY,No,,2025-03-03T19:00
                101,MOOD,MOOD,17,,2025-03-04T09:00
                """);
        assertThat(expected.out()).contains("pain_rising");
        assertThat(List.of(each.getParent(), both, rows, HEADACHE))
                .allSatisfy(data -> assertThat(run(collection, data).out()).isEqualTo(expected.out()));
        assertThat(refusal(run(collection, HEADACHE.resolve("answers.csv")))).contains("has no column datetime");
        assertThat(refusal(
                        run(collection, folder.write("c.csv", "subject,survey,datetime,pain\n1,Mood,2025-01-01,\n"))))
                .contains("has no column for mood");
    }

    @Test
    void aTableWithNoAnswersIsSubmissionsOnlyIfItHasAStatus() {
        folder.write("q.json", "{\"sections\": [{\"blocks\": [{\"type\": \"numberScale\", \"name\": \"q\"}]}]}");
        Path collection = folder.write("c.yaml", """
                collection: c
                surveys: {S: {file: q.json}}
                rules: {any: {trigger: "$survey.S.[*].[*].[*]", notify: {to: [site], message: Seen}}}
                """);
        folder.write("data/visits.csv", "subject,date\nA,2025-01-01\n");
        Path log = folder.write("data/log.csv", "subject,date,status\nB,2025-01-01,MISSED\n");
        assertThat(run(collection, log.getParent()).records())
                .extracting("subject")
                .containsExactly("B");
    }

    @Test
    void aJourneyGivesTheSameOutcomesOnATable() {
        Execution expected = run(JOURNEY, JOURNEY.resolveSibling("events.jsonl"), "--now", "2025-04-01");
        Path table = folder.write("events.csv", """
                Patient;Datetime;Code;values.PRESSURE;site
                P01;2025-03-03 09:00;PARTICIPANT_SIGNED_UP;;1
                P01;2025-03-04 08:10;HEALTH_MEASURE_REPORTED;171|98;1
                P01;2025-03-05 08:05;HEALTH_MEASURE_REPORTED;164|95;1
                """);
        Execution run = run(JOURNEY, table, "--now", "2025-04-01", "--subject", "Patient");
        assertThat(run.out()).contains("high_reading").isEqualTo(expected.out());
        assertThat(run.err()).contains("site");
        assertThat(refusal(run(JOURNEY, folder.write("e.csv", "subject,datetime,code,value.PRESSURE\n"))))
                .contains("did you mean values.PRESSURE?");
    }

    @Test
    void jsonMayBeOneListOrSpreadOverLines() {
        Path files = SAMPLES.resolve("json-array-events");
        assertThat(run(files.resolve("journey.yaml"), files.resolve("events.jsonl"))
                        .records())
                .extracting("subject", "action")
                .containsExactly(tuple("1", "move"));
        String record = "{\n \"subject\": 12345678901234567891,\n \"answers\": {\"falls\": 2}\n}";
        for (String json : List.of("[" + record + "," + record + "]", record + "\n" + record)) {
            assertThat(scores(run("a.json", json))).isEqualTo("12345678901234567891=2 12345678901234567891=2");
        }
        assertThat(refusal(run("a.json", "[" + record + ",\n{\"subject\": 2"))).contains("past line 5");
    }

    @Test
    void cutAndDamagedFilesGiveOnlyClearErrors() {
        Random random = new Random(15);
        Map<String, String> files = Map.of(
                "qs.csv", QS,
                "a.csv", "subject,Q1_1,falls,aids___1,aids____1\nA,2,3,1,0\nB,1,,0,1\n",
                "a.json",
                        "[{\"subject\": 1, \"falls\": 2, \"x\": [1]},\n {\"subject\": 2, \"answers\": {\"aids\": [1]}}]");
        for (String name : List.of("qs.csv", "a.csv", "a.json")) {
            for (int i = 0; i < 25; i++) {
                StringBuilder text = new StringBuilder(files.getOrDefault(name, ""));
                text.setCharAt(random.nextInt(text.length()), ",\"\n]{x".charAt(random.nextInt(6)));
                text.setLength(i % 2 == 0 ? text.length() : random.nextInt(text.length()));
                Execution run = run(name, text.toString());
                assertThat(run.status()).as(text.toString()).isBetween(0, 2);
                assertThat(run.err()).as(text.toString()).doesNotContain("Exception", "internal error");
            }
        }
    }
}
