package org.rubric.check.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rubric.check.Term;
import org.rubric.model.casebook.Move;
import org.rubric.model.study.Action;
import org.rubric.model.study.ActionKind;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Level;
import org.rubric.model.study.Rule;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Span;

/** Limits a rule to the places that its scope allows, and limits what it adds to the targets that it may reach. */
final class ScopeLimits {
    private final CheckedRule checked;
    private final Rule rule;
    private final List<Route> reads = new ArrayList<>();
    private final Diagnostics diagnostics;

    /** A variable belongs to the whole casebook, and a message only quotes, so what they read decides nothing here. */
    ScopeLimits(CheckedRule checked, Set<Term> variables, Diagnostics diagnostics) {
        this.checked = checked;
        this.rule = checked.rule();
        this.diagnostics = diagnostics;
        List<Term> formulas = new ArrayList<>(List.of(checked.when()));
        checked.details().forEach((name, detail) -> {
            if (rule.action().details().get(name) instanceof Action.Computed) {
                formulas.addAll(detail.terms());
            }
        });
        formulas.forEach(formula -> formula.visit(term -> {
            if (term instanceof Term.Reference read && !variables.contains(read)) {
                Stream.ofNullable(Route.of(read)).forEach(reads::add);
            }
        }));
    }

    CheckedRule apply() {
        Anchor anchor = rule.keepsToOneEventGroup() ? inOneEventGroup(checked.anchor()) : checked.anchor();
        List<Destination> targets = checked.targets();
        if (rule.reach() != Level.CASEBOOK && !targets.isEmpty() && !anchor.neverRuns() && !isUnscheduled(anchor)) {
            List<Destination> reached = inReach(anchor);
            if (reached.isEmpty()) {
                warnOfReach();
                anchor = anchor.nowhere();
            } else {
                targets = reached;
            }
        }
        return new CheckedRule(
                rule, anchor, checked.loops(), checked.when(), checked.details(), targets, checked.reads());
    }

    private static boolean isUnscheduled(Anchor anchor) {
        return anchor.level() == Level.FORM && anchor.ways().isEmpty();
    }

    private Anchor inOneEventGroup(Anchor anchor) {
        List<Route> routes = new ArrayList<>(reads);
        if (!checked.kind().addsEventOrForm() && checked.kind() != ActionKind.ADD_EVENT_GROUP) {
            checked.targets().forEach(target -> routes.add(target.route()));
        }
        Set<Definition> groups = new LinkedHashSet<>();
        Set<Integer> sequences = new TreeSet<>();
        for (Route route : routes) {
            if (!route.steps().isEmpty() && route.steps().get(0).level() == Level.EVENT_GROUP) {
                Route.Step step = route.steps().get(0);
                if (route.start() == Level.CASEBOOK) {
                    groups.addAll(step.parts());
                }
                if (step.move() instanceof Move.Child child
                        && step.parts().get(0).repeating()) {
                    sequences.add(child.sequence());
                } else if (step.move() instanceof Move.Peer peer) {
                    sequences.add(peer.sequence());
                }
            }
        }
        if (groups.size() > 1) {
            return nowhere(
                    anchor,
                    "it names the event groups "
                            + groups.stream().map(Definition::name).collect(Collectors.joining(" and ")));
        } else if (sequences.size() > 1) {
            return nowhere(anchor, "it names several instances of its event group");
        }
        List<List<Definition>> ways = anchor.ways().stream()
                .filter(way -> groups.isEmpty() || groups.contains(way.get(0)))
                .toList();
        if (!ways.isEmpty()) {
            return new Anchor(
                    anchor.part(), ways, sequences.stream().findFirst().orElse(Anchor.EVERY_INSTANCE));
        }
        boolean usesOwnPlace = routes.stream().anyMatch(route -> route.start() != Level.CASEBOOK);
        return usesOwnPlace && !anchor.ways().isEmpty()
                ? nowhere(
                        anchor,
                        "it names " + groups.iterator().next() + " from " + anchor.part()
                                + ", which is outside that group")
                : anchor;
    }

    private Anchor nowhere(Anchor anchor, String cause) {
        String key = rule.has(Rule.Option.READS_ONE_EVENT_GROUP) ? "reads_one_event_group:" : "within_event_group:";
        diagnostics.warning(
                "never-runs",
                rule.span(),
                "this rule never runs: "
                        + Advice.at(
                                rule.span(), "it is kept to one event group", "its Scope keeps it to one event group")
                        + ", but " + cause,
                Advice.at(rule.span(), "correct its paths, or remove " + key, "correct its paths, or clear its Scope"));
        return anchor.nowhere();
    }

    /** A rule that runs above the level of its reach has no current instance there, so the places that it reads stand in. */
    private List<Destination> inReach(Anchor anchor) {
        Level level = rule.reach();
        Set<Definition> own = new HashSet<>();
        if (anchor.level().isAbove(level)) {
            reads.forEach(route -> own.addAll(partsAt(anchor, route, level)));
        } else {
            own.addAll(anchor.partsAt(level));
        }
        return checked.targets().stream()
                .filter(target -> own.isEmpty() || !Collections.disjoint(own, partsAt(anchor, target.route(), level)))
                .toList();
    }

    private static List<Definition> partsAt(Anchor anchor, Route route, Level level) {
        return Footprint.of(anchor, route).parts().getOrDefault(level, List.of());
    }

    private void warnOfReach() {
        Span span = checked.targets().get(0).span();
        diagnostics.warning(
                "never-runs",
                span,
                "this rule never adds anything: "
                        + Advice.at(span, "it adds only within", "its Dynamic Scope keeps it to") + " its own "
                        + rule.reach().word() + ", and no target is there",
                Advice.at(
                        span,
                        "correct its targets, or remove add_within:",
                        "correct its Action Target, or widen its Dynamic Scope"));
    }
}
