package org.rubric.toolkit.rules.journey;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rubric.check.signal.CheckedJourneys;
import org.rubric.model.journey.Journey;
import org.rubric.model.outcome.Outcome;
import org.rubric.toolkit.rules.Chart;

/** Follows a run's outcomes to learn which state each participant ends in. */
final class ParticipantStates {
    private final CheckedJourneys checked;
    private final Map<String, Journey> byName = new HashMap<>();

    /** For each journey, the state of each participant who has moved in it or was sent to it. */
    private final Map<String, Map<String, String>> states = new HashMap<>();

    ParticipantStates(CheckedJourneys checked) {
        this.checked = checked;
        checked.journeys().forEach(journey -> byName.put(journey.name(), journey));
    }

    void add(Outcome outcome) {
        String value = String.valueOf(outcome.details().get(Outcome.VALUE));
        if (outcome.action().equals(JourneyRuleSet.MOVE)) {
            statesIn(String.valueOf(outcome.details().get("journey"))).put(requireNonNull(outcome.subject()), value);
        } else if (outcome.action().equals(Journey.Verb.START_JOURNEY.word())) {
            Journey journey = requireNonNull(byName.get(value));
            statesIn(value)
                    .merge(
                            requireNonNull(outcome.subject()),
                            journey.start(),
                            (state, start) ->
                                    requireNonNull(journey.states().get(state)).isEmpty() ? start : state);
        }
    }

    private Map<String, String> statesIn(String journey) {
        return states.computeIfAbsent(journey, name -> new HashMap<>());
    }

    /** A chart for each journey. A participant who never moved is in the first state of the main journey. */
    List<Chart> charts(Set<String> participants) {
        Journey main = checked.main();
        participants.forEach(subject -> statesIn(main.name()).putIfAbsent(subject, main.start()));
        return checked.journeys().stream().map(this::chart).toList();
    }

    private Chart chart(Journey journey) {
        Map<String, Long> counts = new LinkedHashMap<>();
        journey.states().keySet().forEach(state -> counts.put(state, 0L));
        statesIn(journey.name()).values().forEach(state -> counts.merge(state, 1L, Long::sum));
        return Chart.of("Participants by state in " + journey.name(), counts);
    }
}
