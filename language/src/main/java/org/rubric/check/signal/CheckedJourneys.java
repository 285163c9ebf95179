package org.rubric.check.signal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rubric.check.Term;
import org.rubric.model.journey.Journey;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;

/**
 * A journey and the journeys that it can start, with their expressions typed.
 *
 * @param journeys the one that participants enter comes first
 * @param terms the term of each transition's signal and condition
 */
public record CheckedJourneys(List<Journey> journeys, Map<SourceText, Term> terms) {
    public static CheckedJourneys check(List<Journey> journeys, Diagnostics diagnostics) {
        Map<SourceText, Term> terms = new HashMap<>();
        transitions(journeys).forEach(transition -> {
            Diagnostics inRule = diagnostics.inRule(transition.name());
            Stream.ofNullable(transition.signal())
                    .forEach(text -> terms.put(text, SignalChecker.test(text, SignalDialect.SIGNAL, inRule)));
            Stream.ofNullable(transition.condition())
                    .forEach(text -> terms.put(text, SignalChecker.test(text, SignalDialect.CONDITION, inRule)));
            Term signal = terms.get(transition.signal());
            Term condition = terms.get(transition.condition());
            if (signal != null && condition != null) {
                SignalLint.removedTags(signal, condition, inRule);
            }
        });
        if (diagnostics.lints() && !diagnostics.hasErrors()) {
            journeys.stream()
                    .flatMap(journey -> journey.states().values().stream())
                    .forEach(state -> {
                        JourneyLint lint = new JourneyLint(terms, state);
                        state.forEach(transition -> lint.check(transition, diagnostics.inRule(transition.name())));
                    });
        }
        return new CheckedJourneys(journeys, terms);
    }

    private static Stream<Journey.Transition> transitions(List<Journey> journeys) {
        return journeys.stream()
                .flatMap(journey -> journey.states().values().stream())
                .flatMap(List::stream);
    }

    public Stream<Journey.Transition> transitions() {
        return transitions(journeys);
    }

    public Journey main() {
        return journeys.get(0);
    }
}
