package org.rubric.journey;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.build.HostReads;
import org.rubric.build.SignalBuilder;
import org.rubric.check.signal.CheckedJourneys;
import org.rubric.check.signal.SignalTerm;
import org.rubric.model.journey.Journey;
import org.rubric.model.journey.SignalEvent;
import org.rubric.model.journey.TimedEvent;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.outcome.RuleStatistics;
import org.rubric.model.value.InvalidValueException;
import org.rubric.nodes.ConstantNode;
import org.rubric.nodes.Environment;
import org.rubric.nodes.ExpressionNode;
import org.rubric.nodes.FormulaRootNode;
import org.rubric.nodes.RuleMetadata;
import org.rubric.nodes.Sources;
import org.rubric.nodes.operator.LogicalNode;
import org.rubric.nodes.signal.EventObject;
import org.rubric.syntax.Suggestions;

/** A journey and those that it can start, with a root for each transition. Many threads may use it at once. */
public final class JourneyProgram {
    private final CheckedJourneys checked;
    private final Map<String, Journey> byName = new HashMap<>();
    private final IdentityHashMap<Journey.Transition, CallTarget> tests = new IdentityHashMap<>();

    public JourneyProgram(TruffleLanguage<?> language, Sources sources, CheckedJourneys checked) {
        this.checked = checked;
        checked.journeys().forEach(journey -> byName.put(journey.name(), journey));
        checked.transitions()
                .forEach(transition -> tests.put(
                        transition, test(language, sources, TransitionMetadata.of(transition, checked.terms()))));
    }

    private static CallTarget test(TruffleLanguage<?> language, Sources sources, RuleMetadata metadata) {
        HostReads reads = new HostReads();
        ExpressionNode[] parts = metadata.parts().stream()
                .map(part -> new SignalBuilder(reads).result(part.term()))
                .toArray(ExpressionNode[]::new);
        ExpressionNode body = parts.length == 0 ? new ConstantNode(true) : new LogicalNode(parts, false);
        return new FormulaRootNode(language, reads.frame(), metadata.rule(), metadata.span(), sources, body)
                .withMetadata(metadata)
                .getCallTarget();
    }

    public Journey main() {
        return checked.main();
    }

    Journey journey(String name) {
        Journey journey = byName.get(name);
        if (journey == null) {
            throw new InvalidValueException(Suggestions.withHint("there is no journey " + name, name, byName.keySet()));
        }
        return journey;
    }

    /** Whether a transition's signal and condition hold. One that it does not have does. */
    boolean holds(
            Journey.Transition transition,
            Environment environment,
            EventObject event,
            Instant clock,
            @Nullable RuleStatistics statistics) {
        long start = statistics == null ? 0 : System.nanoTime();
        boolean holds = (boolean) requireNonNull(tests.get(transition)).call(environment, event, clock);
        if (statistics != null) {
            statistics.addTime(transition.name(), System.nanoTime() - start);
        }
        return holds;
    }

    /** What a transition's signal and condition find in an event, by the text of each reference. */
    Map<String, String> reads(Journey.Transition transition, SignalEvent event) {
        Map<String, String> texts = new LinkedHashMap<>();
        Stream.of(transition.signal(), transition.condition())
                .filter(Objects::nonNull)
                .forEach(test -> requireNonNull(checked.terms().get(test)).visit(part -> {
                    if (part instanceof SignalTerm.Read read) {
                        String text = event.get(read.field(), read.key());
                        texts.put(read.span().text(), text.isEmpty() ? "absent" : text);
                    }
                }));
        return texts;
    }

    /** The outcomes of one participant's events, in any order, with timers firing up to the environment's clock. */
    public List<Outcome> replay(Environment environment, List<TimedEvent> events, @Nullable RuleStatistics statistics) {
        List<Outcome> outcomes = new ArrayList<>();
        if (!events.isEmpty()) {
            Participant participant = new Participant(
                    this, environment, new ParticipantState(events.get(0).subject()), statistics);
            events.stream()
                    .sorted(Comparator.comparing(TimedEvent::at))
                    .forEach(event -> outcomes.addAll(participant.send(event)));
            outcomes.addAll(participant.advanceTo(environment.now()));
        }
        return outcomes;
    }
}
