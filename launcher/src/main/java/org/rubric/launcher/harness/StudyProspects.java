package org.rubric.launcher.harness;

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

/** What the rules of a study can give. */
final class StudyProspects {
    private StudyProspects() {}

    static Stream<Prospect> of(CheckedRule rule) {
        Prospect bare = Prospect.of(rule.name(), rule.kind().word());
        for (Map.Entry<String, Action.Detail> detail :
                rule.rule().action().details().entrySet()) {
            bare = bare.with(detail.getKey(), possible(rule, detail.getKey(), detail.getValue()));
        }
        Prospect shared = bare;
        return rule.targets().isEmpty()
                ? Stream.of(shared)
                : targets(rule).map(target -> shared.with("target", target));
    }

    private static Prospect.Possible possible(CheckedRule rule, String field, Action.Detail detail) {
        if (detail instanceof Action.Fixed fixed) {
            return new Prospect.Fixed(fixed.value());
        } else if (detail instanceof Action.Message) {
            return new Prospect.Words(requireNonNull(rule.details().get(field)).words());
        }
        Item derived = rule.derivedItem();
        return derived == null || derived.type().unknowns()
                ? Prospect.OfKind.ANY
                : new Prospect.OfKind(derived.type().kind());
    }

    static Stream<Prospect.Possible> targets(CheckedRule rule) {
        return rule.targets().stream().flatMap(target -> places(rule, target)).distinct();
    }

    private static Stream<Prospect.Possible> places(CheckedRule rule, Destination target) {
        Route route = target.route();
        if (!route.steps().stream().allMatch(Route.Step::descends)) {
            return Stream.of(new Prospect.Words(List.of("$", target.suffix())));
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
        return ways.map(way -> Prospect.Place.of(Stream.concat(
                        way.stream().map(part -> part.name() + (part.repeating() ? Prospect.Place.ANY_SEQUENCE : "")),
                        Stream.of(target.suffix()).filter(suffix -> !suffix.isEmpty()))
                .collect(Collectors.joining(".", "$", ""))));
    }
}
