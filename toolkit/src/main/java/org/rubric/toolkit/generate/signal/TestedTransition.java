package org.rubric.toolkit.generate.signal;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.rubric.check.Term;
import org.rubric.check.signal.CheckedJourneys;
import org.rubric.model.journey.Journey;
import org.rubric.model.journey.TimedEvent;
import org.rubric.model.outcome.Outcome;
import org.rubric.syntax.SourceText;
import org.rubric.toolkit.eval.Evaluator;
import org.rubric.toolkit.generate.search.Evaluators;
import org.rubric.toolkit.generate.search.Logic;
import org.rubric.toolkit.generate.search.Setup;
import org.rubric.toolkit.generate.search.TestedRule;
import org.rubric.toolkit.rules.RunOptions;
import org.rubric.toolkit.rules.journey.JourneyRuleSet;

/** A transition of a journey. */
public final class TestedTransition implements TestedRule<List<TimedEvent>> {
    /** The time of each case's first event. With the clock there too, timers fall due only as later events come. */
    public static final Instant START = Instant.parse("2025-03-03T09:00:00Z");

    static final String MOVE = "move";

    private final JourneyRuleSet rules;
    private final Histories histories;
    private final Histories.State state;
    private final Journey.Transition transition;
    private final Logic logic;
    private final List<Logic> rivals;

    private TestedTransition(
            JourneyRuleSet rules,
            Histories histories,
            Histories.State state,
            Journey.Transition transition,
            List<Logic> rivals) {
        this.rules = rules;
        this.histories = histories;
        this.state = state;
        this.transition = transition;
        this.rivals = rivals;
        this.logic = new Logic(
                Stream.of(transition.signal(), transition.condition())
                        .filter(Objects::nonNull)
                        .map(text -> requireNonNull(rules.journeys().terms().get(text)))
                        .toList(),
                List.of());
    }

    public static List<TestedRule<List<TimedEvent>>> of(JourneyRuleSet rules) {
        Histories histories = new Histories(rules);
        List<TestedRule<List<TimedEvent>>> all = new ArrayList<>();
        for (Journey journey : rules.journeys().journeys()) {
            journey.states().forEach((state, transitions) -> {
                List<Logic> earlier = new ArrayList<>();
                for (Journey.Transition transition : transitions) {
                    boolean hasSignal = transition.signal() != null;
                    TestedTransition tested = new TestedTransition(
                            rules,
                            histories,
                            new Histories.State(journey.name(), state),
                            transition,
                            hasSignal ? List.copyOf(earlier) : List.of());
                    earlier.addAll(hasSignal ? List.of(tested.logic) : List.of());
                    histories.add(tested);
                    all.add(tested);
                }
            });
        }
        return all;
    }

    Histories.State state() {
        return state;
    }

    TransitionSetup setupAfter(Histories.History history) {
        return new TransitionSetup(rules, history, transition.timer(), logic, rivals);
    }

    @Override
    public String name() {
        return transition.name();
    }

    /** Only a name that several states use needs its state. */
    @Override
    public String where() {
        return rules.journeys()
                                .transitions()
                                .filter(other -> other.name().equals(name()))
                                .count()
                        > 1
                ? state.name()
                : "";
    }

    @Override
    public String description() {
        return "From " + state.name() + " to " + transition.to()
                + (transition.timer() == null
                        ? ""
                        : ", after " + transition.timer().words());
    }

    @Override
    public String action() {
        return MOVE;
    }

    @Override
    public Logic logic() {
        return logic;
    }

    @Override
    public boolean movesOn() {
        return true;
    }

    @Override
    public boolean canStaySilent() {
        return true;
    }

    @Override
    public List<List<Supplier<Setup<List<TimedEvent>>>>> setups(Evaluators evaluators) {
        return histories.leadingTo(state, evaluators).stream()
                .map(history -> List.<Supplier<Setup<List<TimedEvent>>>>of(() -> setupAfter(history)))
                .toList();
    }

    @Override
    public Function<List<TimedEvent>, List<Outcome>> load(
            Evaluator evaluator, RunOptions options, UnaryOperator<Term> edit) {
        Map<SourceText, Term> terms = new HashMap<>(rules.journeys().terms());
        terms.replaceAll((text, term) -> edit.apply(term));
        return evaluator.journey(new CheckedJourneys(rules.journeys().journeys(), terms), null);
    }
}
