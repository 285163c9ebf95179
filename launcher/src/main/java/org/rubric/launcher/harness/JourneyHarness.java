package org.rubric.launcher.harness;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.signal.CheckedJourneys;
import org.rubric.launcher.engine.Evaluator;
import org.rubric.launcher.engine.Settings;
import org.rubric.model.journey.Journey;
import org.rubric.model.journey.SignalEvent;
import org.rubric.model.journey.SignalField;
import org.rubric.model.journey.TimedEvent;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Temporals;
import org.rubric.read.TestReader;
import org.rubric.read.Tree;
import org.rubric.syntax.Suggestions;

/** A journey, whose cases are the events of one participant. */
public record JourneyHarness(CheckedJourneys journeys, List<String> fields) implements Harness<List<TimedEvent>> {
    private static final String EVENTS = "events";
    private static final String MOVE = "move";
    private static final int MOST_MOVES = 8;

    private static final List<String> EVENT_KEYS = Stream.concat(
                    Stream.of("subject", "datetime"), SignalField.NAMES.stream())
            .toList();

    @Override
    public String kind() {
        return "journey";
    }

    @Override
    public Map<String, String> rules() {
        Map<String, String> rules = new LinkedHashMap<>();
        for (Journey journey : journeys.journeys()) {
            journey.states()
                    .forEach((state, transitions) -> transitions.forEach(
                            transition -> rules.putIfAbsent(transition.name(), need(state, transition))));
        }
        return rules;
    }

    private static String need(String state, Journey.Transition transition) {
        return transition.signal() == null
                ? "its timer must fall due in the state " + state
                : "it needs an event in the state " + state + " that no transition before it takes";
    }

    @Override
    public Stream<Prospect> prospects() {
        return journeys.journeys().stream()
                .flatMap(journey -> journey.states().values().stream()
                        .flatMap(List::stream)
                        .flatMap(JourneyHarness::prospects)
                        .map(prospect -> prospect.withFixed("journey", journey.name())));
    }

    private static Stream<Prospect> prospects(Journey.Transition transition) {
        return Stream.concat(
                Stream.of(Prospect.of(transition.name(), MOVE).withFixed(Outcome.VALUE, transition.to())),
                transition.steps().stream()
                        .map(step -> Prospect.of(transition.name(), step.verb().word())
                                .withFixed(Outcome.VALUE, step.value())
                                .withFixed("target", step.key())
                                .withFixed("group", step.group())));
    }

    @Override
    public List<String> remarks(List<Outcome> outcomes) {
        return outcomes.stream()
                .filter(outcome -> outcome.action().equals(MOVE))
                .limit(MOST_MOVES)
                .map(move -> "at " + move.details().get("datetime") + ", " + move.rule()
                        + " was the first to match, and led to "
                        + move.details().get(Outcome.VALUE))
                .toList();
    }

    @Override
    public List<String> keys() {
        return List.of(EVENTS, TestReader.NOW);
    }

    @Override
    public ZoneId zone(Settings settings) {
        return ZoneOffset.UTC;
    }

    /** Before every event, so that timers fire only up to the last one, whatever day the test is run. */
    @Override
    public Instant usualNow(Instant start) {
        return Temporals.FIRST_DAY.atStartOfDay(ZoneOffset.UTC).toInstant();
    }

    @Override
    public List<TimedEvent> read(Given given, ZoneId zone) {
        List<TimedEvent> events = new ArrayList<>();
        JourneyWords words = JourneyWords.of(journeys);
        for (Tree.Mapping record : given.history(EVENTS)) {
            for (Tree.Member member : record.members()) {
                if (!EVENT_KEYS.contains(SignalEvent.lower(member.name()))) {
                    given.error(
                            "unknown-key",
                            member.key().span(),
                            "an event has no key " + member.name(),
                            Suggestions.hint(member.name(), EVENT_KEYS));
                } else {
                    words.check(member, given);
                }
            }
            Map<String, @Nullable Object> line = Given.plain(record, text -> text);
            line.keySet().removeIf(key -> !EVENT_KEYS.contains(SignalEvent.lower(key)));
            given.attempt(record.span(), () -> {
                String participant = events.isEmpty() ? SUBJECT : events.get(0).subject();
                TimedEvent event = TimedEvent.of(line, participant);
                if (!events.isEmpty() && !event.subject().equals(participant)) {
                    throw new InvalidValueException("a case has one participant, but this event is of another");
                }
                events.add(event);
            });
        }
        return events;
    }

    @Override
    public Function<List<TimedEvent>, List<Outcome>> load(Evaluator evaluator, Settings settings) {
        return evaluator.journey(journeys, null);
    }
}
