package org.rubric.journey;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.rubric.model.journey.Journey;

/** Where a participant is in one journey. */
final class Progress {
    private final Journey journey;
    private final Instant started;
    private String state;
    private Instant entered;

    /** The timers of the state, by their transitions' names, that have come due since it was entered. */
    private final Set<String> spent = new TreeSet<>();

    /** For each state, its {@code after_start} transitions that have fired. They do so once in a journey. */
    private final Map<String, Set<String>> fired = new TreeMap<>();

    /** A timer that is waiting. */
    record Due(Progress progress, Journey.Transition transition, Instant at) {}

    Progress(Journey journey, Instant started, String state, Instant entered) {
        this.journey = journey;
        this.started = started;
        this.state = state;
        this.entered = entered;
    }

    Progress copy() {
        Progress copy = new Progress(journey, started, state, entered);
        copy.spent.addAll(spent);
        fired.forEach((from, names) -> copy.fired.put(from, new TreeSet<>(names)));
        return copy;
    }

    Journey journey() {
        return journey;
    }

    Instant started() {
        return started;
    }

    String state() {
        return state;
    }

    Instant entered() {
        return entered;
    }

    Set<String> spent() {
        return spent;
    }

    Map<String, Set<String>> fired() {
        return fired;
    }

    List<Journey.Transition> transitions() {
        return requireNonNull(journey.states().get(state));
    }

    boolean isComplete() {
        return transitions().isEmpty();
    }

    void take(Journey.Transition transition, Instant at) {
        if (transition.timer() != null && transition.timer().fromStart()) {
            fired.computeIfAbsent(state, key -> new TreeSet<>()).add(transition.name());
        }
        state = transition.to();
        entered = at;
        spent.clear();
    }

    /** The timers that are waiting. One whose time had passed when the state was entered is due at once. */
    Stream<Due> timers() {
        return transitions().stream().flatMap(transition -> {
            Journey.Timer timer = transition.timer();
            if (timer == null
                    || spent.contains(transition.name())
                    || fired.getOrDefault(state, Set.of()).contains(transition.name())) {
                return Stream.empty();
            }
            Instant at = (timer.fromStart() ? started : entered).plus(timer.delay());
            return Stream.of(new Due(this, transition, at.isBefore(entered) ? entered : at));
        });
    }
}
