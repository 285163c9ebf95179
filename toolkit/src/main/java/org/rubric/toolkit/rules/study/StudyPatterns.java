package org.rubric.toolkit.rules.study;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rubric.check.study.CheckedRule;
import org.rubric.check.study.Destination;
import org.rubric.check.study.Route;
import org.rubric.model.study.Action;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Item;
import org.rubric.toolkit.rules.OutcomePattern;

/** What the rules of a study can give. */
public final class StudyPatterns {
    private StudyPatterns() {}

    static Stream<OutcomePattern> of(CheckedRule rule) {
        OutcomePattern bare = OutcomePattern.of(rule.name(), rule.kind().word());
        for (Map.Entry<String, Action.Detail> detail :
                rule.rule().action().details().entrySet()) {
            bare = bare.with(detail.getKey(), possible(rule, detail.getKey(), detail.getValue()));
        }
        OutcomePattern shared = bare;
        return rule.targets().isEmpty()
                ? Stream.of(shared)
                : targets(rule).map(target -> shared.with("target", target));
    }

    private static OutcomePattern.Possible possible(CheckedRule rule, String field, Action.Detail detail) {
        if (detail instanceof Action.Fixed fixed) {
            return new OutcomePattern.Fixed(fixed.value());
        } else if (detail instanceof Action.Message) {
            return new OutcomePattern.Words(
                    requireNonNull(rule.details().get(field)).words());
        }
        Item derived = rule.derivedItem();
        return derived == null || derived.type().unknowns()
                ? OutcomePattern.OfKind.ANY
                : new OutcomePattern.OfKind(derived.type().kind());
    }

    /** The places at which a rule can give an outcome. */
    public static Stream<OutcomePattern.Possible> targets(CheckedRule rule) {
        return rule.targets().stream().flatMap(target -> places(rule, target)).distinct();
    }

    private static Stream<OutcomePattern.Possible> places(CheckedRule rule, Destination target) {
        Route route = target.route();
        if (!route.steps().stream().allMatch(Route.Step::descends)) {
            return Stream.of(new OutcomePattern.Words(List.of("$", target.suffix())));
        }
        int depth = route.start().depth();
        Stream<List<Definition>> ways = depth == 0
                ? Stream.of(List.of())
                : rule.anchor().ways().stream().map(way -> way.subList(0, depth));
        for (Route.Step step : route.steps()) {
            ways = ways.flatMap(way -> step.parts().stream()
                    .filter(part ->
                            way.isEmpty() || way.get(way.size() - 1).children().contains(part))
                    .map(part -> Stream.concat(way.stream(), Stream.of(part)).toList()));
        }
        return ways.map(way -> OutcomePattern.Place.of(Stream.concat(
                        way.stream()
                                .map(part -> part.name() + (part.repeating() ? OutcomePattern.Place.ANY_SEQUENCE : "")),
                        Stream.of(target.suffix()).filter(suffix -> !suffix.isEmpty()))
                .collect(Collectors.joining(".", "$", ""))));
    }
}
