package org.rubric.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rubric.read.Json;

class JourneyTest {
    private static final Instant START = Instant.parse("2025-01-01T00:00:00Z");

    @TempDir
    Path folder;

    private Journey journey(String states) throws IOException {
        return SampleStudy.RUBRIC
                .journey(Files.writeString(
                        folder.resolve("main.yaml"), "journey: Main\nstart: a\nstates:\n" + states.indent(2)))
                .orElseThrow();
    }

    private static Instant day(int number) {
        return START.plus(Duration.ofDays(number));
    }

    private static List<String> send(JourneyParticipant participant, int day, String code) {
        return SampleStudy.brief(participant.send(Map.of("datetime", day(day), "code", code)));
    }

    @Test
    void theOnboardingJourneyGivesItsOutcomesWhenSavedAtEveryStep() throws IOException {
        Path files = Path.of("src/test/resources/onboarding");
        Journey journey =
                SampleStudy.RUBRIC.journey(files.resolve("journey.yaml")).orElseThrow();
        List<Outcome> outcomes = new ArrayList<>();
        for (String subject : List.of("A", "B")) {
            JourneyParticipant participant = journey.participant(subject);
            for (String line : Files.readAllLines(files.resolve("events.jsonl"))) {
                Map<String, Object> event = new HashMap<>();
                ((Map<?, ?>) Json.parse(line)).forEach((key, value) -> event.put((String) key, value));
                if (event.get("subject").equals(subject)) {
                    outcomes.addAll(participant.send(event));
                    participant = journey.restore(participant.save());
                }
            }
            outcomes.addAll(participant.advanceTo(day(12)));
        }
        assertThat(outcomes)
                .map(outcome -> (Object) Map.of(
                        "rule",
                        outcome.rule(),
                        "action",
                        outcome.action(),
                        "subject",
                        outcome.subject(),
                        "value",
                        outcome.value(),
                        "datetime",
                        outcome.details().get("datetime").toString()))
                .isEqualTo(Files.readAllLines(files.resolve("expected.jsonl")).stream()
                        .map(Json::parse)
                        .toList());
    }

    @Test
    void actionsSendTheirSignalsAfterTheMoveAndOnlyIfTheyChangeSomething() throws IOException {
        JourneyParticipant participant = journey("""
                a:
                  go:
                    signal: code == "PARTICIPANT_JOURNEY_STARTED" && identifier == "main"
                    do:
                      - remove_tag: NEVER_HAD
                      - add_group: G
                      - remove_group: G
                      - set_var: {name: Tries, value: 2}
                      - set_extra: {group: Plan, name: DOSE, value: 10}
                      - add_tag: T
                      - add_tag: t
                      - remove_tag: T
                    to: b
                b:
                  removed: {signal: code == "PARTICIPANT_TAG_REMOVED" && values.T == "true", to: b}
                  extra: {signal: code == "PARTICIPANT_EXTRA_UPDATED" && values.group == "plan" && values.dose == 10 && extras.dose > vars.tries || code == "x", to: b}
                  dose: {signal: code == "PARTICIPANT_EXTRA_UPDATED" && values.group == "plan" && extras.dose == 10 && vars.tries == 2, to: b}
                  other: {signal: code == "PARTICIPANT_TAG_ADDED" || code == "PARTICIPANT_GROUP_ADDED" || code == "PARTICIPANT_GROUP_REMOVED", to: b}
                """).participant("P");
        assertThat(send(participant, 0, "PARTICIPANT_CREATED"))
                .containsExactly(
                        "go b",
                        "go NEVER_HAD",
                        "go G",
                        "go G",
                        "go Tries 2",
                        "go DOSE 10",
                        "go T",
                        "go t",
                        "go T",
                        "other b",
                        "dose b",
                        "other b",
                        "removed b");
    }

    @Test
    void eventsCountsTheEarlierOnesAndAnErrorIsNoMatch() throws IOException {
        JourneyParticipant participant = journey("""
                a:
                  broken: {signal: 'code == "MESSAGE_STATUS" && splitat(value, 1) == "x"', to: b}
                  third: {signal: code == "CONTENT_READ" && events.CONTENT_READ == 2, to: b}
                b: {}
                """).participant("P");
        assertThat(send(participant, 0, "MESSAGE_STATUS"))
                .containsExactly("broken there is no member at index 1: the only one is at 0");
        assertThat(IntStream.range(1, 5)
                        .mapToObj(day -> send(participant, day, "CONTENT_READ").size()))
                .containsExactly(0, 0, 1, 0);
        assertThatThrownBy(() -> send(participant, 3, "CONTENT_READ"))
                .hasMessageContaining("clock is already at 2025-01-05");
    }

    @Test
    void aParticipantStartsWithNoEventsAndLearnsFromEach() throws IOException {
        JourneyParticipant participant = journey("""
                a:
                  first: {signal: code == "PARTICIPANT_EXTRA_UPDATED" && events.CONTENT_READ == 0 && extras.AGE == 37, to: b}
                b:
                  left: {signal: code == "PARTICIPANT_GROUP_REMOVED", condition: groups.G == "false", to: c}
                c: {}
                """).participant("P");
        participant.send(Map.of(
                "datetime",
                "2025-01-01 10:00",
                "code",
                "PARTICIPANT_EXTRA_UPDATED",
                "values",
                Map.of("AGE", 37),
                "groups",
                Map.of("G", true)));
        assertThatThrownBy(() -> participant.send(Map.of("datetime", day(1), "code", "CONTENT_READ", "identifer", 1)))
                .hasMessageContaining("did you mean identifier?");
        participant.send(Map.of("datetime", day(1), "code", "PARTICIPANT_GROUP_REMOVED", "values", Map.of("G", true)));
        assertThat(participant.states()).containsValue("c");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "condition: ",
                "do: [set_extra: {name: X, vaule: 1}]",
                "do: [set_var: {name: Y}]",
                "do: [add_tag: '{TAG_CODE}']"
            })
    void aSlipInATransitionIsAnError(String slip) {
        assertThatThrownBy(() -> journey("a:\n  go:\n    after: 1 day\n    to: a\n    " + slip))
                .isInstanceOf(RuleException.class)
                .hasMessageContaining("rule go");
    }

    @Test
    void enteringAStateAgainRestartsOnlyItsAfterTimers() throws IOException {
        Journey journey = journey("""
                a:
                  read: {signal: code == "CONTENT_READ", to: a}
                  week: {after_start: 1 week, to: a}
                  tagged: {after: 1 day, condition: tags.T == "true", to: b}
                  idle: {after: 4 days, to: b}
                b:
                  late: {after_start: 2 days, to: c}
                c: {}
                """);
        JourneyParticipant participant = journey.participant("P");
        send(participant, 0, "PARTICIPANT_CREATED");
        send(participant, 3, "CONTENT_READ");
        assertThat(participant.advanceTo(day(8)))
                .extracting(Outcome::rule, outcome -> outcome.details().get("datetime"))
                .containsExactly(tuple("week", day(7)));
        assertThat(journey.restore(participant.save()).advanceTo(day(30)))
                .extracting(Outcome::rule, outcome -> outcome.details().get("datetime"))
                .containsExactly(tuple("idle", day(11)), tuple("late", day(11)));
    }

    @Test
    void aJourneyStartsAnotherAndHearsOfItsEnd() throws IOException {
        Files.writeString(folder.resolve("welcome.yaml"), """
                journey: Welcome
                start: new
                states:
                  new:
                    read: {signal: code == "CONTENT_READ", do: [start_journey: main.yaml], to: done}
                  done:
                """);
        JourneyParticipant participant = journey("""
                a:
                  begin: {signal: code == "CONTENT_READ", do: [start_journey: welcome.yaml], to: b}
                b:
                  welcomed: {signal: code == "PARTICIPANT_JOURNEY_COMPLETED" && identifier == "Welcome", to: c}
                c: {}
                """).participant("P");
        assertThat(send(participant, 0, "CONTENT_READ")).containsExactly("begin b", "begin Welcome");
        assertThat(send(participant, 1, "CONTENT_READ")).containsExactly("read done", "read Main", "welcomed c");
        assertThat(participant.states()).isEqualTo(Map.of("Main", "c", "Welcome", "done"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            after: 0 days                               | after: 0 seconds                            | 1,000 times in no time
            signal: code == "PARTICIPANT_TAG_REMOVED"   | signal: code == "PARTICIPANT_TAG_ADDED"     | 1,000 times in no time
            """)
    void whatWouldNeverEndIsStopped(String first, String second, String cause) throws IOException {
        JourneyParticipant participant = journey("a:\n  ping: {" + first + ", do: [add_tag: T], to: b}\nb:\n  pong: {"
                        + second + ", do: [remove_tag: T], to: a}")
                .participant("P");
        assertThat(participant.send(Map.of("datetime", START, "code", "PARTICIPANT_TAG_REMOVED")))
                .filteredOn(outcome -> outcome.action().equals("error"))
                .singleElement()
                .extracting(Outcome::message)
                .asString()
                .contains(cause, "ping", "pong");
        assertThat(participant.advanceTo(day(9))).isEmpty();
    }

    @Test
    void aSavedParticipantOfAnotherJourneyIsRefused() throws IOException {
        JourneyParticipant participant = journey("a: {go: {signal: code == \"CONTENT_READ\", to: b}}\nb: {}")
                .participant("P");
        send(participant, 0, "CONTENT_READ");
        Journey changed = journey("a: {}");
        assertThatThrownBy(() -> changed.restore(participant.save()))
                .hasMessageStartingWith("journey Main has no state b");
        assertThatThrownBy(() -> changed.restore("{}")).hasMessageContaining("not a saved participant");
    }
}
