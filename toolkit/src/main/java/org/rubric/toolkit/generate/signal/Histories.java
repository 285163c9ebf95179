package org.rubric.toolkit.generate.signal;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.rubric.model.journey.Journey;
import org.rubric.model.journey.TimedEvent;
import org.rubric.model.outcome.Outcome;
import org.rubric.toolkit.generate.search.Evaluators;
import org.rubric.toolkit.generate.search.FoundCase;
import org.rubric.toolkit.generate.search.GivenData;
import org.rubric.toolkit.generate.search.RuleSearch;
import org.rubric.toolkit.rules.journey.JourneyRuleSet;

/** Finds events that lead a participant to each state of a journey, by taking its transitions one after another. */
final class Histories {
    private static final int MOST_FOR_A_STATE = 4;

    private final JourneyRuleSet rules;
    private final List<TestedTransition> transitions = new ArrayList<>();
    private final Map<State, List<History>> byState = new HashMap<>();

    /** One state of one journey. */
    record State(String journey, String name) {}

    /**
     * Events after which a participant is in a state, or has just passed through it.
     *
     * @param started when the state's journey started
     * @param entered when the state was entered
     */
    record History(State state, List<Map<String, Object>> events, Instant started, Instant entered) {}

    Histories(JourneyRuleSet rules) {
        this.rules = rules;
    }

    void add(TestedTransition transition) {
        transitions.add(transition);
    }

    /** The shortest first. The whole journey is explored when this is first asked. */
    synchronized List<History> leadingTo(State state, Evaluators evaluators) {
        if (byState.isEmpty()) {
            explore(evaluators);
        }
        return byState.getOrDefault(state, List.of());
    }

    private void explore(Evaluators evaluators) {
        Journey main = rules.journeys().main();
        Function<List<TimedEvent>, List<Outcome>> replay = rules.load(evaluators.plain(), evaluators.options(), null);
        Deque<History> waiting = new ArrayDeque<>();
        keep(
                new History(
                        new State(main.name(), main.start()),
                        List.of(),
                        TestedTransition.START,
                        TestedTransition.START),
                waiting);
        while (!waiting.isEmpty()) {
            History from = waiting.remove();
            for (TestedTransition transition : transitions) {
                TransitionSetup setup = transition.state().equals(from.state()) ? transition.setupAfter(from) : null;
                FoundCase found = setup == null ? null : RuleSearch.firing(transition, setup, evaluators);
                if (found != null) {
                    List<Map<String, Object>> events = TransitionSetup.eventsOf(found.given());
                    statesAfter(events, replay.apply(requireNonNull(GivenData.read(rules, found.given()))))
                            .forEach(next -> keep(next, waiting));
                }
            }
        }
    }

    private void keep(History history, Deque<History> waiting) {
        List<History> known = byState.computeIfAbsent(history.state(), state -> new ArrayList<>());
        if (known.size() < MOST_FOR_A_STATE && !known.contains(history)) {
            known.add(history);
            waiting.add(history);
        }
    }

    /** The states that were entered at the moment of the last move. */
    private List<History> statesAfter(List<Map<String, Object>> events, List<Outcome> outcomes) {
        Map<String, Instant> starts = new HashMap<>();
        List<History> entered = new ArrayList<>();
        for (Outcome outcome : outcomes) {
            Instant at = (Instant) requireNonNull(outcome.details().get("datetime"));
            String value = String.valueOf(outcome.details().get(Outcome.VALUE));
            String journey = String.valueOf(outcome.details().get("journey"));
            entered.removeIf(earlier -> earlier.entered().isBefore(at));
            if (outcome.action().equals(TestedTransition.MOVE)) {
                entered.add(new History(
                        new State(journey, value), events, starts.getOrDefault(journey, TestedTransition.START), at));
            } else if (outcome.action().equals(Journey.Verb.START_JOURNEY.word())) {
                starts.put(value, at);
                rules.journeys().journeys().stream()
                        .filter(other -> other.name().equals(value))
                        .forEach(other -> entered.add(new History(new State(value, other.start()), events, at, at)));
            }
        }
        return entered;
    }
}
