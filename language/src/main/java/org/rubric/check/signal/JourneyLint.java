package org.rubric.check.signal;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Term;
import org.rubric.check.lint.Alternatives;
import org.rubric.check.lint.TermIds;
import org.rubric.model.journey.Journey;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;

/** Warns of the transitions out of one state that can never be taken. */
final class JourneyLint {
    private final Map<SourceText, Term> terms;
    private final SignalPredicates tests = new SignalPredicates(new TermIds());
    private final Alternatives onEvent = new Alternatives(tests);
    private final Map<List<Object>, Journey.Transition> byTrigger = new HashMap<>();

    /** The shortest wait with no condition. The state is left or entered again before any longer wait ends. */
    private final Optional<Journey.Transition> soonest;

    JourneyLint(Map<SourceText, Term> terms, List<Journey.Transition> transitions) {
        this.terms = terms;
        this.soonest = transitions.stream()
                .filter(each -> each.condition() == null && waitInState(each) != null)
                .min(Comparator.comparing(each -> requireNonNull(waitInState(each))));
    }

    private static @Nullable Duration waitInState(Journey.Transition transition) {
        return transition.timer() == null || transition.timer().fromStart()
                ? null
                : transition.timer().delay();
    }

    /** Takes the transitions in their order. */
    void check(Journey.Transition transition, Diagnostics diagnostics) {
        List<Term> parts = Stream.of(transition.signal(), transition.condition())
                .flatMap(text -> Stream.ofNullable(terms.get(text)))
                .toList();
        List<Object> trigger =
                new ArrayList<>(parts.stream().map(tests.shapes()::of).toList());
        trigger.add(Optional.ofNullable(transition.timer()));
        Journey.Transition same = byTrigger.putIfAbsent(trigger, transition);
        Duration wait = waitInState(transition);
        if (wait != null
                && soonest.map(JourneyLint::waitInState)
                        .filter(first -> first.compareTo(wait) < 0)
                        .isPresent()) {
            diagnostics.warning(
                    "unreachable-transition",
                    transition.span(),
                    "this transition is never taken: " + soonest.orElseThrow().name()
                            + " fires sooner, and each move starts the time in a state again",
                    "use after_start, or a state of its own for each wait");
        } else if (same != null
                && same.steps().equals(transition.steps())
                && same.to().equals(transition.to())) {
            diagnostics.warning(
                    "duplicate-rule",
                    transition.span(),
                    "this transition has the same trigger, condition and actions as " + same.name(),
                    "change it, or remove it");
        } else if (same != null && !waitsItsTurn(transition)) {
            unreachable(transition, same.name() + " comes first, and has the same trigger and condition", diagnostics);
        } else if (transition.signal() != null
                && parts.stream().noneMatch(part -> Alternatives.isNeverTrue(part, tests))) {
            Term both = Alternatives.all(parts);
            if (Alternatives.isNeverTrue(both, tests)) {
                diagnostics.warning(
                        "never-true",
                        parts.get(1).span(),
                        "this condition is never true of an event that matches the signal",
                        "check it against the signal");
            } else if (!onEvent.canBeFirst(both, !SignalKey.canFail(both))) {
                unreachable(transition, "every event that it matches is taken by a transition before it", diagnostics);
            }
        }
    }

    /** An {@code after_start} timer fires only once, so the next one can fire if the participant returns to the state. */
    private static boolean waitsItsTurn(Journey.Transition transition) {
        return transition.timer() != null && transition.timer().fromStart();
    }

    private static void unreachable(Journey.Transition transition, String reason, Diagnostics diagnostics) {
        diagnostics.warning(
                "unreachable-transition",
                transition.span(),
                "this transition is never taken: " + reason,
                "the first that matches wins, so put the narrower one first");
    }
}
