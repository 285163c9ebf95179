package org.rubric.toolkit.generate.signal;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.journey.Journey;
import org.rubric.model.journey.TimedEvent;
import org.rubric.model.outcome.Outcome;
import org.rubric.toolkit.eval.Evaluator;
import org.rubric.toolkit.generate.search.Domain;
import org.rubric.toolkit.generate.search.Draft;
import org.rubric.toolkit.generate.search.GivenData;
import org.rubric.toolkit.generate.search.Input;
import org.rubric.toolkit.generate.search.Inputs;
import org.rubric.toolkit.generate.search.Logic;
import org.rubric.toolkit.generate.search.Setup;
import org.rubric.toolkit.rules.RunOptions;
import org.rubric.toolkit.rules.journey.JourneyRuleSet;

/** The events on which a transition is tried: a history that leads to its state, and then one event or the passing of time. */
final class TransitionSetup implements Setup<List<TimedEvent>> {
    private static final String EVENTS = "events";
    private static final String DATETIME = "datetime";
    private static final Duration STEP = Duration.ofMinutes(1);

    private final JourneyRuleSet rules;
    private final Histories.History history;
    private final String otherCode;
    private final Inputs inputs = new Inputs();
    private final EventInputs fields;

    /** The time of a last event that no transition takes, which lets a timer fall due. */
    private final @Nullable Input clock;

    /** {@code rivals} are the transitions before this one in its state, which take an event first. */
    TransitionSetup(
            JourneyRuleSet rules,
            Histories.History history,
            Journey.@Nullable Timer timer,
            Logic own,
            List<Logic> rivals) {
        this.rules = rules;
        this.history = history;
        this.otherCode = EventInputs.unusedCode(rules.journeys().terms().values());
        rivals.forEach(inputs::watch);
        this.fields = new EventInputs(
                inputs,
                Stream.concat(Stream.of(own), rivals.stream())
                        .flatMap(logic -> logic.terms().stream())
                        .toList(),
                otherCode);
        if (timer == null) {
            this.clock = null;
        } else {
            Instant due = (timer.fromStart() ? history.started() : history.entered()).plus(timer.delay());
            this.clock = inputs.add("clock", Domain.of(List.of(due), due), Input.Role.PART);
            clock.fix();
        }
    }

    @SuppressWarnings("unchecked") // It was made by given.
    static List<Map<String, Object>> eventsOf(Map<String, Object> given) {
        return (List<Map<String, Object>>) requireNonNull(given.get(EVENTS));
    }

    @Override
    public Inputs inputs() {
        return inputs;
    }

    @Override
    public Map<String, Object> given(Draft draft) {
        List<Map<String, Object>> events = new ArrayList<>(history.events());
        Map<String, Object> own = fields.event(draft);
        if (events.isEmpty()) {
            events.add(event(TestedTransition.START, own));
        } else if (!own.isEmpty()) {
            events.add(event(
                    ((Instant) requireNonNull(events.get(events.size() - 1).get(DATETIME))).plus(STEP), own));
        }
        if (clock != null && draft.get(clock) instanceof Instant time) {
            events.add(event(time, Map.of()));
        }
        return Map.of(EVENTS, events);
    }

    private Map<String, Object> event(Instant at, Map<String, Object> own) {
        Map<String, Object> event = new LinkedHashMap<>();
        event.put(DATETIME, at);
        event.put("code", EventInputs.capitals(otherCode));
        event.putAll(own);
        return event;
    }

    @Override
    public @Nullable List<TimedEvent> data(Draft draft) {
        return GivenData.read(rules, given(draft));
    }

    @Override
    public Function<List<TimedEvent>, List<Outcome>> load(Evaluator evaluator, RunOptions options) {
        return rules.load(evaluator, options, null);
    }

    @Override
    public Map<String, Draft> variations(Draft firing) {
        return clock == null
                ? Map.of()
                : Map.of(
                        "a minute before it is due",
                        firing.with(clock, ((Instant) clock.domain().usual()).minus(STEP)));
    }
}
