package org.rubric.check.study;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rubric.model.study.EventGroup;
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
    /** The rule once for each such place; none if it needs none, or fits none. */
    List<CheckedRule> check(Diagnostics diagnostics) {
        if (rule.form() != null || !needsAnchor()) {
            return List.of();
        }
        SourceText named = rule.eventGroup();
        List<EventGroup> groups = study.schedule().groups().stream()
                .filter(group -> named == null || named.text().equals(group.name()))
                .toList();
        List<Anchor> anchors = fitting(groups.stream().map(group -> new Anchor(group, List.of(List.of(group)))));
        if (anchors.isEmpty()) {
            anchors = fitting(groups.stream()
                    .flatMap(group ->
                            group.events().stream().map(event -> new Anchor(event, List.of(List.of(group, event))))));
        }
        if (!anchors.isEmpty()) {
            diagnostics.warning(
                    "no-form",
                    rule.span(),
                    "this rule has no form, so it runs on each "
                            + anchors.get(0).level().word() + " that has what it reads",
                    null);
        }
        return anchors.stream()
                .flatMap(anchor -> Stream.ofNullable(checker(diagnostics).checkAt(anchor)))
                .toList();
    }

    private boolean needsAnchor() {
        Diagnostics trial = Diagnostics.withoutLint();
        return checker(trial).check() == null
                && trial.list().stream().anyMatch(problem -> problem.code().equals("no-form"));
    }

    private List<Anchor> fitting(Stream<Anchor> anchors) {
        return anchors.filter(anchor -> checker(Diagnostics.withoutLint()).checkAt(anchor) != null)
                .toList();
    }

    private RuleChecker checker(Diagnostics diagnostics) {
        return new RuleChecker(study, variables, rule, diagnostics);
    }
}
