package org.rubric.check.study;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Event;
import org.rubric.model.study.EventGroup;
import org.rubric.model.study.Level;
import org.rubric.model.study.Rule;
import org.rubric.model.study.Study;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Expr;
import org.rubric.syntax.SourceText;

/**
 * Where a rule runs that reads {@code @Event} or {@code @EventGroup} but names no form: on each event group, or else on
 * each event, that has what its paths name.
 */
record ImpliedAnchors(Study study, Map<String, Expr.Reference> variables, Rule rule) {
    private static final String NO_FORM = "no-form";

    /** The errors that a rule gets in the wrong place, from the furthest off to the nearest. */
    private static final List<String> MISSES = List.of(NO_FORM, "unknown-event", "unknown-form", "unknown-item-group");

    /** The rule once for each such place, or just once if it needs none. A rule with an error gives nothing. */
    List<CheckedRule> check(Diagnostics diagnostics) {
        List<Anchor> candidates = rule.form() == null && (!rule.events().isEmpty() || needsAnchor())
                ? candidates(diagnostics)
                : List.of();
        Anchor nearest = null;
        int least = MISSES.size();
        for (Level level : List.of(Level.EVENT_GROUP, Level.EVENT)) {
            List<Anchor> fitting = new ArrayList<>();
            List<Anchor> outOfScope = new ArrayList<>();
            for (Anchor anchor :
                    candidates.stream().filter(each -> each.level() == level).toList()) {
                Diagnostics trial = Diagnostics.withoutLint();
                CheckedRule checked = checker(trial).checkAt(anchor);
                if (checked != null) {
                    (checked.anchor().neverRuns() ? outOfScope : fitting).add(anchor);
                } else if (distance(trial) < least) {
                    least = distance(trial);
                    nearest = anchor;
                }
            }
            if (fitting.isEmpty() && !outOfScope.isEmpty()) {
                // One place is enough to warn that the rule never runs.
                fitting.add(outOfScope.get(0));
            }
            if (!fitting.isEmpty()) {
                return fitting.stream()
                        .flatMap(
                                anchor -> Stream.ofNullable(checker(diagnostics).checkAt(anchor)))
                        .toList();
            }
        }
        // A rule that fits nowhere is reported where it comes nearest, which is where it was meant to run.
        RuleChecker checker = checker(diagnostics);
        return Stream.ofNullable(nearest == null ? checker.check() : checker.checkAt(nearest))
                .toList();
    }

    private static int distance(Diagnostics trial) {
        return MISSES.stream()
                .filter(trial::has)
                .findFirst()
                .map(code -> MISSES.size() - MISSES.indexOf(code))
                .orElse(0);
    }

    private boolean needsAnchor() {
        Diagnostics trial = Diagnostics.withoutLint();
        return checker(trial).check() == null && trial.has(NO_FORM);
    }

    private List<Anchor> candidates(Diagnostics diagnostics) {
        SourceText named = rule.eventGroup();
        Set<Definition> only = checker(diagnostics).events();
        Set<Anchor> anchors = new LinkedHashSet<>();
        for (EventGroup group : study.schedule().groups()) {
            for (Event event : group.events()) {
                if ((named == null || named.text().equals(group.name())) && (only.isEmpty() || only.contains(event))) {
                    anchors.add(new Anchor(group, List.of(List.of(group))));
                    anchors.add(new Anchor(event, List.of(List.of(group, event))));
                }
            }
        }
        return List.copyOf(anchors);
    }

    private RuleChecker checker(Diagnostics diagnostics) {
        return new RuleChecker(study, variables, rule, diagnostics);
    }
}
