package org.rubric.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.io.IOAccess;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rubric.read.Json;

class CollectionTest {
    private static final Path DIARY = Path.of("src/test/resources/diary");
    private static final Rubric RUBRIC = Rubric.create();

    @TempDir
    Path folder;

    @AfterAll
    static void close() {
        RUBRIC.close();
    }

    private SurveyCollection collection(String rules) throws IOException {
        Files.copy(Path.of("src/test/resources/surveys/kinds.survey.json"), folder.resolve("kinds.json"));
        return RUBRIC.collection(Files.writeString(folder.resolve("collection.yaml"), """
                collection: test
                timezone: Europe/Oslo
                surveys:
                  S: {file: kinds.json, schedules: {daily: [start, restart], weekly: [start]}}
                  Secret: {file: kinds.json, restricted: true}
                variables:
                  NOW: "@survey.S.[*].[*].[-1]"
                  SECRET: $survey.Secret.[*].[*].[-1].block.weight.answer
                rules:
                """ + rules.indent(2)))
                .orElseThrow();
    }

    private SurveyCollection showing(String expression) throws IOException {
        return collection("r:\n  trigger: $survey.S.[*].[*].[*]\n  criteria_check:\n    outputs:\n      it: |\n        "
                + expression);
    }

    private static String line(int day, String schedule, String event, String answers) {
        return "{`survey`: `S`, `schedule`: `%s`, `start_event`: `%s`, `datetime`: `2025-01-%02dT12:00`, %s}"
                .formatted(
                        schedule, event, day, answers == null ? "`status`: `MISSED`" : "`answers`: {" + answers + "}")
                .replace('`', '"');
    }

    private static String line(int day, String answers) {
        return line(day, "daily", "start", answers);
    }

    @Test
    void flagsAnAnswerUnderAWrongKeyButNotAKeyOfTheHost() throws IOException {
        Participant participant =
                showing("$survey.S.[*].[*].[-1].block.weight.answer").participant("1");
        String flat = line(1, "").replace("\"answers\": {}", "\"words\": \"ok\", %s");

        assertThat(participant.submit(flat.formatted("\"mass\": 70")))
                .anySatisfy(outcome -> assertThat(outcome.message()).contains("mass is no block"));
        assertThat(output(participant.submit(flat.formatted("\"weight\": 70, \"device\": \"phone\""))))
                .isEqualTo("70");
    }

    private static String output(List<Outcome> outcomes) {
        Outcome last = outcomes.get(outcomes.size() - 1);
        assertThat(last.action()).as("%s", last).isEqualTo("criteria_check");
        return String.valueOf(((Map<?, ?>) last.details().get("outputs")).get("it"));
    }

    @Test
    void theDiaryGivesItsOutcomes() throws IOException {
        SurveyCollection diary =
                RUBRIC.collection(DIARY.resolve("collection.yaml")).orElseThrow();
        Map<Object, Participant> participants = new HashMap<>();
        List<Outcome> outcomes = Files.readAllLines(DIARY.resolve("submissions.jsonl")).stream()
                .sorted(Comparator.comparing(
                        line -> record(line).get("subject") + " " + record(line).get("datetime")))
                .flatMap(line -> participants
                        .computeIfAbsent(record(line).get("subject"), subject -> diary.participant((String) subject))
                        .submit(line)
                        .stream())
                .toList();
        List<String> expected = Files.readAllLines(DIARY.resolve("expected.jsonl"));
        assertThat(outcomes).hasSameSizeAs(expected);
        for (int i = 0; i < outcomes.size(); i++) {
            Outcome outcome = outcomes.get(i);
            Map<String, Object> fields = new HashMap<>(outcome.details());
            fields.putAll(Map.of("rule", outcome.rule(), "action", outcome.action(), "subject", outcome.subject()));
            fields.put("target", outcome.target());
            assertThat(record(Json.write(fields))).containsAllEntriesOf(record(expected.get(i)));
        }
        assertThat(diary.surveys().get("Itch").visible(Map.of("itch", 4))).containsExactly("itch", "sleep");
    }

    @SuppressWarnings("unchecked")
    private static Map<String, Object> record(String line) {
        return (Map<String, Object>) Json.parse(line);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            $survey.S.[*].[*].[*].block.line.answer              # [10, null, 30, 40, 150]
            $survey.S.daily.[*].[*].block.line.answer            # [10, null, 40, 150]
            $survey.S.[*].start.[*].block.line.score             # [10, null, 30]
            $survey.S.daily.restart.[1].block.line.answer        # 40
            $survey.S.daily.restart.1.block.line.answer          # 40
            $survey.S.[*].[*].[-2].block.line.answer             # 40
            $survey.S.[*].[*].[-6].block.line.answer             # null
            $survey.S.[*].[*].[6].status                         # null
            $survey.S.[*].[*].[3:6].block.line.answer            # [30, 40, 150, null]
            $survey.S.[*].[*].[-3:-1].block.line.answer          # [30, 40, 150]
            $survey.S.[*].[*].[-1:-2].block.line.answer          # [150, 40]
            $survey.S.[*].[*].[4:-1].block.line.answer           # [40, 150]
            $survey.S.[*].[*].[9:-1].block.line.answer           # []
            $survey.S.[*].[*].[1; 3;-1].block.line.answer        # [10, 30, 150]
            $survey.S.[*].[*].[1:2].status                       # [COMPLIANT, MISSED]
            $survey.S.[*].[*].[2].datetime                       # 2025-01-02T11:00:00Z
            $survey.S.[*].[*].[2].datetime = "2025-01-02T12:00"  # true
            NOW.datetime - $survey.S.[*].[*].[1].datetime        # 4
            $survey.S.[*].[*].[1:2].score.total.numericScore     # [10, null]
            $survey.S.[*].[*].[1].block.scale.score              # 0
            NOW.score.total.derivedScore                         # 150 (High)
            NOW.score.total.score/NOW.block.line.answer          # 1
            @survey.S.daily.restart.[-1].block.line.answer       # 150
            @survey.S.weekly.[*].[-1].block.line.answer          # null
            Average($survey.S.[*].[*].[1:3].block.line.answer)   # null
            Count($survey.Secret.[*].[*].[*].status)             # 0
            """)
    void aReferenceSelectsByEachOfItsPositions(String expression, String value) throws IOException {
        Participant participant = showing(expression).participantShowingRestricted("P");
        participant.submit(line(1, "`line`: 10"));
        participant.submit(line(2, null));
        participant.submit(line(3, "weekly", "start", "`line`: 30"));
        participant.submit(line(4, "daily", "restart", "`line`: 40"));
        assertThat(output(participant.submit(line(5, "daily", "restart", "`line`: 150"))))
                .isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            `one`: `Never`               # NOW.block.one.answer                          # 1
            `one`: `skip`                # NOW.block.one.answer = "skip"                 # true
            `many`: `run,walk`           # NOW.block.many.answer                         # [walk, run]
            `many`: `run,walk`           # "Did " & NOW.block.many.answer                # Did walk, run
            `many`: `run`                # Includes(NOW.block.many.answer, "run")        # true
            `many`: `na`                 # Includes(NOW.block.many.answer, "na")         # true
            `many`: `na`                 # NOW.block.many.answer = "na"                  # true
            `many`: null                 # Count(NOW.block.many.answer)                  # 0
            `height`: `5,11`             # Last(NOW.block.height.answer)                 # 11
            `day`: `2024-01-15`          # NOW.block.day.answer + 1                      # 2024-01-16
            `day`: `2024-01-15`          # NOW.block.day.answer = "2024-01-15"           # true
            `clock`: `13:30`             # Minute(NOW.block.clock.answer)                # 30
            `moment`: `2024-01-15T13:30` # NOW.block.moment.answer                       # 2024-01-15T12:30:00Z
            `words`: `Fine, thanks`      # Upper(NOW.block.words.answer)                 # FINE, THANKS
            `scale`: `away`              # NOW.block.scale.answer                        # away
            `scale`: `away`              # NOW.block.scale.answer = "away"               # true
            `scale`: 5                   # NOW.block.scale.answer = "away"               # false
            `scale`: `away`              # NOW.block.scale.answer < 7                    # null
            `scale`: 5                   # NOW.block.scale.answer < 7                    # true
            `scale`: `away`              # IsBlank(NOW.block.scale.answer)               # false
            `scale`: `asleep`            # NOW.block.scale.score                         # 1
            `shown`: 5                   # IsBlank(NOW.block.shown.answer)               # true
            """)
    void anAnswerHasTheTypeOfItsBlock(String answers, String expression, String value) throws IOException {
        assertThat(output(showing(expression).participant("P").submit(line(1, answers))))
                .isEqualTo(value);
    }

    @Test
    void anOptionalAnswerIsNoBlankAndAnEmptyChoiceIs() throws IOException {
        String answers = "$survey.S.[*].[*].[*].block.scale.answer";
        Participant participant = showing("CountIf('', " + answers + ") & Count(NoBlanks(" + answers
                        + ")) & IsAnyBlank($survey.S.[*].[*].[1].block.many.answer)")
                .participant("P");
        participant.submit(line(1, "`scale`: 1"));
        assertThat(output(participant.submit(line(2, "`scale`: `asleep`")))).isEqualTo("02true");
    }

    @Test
    void aLateSubmissionSeesOnlyEarlierOnesAndTakesItsPlace() throws IOException {
        Participant participant =
                showing("$survey.S.[*].[*].[*].block.line.answer").participant("P");
        participant.submit(line(1, "`line`: 1"));
        participant.submit(line(3, "`line`: 3"));
        assertThat(output(participant.submit(line(2, "`line`: 2")))).isEqualTo("[1, 2]");
        assertThat(participant.submit(line(4, "`line`: `x`")))
                .extracting(Outcome::action)
                .containsExactly("data_error");
        assertThat(output(participant.submit(line(5, "`line`: 5")))).isEqualTo("[1, 2, 3, null, 5]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            $survey.S.[*].[*].[*]      # 1234
            $survey.S.daily.[*].[-1]   # 134
            $survey.S.daily.[*].[2]    # 3
            $survey.S.[*].[*].[2:3]    # 23
            $survey.S.[*].[*].[1;4]    # 14
            $survey.S.[*].[*].[3:-1]   # 34
            """)
    void aTriggerSelectsTheSubmissionsThatARuleRunsFor(String trigger, String days) throws IOException {
        Participant participant = collection(
                        "r:\n  trigger: " + trigger + "\n  notify: {message: '{{Day(NOW.datetime)}}'}")
                .participant("P");
        assertThat(IntStream.rangeClosed(1, 4)
                        .boxed()
                        .flatMap(day ->
                                participant.submit(line(day, day == 2 ? "weekly" : "daily", "start", null)).stream())
                        .map(Outcome::message)
                        .collect(Collectors.joining()))
                .isEqualTo(days);
    }

    @Test
    void blanksAndErrorsStopOnlyTheirOwnRule() throws IOException {
        Participant participant = collection("""
                fails: {trigger: NOW, when: 1 / NOW.block.line.score > 0, notify: {message: m}}
                blank: {trigger: NOW, when: NOW.block.line.answer < 1, notify: {message: m}}
                zero: {trigger: NOW, blanks: as_zero, when: NOW.block.line.answer < 1, notify: {message: m}}
                unmet: {trigger: NOW, precondition: NOW.block.line.answer < 1, when: "true", criteria_check: {}}
                verdict: {trigger: NOW, when: NOW.block.line.answer < 1, criteria_check: {}}
                """).participant("P");
        assertThat(participant.submit(line(1, "")))
                .extracting(Outcome::rule, Outcome::action, Outcome::value)
                .containsExactly(
                        tuple("test", "hide", null),
                        tuple("total", "score", 0L),
                        tuple("fails", "error", null),
                        tuple("zero", "notify", null),
                        tuple("verdict", "criteria_check", false));
    }

    @Test
    void restrictedDataShowsOnlyWhenAskedFor() throws IOException {
        SurveyCollection collection = collection("""
                tell: {trigger: NOW, when: SECRET > 1, notify: {message: "{{NOW.block.line.answer}} and {{SECRET + 0}}"}}
                show: {trigger: NOW, when: SECRET > 1, criteria_check: {outputs: {secret: SECRET, open: NOW.block.line.answer}}}
                fail: {trigger: NOW, when: 'Value("x" & SECRET) > 1', notify: {message: m}}
                """);
        Function<Participant, List<Outcome>> run = participant -> Stream.of(
                        "{\"survey\": \"Secret\", \"datetime\": \"2024-01-01\", \"answers\": {\"weight\": \"987 kg\"}}",
                        "{\"survey\": \"Secret\", \"datetime\": \"2024-01-02\", \"answers\": {\"weight\": 987}}",
                        line(1, "`line`: 5"))
                .flatMap(line -> participant.submit(line).stream())
                .filter(outcome -> outcome.details().containsKey("restricted"))
                .toList();

        List<Outcome> shown = run.apply(collection.participantShowingRestricted("P"));
        assertThat(shown)
                .extracting(Outcome::action)
                .containsExactly("data_error", "hide", "score", "notify", "criteria_check", "error");
        assertThat(shown)
                .filteredOn(outcome -> outcome.toString().contains("987"))
                .hasSize(5);

        List<Outcome> withheld = run.apply(collection.participant("P"));
        assertThat(withheld)
                .extracting(Outcome::action)
                .containsExactly("data_error", "score", "notify", "criteria_check", "error");
        assertThat(withheld.toString()).doesNotContain("987", "High");
        assertThat(withheld.get(2).message()).isEqualTo("5 and [restricted]");
        assertThat(withheld.get(3).details())
                .doesNotContainKey("value")
                .containsEntry("outputs", Map.of("secret", "[restricted]", "open", 5L));
        assertThatThrownBy(() -> collection.participant("P").submit("{\"answers\": {\"words\": private}}"))
                .hasMessageStartingWith("this cannot be read as JSON, at column ")
                .hasMessageNotContaining("private");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            "S"               # "T"                  # the collection has no survey "T"; expected one of S, Secret
            "daily"           # "dayly"              # survey S has no schedule "dayly"; did you mean daily?
            "start",          # "stop",              # schedule daily has no start event "stop"; expected one of start, restart
            "schedule"        # "plan"               # this submission has no schedule
            "datetime"        # "when"               # this submission has no datetime
            T12:00            # T25:00               # "2025-01-01T25:00" is not a datetime such as 2024-01-15T13:30
            MISSED            # LATE                 # "LATE" is not a status; write COMPLIANT, MISSED or INTENTIONALLY_LEFT_BLANK
            "survey"          # "subject":7,"survey" # this submission is of 7, not of P
            """)
    void aSubmissionWithNoPlaceIsRefused(String right, String wrong, String message) throws IOException {
        Participant participant = showing("Count($survey.S.[*].[*].[*].status)").participant("P");
        assertThatThrownBy(() -> participant.submit(line(1, null).replace(right, wrong)))
                .isInstanceOf(RuleException.class)
                .hasMessage(message);
        assertThat(output(participant.submit(line(2, null)))).isEqualTo("1");
    }

    @Test
    void aMisspeltKeyNeverPassesForAnEmptySurvey() throws IOException {
        Participant participant = showing("1").participant("P");
        assertThat(participant.submit(line(1, "`line`: 5").replace("answers", "responses")))
                .extracting(Outcome::action)
                .containsExactly("data_error");
        assertThat(participant.submit(line(2, null).replace("status", "staus")))
                .extracting(Outcome::message)
                .containsExactly("a submission has no key staus; did you mean status?");
    }

    @Test
    void surveysAreReadOnlyWhereTheContextAllowsIt() throws IOException {
        Source source = Source.newBuilder(
                        "rubric", DIARY.resolve("collection.yaml").toFile())
                .build();
        try (Engine engine = Engine.create("rubric");
                Context allowed = Context.newBuilder("rubric")
                        .engine(engine)
                        .allowIO(IOAccess.ALL)
                        .build();
                Context denied = Context.newBuilder("rubric").engine(engine).build()) {
            assertThat(allowed.eval(source).getMember("name").asString()).isEqualTo("itch");
            assertThatThrownBy(() -> denied.eval(source))
                    .isInstanceOf(PolyglotException.class)
                    .hasMessageContaining("see allowIO");
        }
    }

    @Test
    void aMistakeInASurveyIsAtItsPlaceInThatFile() throws IOException {
        Files.writeString(folder.resolve("s.json"), "\n".repeat(500) + "{\"sections\": [}");
        Path file = Files.writeString(folder.resolve("c.yaml"), "collection: c\nsurveys: {S: {file: s.json}}");
        assertThat(RUBRIC.collection(file).problems())
                .extracting(Problem::file, Problem::line, Problem::column)
                .containsExactly(tuple(folder.resolve("s.json").toString(), 501, 15));
    }
}
