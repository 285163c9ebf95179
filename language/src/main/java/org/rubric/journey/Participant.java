package org.rubric.journey;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.model.journey.Journey;
import org.rubric.model.journey.SignalCodes;
import org.rubric.model.journey.SignalEvent;
import org.rubric.model.journey.SignalField;
import org.rubric.model.journey.TimedEvent;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.outcome.RuleStatistics;
import org.rubric.model.outcome.RuleTrace;
import org.rubric.model.value.InvalidValueException;
import org.rubric.nodes.Environment;
import org.rubric.nodes.EvaluationException;
import org.rubric.nodes.signal.EventObject;
import org.rubric.syntax.Limits;
import org.rubric.syntax.Span;

/** One participant on their way through a journey, taking events and advances of the clock one at a time. */
public final class Participant {
    private static final SignalEvent NO_EVENT = new SignalEvent(Map.of(), Map.of());
    private static final String TRUE = "true";

    private final JourneyProgram program;
    private final Environment environment;
    private final ParticipantState participantState;
    private final @Nullable RuleStatistics statistics;
    private final @Nullable RuleTrace trace;
    private final Deque<SignalEvent> signals = new ArrayDeque<>();
    private final List<Outcome> outcomes = new ArrayList<>();

    /** In a traced run, what the transition that was tested last read. */
    private Map<String, String> read = Map.of();

    /** The transitions taken since the clock last moved or an event last came. */
    private final List<Journey.Transition> chain = new ArrayList<>();

    public Participant(
            JourneyProgram program,
            Environment environment,
            ParticipantState participantState,
            @Nullable RuleStatistics statistics) {
        this.program = program;
        this.environment = environment;
        this.participantState = participantState;
        this.statistics = statistics;
        this.trace = statistics == null ? null : statistics.trace();
    }

    public String subject() {
        return participantState.subject();
    }

    /** Fires the timers that are due by the event's time, then takes the event. The first one starts the journey. */
    public List<Outcome> send(TimedEvent timed) {
        if (!timed.subject().equals(subject())) {
            throw new InvalidValueException("this event is of " + timed.subject() + ", not of " + subject());
        } else if (timed.at().isBefore(participantState.clock())) {
            throw new InvalidValueException("this event is at " + timed.at()
                    + ", but the participant's clock is already at " + participantState.clock());
        }
        fireTimers(timed.at());
        chain.clear();
        participantState.learn(timed.event());
        if (participantState.journeys().isEmpty()) {
            start(program.main());
            deliver();
        }
        signals.add(timed.event());
        deliver();
        return advanceTo(timed.at());
    }

    /** Fires the timers that are due by a time. A time that has passed changes nothing. */
    public List<Outcome> advanceTo(Instant time) {
        fireTimers(time);
        List<Outcome> given = List.copyOf(outcomes);
        outcomes.clear();
        return given;
    }

    /** The state in each journey that was started. */
    public Map<String, String> states() {
        Map<String, String> states = new LinkedHashMap<>();
        participantState.journeys().forEach((name, progress) -> states.put(name, progress.state()));
        return states;
    }

    public String save() {
        return participantState.save();
    }

    private void fireTimers(Instant until) {
        IdentityHashMap<Journey.Transition, Integer> firings = new IdentityHashMap<>();
        for (Progress.Due due = nextTimer(); due != null && !due.at().isAfter(until); due = nextTimer()) {
            if (due.at().isAfter(participantState.clock())) {
                chain.clear();
                participantState.advanceClock(due.at());
            }
            due.progress().spent().add(due.transition().name());
            if (firings.merge(due.transition(), 1, Integer::sum) > Limits.TIMER_FIRINGS) {
                stop(
                        due.progress(),
                        List.of(due.transition()),
                        "timers fired more than " + Limits.show(Limits.TIMER_FIRINGS)
                                + " times with no event between them");
            } else if (holds(due.progress(), due.transition(), participantState.around(NO_EVENT))) {
                take(due.progress(), due.transition());
                deliver();
            }
        }
        participantState.advanceClock(until);
    }

    private Progress.@Nullable Due nextTimer() {
        return participantState.journeys().values().stream()
                .flatMap(Progress::timers)
                .min(Comparator.comparing(Progress.Due::at))
                .orElse(null);
    }

    /** Gives each waiting signal to each journey, in which the first transition that matches wins. */
    private void deliver() {
        for (SignalEvent signal = signals.poll(); signal != null; signal = signals.poll()) {
            EventObject event = participantState.around(signal);
            for (Progress progress : List.copyOf(participantState.journeys().values())) {
                for (Journey.Transition transition : progress.transitions()) {
                    if (transition.signal() != null && holds(progress, transition, event)) {
                        take(progress, transition);
                        break;
                    }
                }
            }
            participantState.count(signal);
        }
    }

    private boolean holds(Progress progress, Journey.Transition transition, EventObject event) {
        if (trace != null) {
            trace.ran(transition.name());
            read = program.reads(transition, event.event());
        }
        try {
            return program.holds(transition, environment, event, participantState.clock(), statistics);
        } catch (EvaluationException e) {
            fail(progress, transition, String.valueOf(e.getMessage()), requireNonNullElse(e.span(), transition.span()));
            return false;
        }
    }

    private void take(Progress progress, Journey.Transition transition) {
        if (chain.size() >= Limits.MOVES_AT_ONCE) {
            stop(
                    progress,
                    chain.subList(chain.size() / 2, chain.size()),
                    "transitions led to each other more than " + Limits.show(Limits.MOVES_AT_ONCE)
                            + " times in no time");
            return;
        }
        chain.add(transition);
        progress.take(transition, participantState.clock());
        give(progress, transition, "move", null, Map.of(Outcome.VALUE, transition.to()));
        for (Journey.Step step : transition.steps()) {
            Map<String, Object> details = new LinkedHashMap<>(Map.of(Outcome.VALUE, step.value()));
            if (step.group() != null) {
                details.put("group", step.group());
            }
            give(progress, transition, step.verb().word(), step.key(), details);
            act(step);
        }
        sendIfComplete(progress);
    }

    private void act(Journey.Step step) {
        String value = SignalEvent.lower(step.value());
        String key = SignalEvent.lower(requireNonNullElse(step.key(), ""));
        switch (step.verb()) {
            case SEND_MESSAGE, ADD_CARD, ADD_TASK -> {}
            case ADD_TAG ->
                sendIf(participantState.set(SignalField.TAGS, value, TRUE), SignalCodes.TAG_ADDED, Map.of());
            case REMOVE_TAG ->
                sendIf(participantState.set(SignalField.TAGS, value, ""), SignalCodes.TAG_REMOVED, Map.of(value, TRUE));
            case ADD_GROUP ->
                sendIf(participantState.set(SignalField.GROUPS, value, TRUE), SignalCodes.GROUP_ADDED, Map.of());
            case REMOVE_GROUP -> participantState.set(SignalField.GROUPS, value, "");
            case SET_EXTRA -> {
                Map<String, String> values =
                        new HashMap<>(Map.of("group", SignalEvent.lower(requireNonNullElse(step.group(), ""))));
                values.put(key, value);
                sendIf(participantState.set(SignalField.EXTRAS, key, value), SignalCodes.EXTRA_UPDATED, values);
            }
            case SET_VAR -> participantState.set(SignalField.VARS, key, value);
            case START_JOURNEY -> start(program.journey(step.value().toString()));
        }
    }

    private void sendIf(boolean changed, String code, Map<String, String> values) {
        if (changed) {
            signals.add(new SignalEvent(Map.of(SignalField.CODE, code), Map.of(SignalField.VALUES, values)));
        }
    }

    /** Starts a journey, unless the participant is in the middle of it. */
    private void start(Journey journey) {
        Progress earlier = participantState.journeys().get(journey.name());
        if (earlier == null || earlier.isComplete()) {
            Progress progress =
                    new Progress(journey, participantState.clock(), journey.start(), participantState.clock());
            participantState.journeys().put(journey.name(), progress);
            sendAbout(journey, SignalCodes.JOURNEY_STARTED);
            sendIfComplete(progress);
        }
    }

    private void sendIfComplete(Progress progress) {
        if (progress.isComplete()) {
            sendAbout(progress.journey(), SignalCodes.JOURNEY_COMPLETED);
        }
    }

    private void sendAbout(Journey journey, String code) {
        signals.add(new SignalEvent(
                Map.of(SignalField.CODE, code, SignalField.IDENTIFIER, SignalEvent.lower(journey.name())), Map.of()));
    }

    /** Ends a run that would not end: the signals that are waiting are dropped, and so are the timers of its transitions. */
    private void stop(Progress progress, List<Journey.Transition> transitions, String cause) {
        read = Map.of();
        List<String> names =
                transitions.stream().map(Journey.Transition::name).distinct().toList();
        fail(
                progress,
                transitions.get(0),
                cause + ", and were stopped: " + String.join(", ", names),
                transitions.get(0).span());
        signals.clear();
        participantState
                .journeys()
                .values()
                .forEach(each -> each.spent()
                        .addAll(each.timers()
                                .map(due -> due.transition().name())
                                .filter(names::contains)
                                .toList()));
    }

    private void fail(Progress progress, Journey.Transition transition, String message, Span span) {
        give(progress, transition, Outcome.ERROR, null, Outcome.errorDetails(message, span));
    }

    private void give(
            Progress progress,
            Journey.Transition transition,
            String action,
            @Nullable String target,
            Map<String, Object> own) {
        Map<String, Object> details = new LinkedHashMap<>(own);
        details.put("datetime", participantState.clock());
        details.put("journey", progress.journey().name());
        Outcome outcome = new Outcome(transition.name(), action, subject(), target, details);
        outcomes.add(outcome);
        if (trace != null) {
            trace.read(outcome, read);
        }
    }
}
