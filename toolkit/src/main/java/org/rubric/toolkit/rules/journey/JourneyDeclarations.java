package org.rubric.toolkit.rules.journey;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.rubric.check.signal.CheckedJourneys;
import org.rubric.model.journey.Journey;
import org.rubric.model.value.ValueText;
import org.rubric.syntax.SignalParser;
import org.rubric.toolkit.rules.Declaration;
import org.rubric.toolkit.rules.DeclarationBuilder;

/** The transitions and states of a journey, and of the journeys that it starts. */
final class JourneyDeclarations {
    private JourneyDeclarations() {}

    static List<Declaration> of(CheckedJourneys journeys) {
        List<Declaration> found = new ArrayList<>();
        for (Journey journey : journeys.journeys()) {
            String own = journey.equals(journeys.main()) ? "" : "journey " + journey.name();
            found.add(new DeclarationBuilder()
                    .text("name", journey.name())
                    .text("start", journey.start())
                    .ofDesign(own.isEmpty() ? "journey" : own, ""));
            journey.states().forEach((state, transitions) -> {
                String where = (own.isEmpty() ? "" : own + ", ") + "state " + state;
                transitions.forEach(each -> found.add(transition(each).ofRule(each.name(), where)));
                // The first that matches wins, so their order is part of the design.
                found.add(new DeclarationBuilder()
                        .list(
                                "transitions",
                                transitions.stream()
                                        .map(Journey.Transition::name)
                                        .toList())
                        .ofDesign("state " + state, own));
            });
        }
        return found;
    }

    private static DeclarationBuilder transition(Journey.Transition transition) {
        DeclarationBuilder parts =
                new DeclarationBuilder().expression("signal", transition.signal(), SignalParser::parse);
        Journey.Timer timer = transition.timer();
        if (timer != null) {
            parts.text(timer.fromStart() ? "after_start" : "after", timer.words());
        }
        return parts.expression("condition", transition.condition(), SignalParser::parse)
                .text(
                        "do",
                        transition.steps().stream()
                                .map(JourneyDeclarations::step)
                                .collect(Collectors.joining("\n")))
                .text("to", transition.to());
    }

    private static String step(Journey.Step step) {
        return step.verb().word() + ": " + (step.key() == null ? "" : step.key() + " = ") + ValueText.of(step.value())
                + (step.group() == null ? "" : ", in group " + step.group());
    }
}
