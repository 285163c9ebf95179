package org.rubric.toolkit.rules.journey;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.rubric.check.signal.CheckedJourneys;
import org.rubric.model.journey.Journey;
import org.rubric.model.outcome.RuleTrace;
import org.rubric.model.value.ValueText;
import org.rubric.toolkit.rules.RuleText;

/** A journey's transitions as a report shows them. */
final class JourneyRuleTexts {
    private JourneyRuleTexts() {}

    /** Outcomes name a transition without its state, so transitions with the same name are one entry. */
    static List<RuleText> of(CheckedJourneys checked, RuleTrace trace) {
        Map<String, StringJoiner> texts = new LinkedHashMap<>();
        for (Journey journey : checked.journeys()) {
            journey.states()
                    .forEach((state, transitions) -> transitions.forEach(
                            transition -> texts.computeIfAbsent(transition.name(), name -> new StringJoiner("\n\n"))
                                    .add(text(journey, state, transition))));
        }
        return texts.entrySet().stream()
                .map(text -> new RuleText(
                        text.getKey(),
                        JourneyRuleSet.MOVE,
                        text.getValue().toString(),
                        RuleText.State.of(trace.hasRun(text.getKey()))))
                .toList();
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
