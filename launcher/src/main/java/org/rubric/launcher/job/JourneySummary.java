package org.rubric.launcher.job;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rubric.check.signal.CheckedJourneys;
import org.rubric.launcher.report.Chart;
import org.rubric.launcher.report.Dossier;
import org.rubric.launcher.report.RuleText;
import org.rubric.model.journey.Journey;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.value.ValueText;

/** What a report says of a journey: its transitions, and from its outcomes, where the participants now are. */
final class JourneySummary {
    private static final String MOVE = "move";

    private final CheckedJourneys checked;
    private final Map<String, Journey> byName = new HashMap<>();

    /** For each journey, the state of each participant who has moved in it or was sent to it. */
    private final Map<String, Map<String, String>> states = new HashMap<>();

    JourneySummary(CheckedJourneys checked) {
        this.checked = checked;
        checked.journeys().forEach(journey -> byName.put(journey.name(), journey));
    }

    static Set<String> actions() {
        return Stream.concat(Stream.of(MOVE), Stream.of(Journey.Verb.values()).map(Journey.Verb::word))
                .collect(Collectors.toSet());
    }

    void add(Outcome outcome) {
        String value = String.valueOf(outcome.details().get(Outcome.VALUE));
        if (outcome.action().equals(MOVE)) {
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

    void describe(Dossier report, Instant now, Set<String> participants) {
        Journey main = checked.main();
        participants.forEach(subject -> statesIn(main.name()).putIfAbsent(subject, main.start()));
        Map<String, StringJoiner> texts = new LinkedHashMap<>();
        for (Journey journey : checked.journeys()) {
            Map<String, Long> counts = new LinkedHashMap<>();
            journey.states().forEach((state, transitions) -> {
                counts.put(state, 0L);
                // Outcomes name a transition without its state, so those of one name are one entry.
                transitions.forEach(
                        transition -> texts.computeIfAbsent(transition.name(), name -> new StringJoiner("\n\n"))
                                .add(text(journey, state, transition)));
            });
            statesIn(journey.name()).values().forEach(state -> counts.merge(state, 1L, Long::sum));
            report.chart(Chart.of("Participants by state in " + journey.name(), counts));
        }
        report.count("Participants", participants.size());
        report.describe(new Dossier.Description(
                "Journey",
                main.name(),
                now,
                texts.entrySet().stream()
                        .map(text -> new RuleText(
                                text.getKey(),
                                MOVE,
                                text.getValue().toString(),
                                RuleText.State.of(report.trace().hasRun(text.getKey()))))
                        .toList()));
    }

    private static String text(Journey journey, String state, Journey.Transition transition) {
        StringJoiner lines =
                new StringJoiner("\n").add("in " + journey.name() + ", from " + state + " to " + transition.to());
        RuleText.addLine(lines, "signal", transition.signal());
        Journey.Timer timer = transition.timer();
        if (timer != null) {
            lines.add((timer.fromStart() ? "after_start: " : "after: ") + timer.words());
        }
        RuleText.addLine(lines, "condition", transition.condition());
        transition
                .steps()
                .forEach(step -> lines.add(step.verb().word() + ": " + (step.key() == null ? "" : step.key() + " = ")
                        + ValueText.of(step.value())));
        return lines.toString();
    }
}
