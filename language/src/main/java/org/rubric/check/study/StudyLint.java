package org.rubric.check.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rubric.check.Term;
import org.rubric.check.lint.Alternatives;
import org.rubric.check.lint.DesignFacts;
import org.rubric.check.lint.ExpressionLint;
import org.rubric.check.lint.FormulaPredicates;
import org.rubric.check.lint.TermIds;
import org.rubric.check.lint.ZeroLint;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.ActionKind;
import org.rubric.model.study.Item;
import org.rubric.model.study.Rule;
import org.rubric.model.study.Study;
import org.rubric.model.value.BlankMode;
import org.rubric.model.value.Kind;
import org.rubric.syntax.Diagnostics;

/** Warns of the rules of a study that are valid but wrong, looking at each rule alone and together with the others. */
final class StudyLint {
    /** How many earlier derivations of its item each is held against, so that the work stays linear. */
    private static final int MOST_RIVALS = 16;

    private final Diagnostics diagnostics;
    private final TermIds shapes = new TermIds();
    private final Map<List<Object>, CheckedRule> byMeaning = new HashMap<>();
    private final Map<Item, List<CheckedRule>> derivations = new HashMap<>();

    private final UnreadTargets targets;

    private StudyLint(List<CheckedRule> rules, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        this.targets = new UnreadTargets(rules);
    }

    /**
     * Takes the active rules that people wrote, in their order, each with what the check made of it.
     *
     * @param misread the names of those that their reader found errors in, and so may have read only in part
     */
    static void check(Study study, Map<Rule, List<CheckedRule>> rules, Set<String> misread, Diagnostics diagnostics) {
        StudyLint lint =
                new StudyLint(rules.values().stream().flatMap(List::stream).toList(), diagnostics);
        MissingRuleLint idle = new MissingRuleLint();
        Set<String> targetsLost = new HashSet<>(misread);
        rules.forEach((rule, checked) -> {
            idle.note(rule, checked);
            if (!misread.contains(rule.name())) {
                checked.forEach(lint::check);
            } else if (!rule.action().targets().isEmpty()) {
                targetsLost.remove(rule.name());
            }
        });
        if (targetsLost.isEmpty() && !diagnostics.has("no-rules")) {
            idle.report(study, diagnostics);
        }
    }

    private void check(CheckedRule rule) {
        Diagnostics inRule = diagnostics.inRule(rule.name());
        FormulaPredicates tests = new FormulaPredicates(shapes, rule.rule().blanks(), DesignFacts.NONE);
        List<Term> terms = new ArrayList<>(List.of(rule.when()));
        rule.details().values().forEach(detail -> terms.addAll(detail.terms()));
        PairingLint pairings = new PairingLint(inRule);
        for (Term term : terms) {
            term.visit(pairings::check);
            term.visit(new CodeLint(inRule)::check);
            ExpressionLint.check(term, tests, inRule);
        }
        ZeroLint.check(
                rule.when(),
                tests,
                term -> term instanceof CasebookReference read
                                && read.item() != null
                                && read.type().kind() == Kind.NUMBER
                        ? shapes.of(read)
                        : null,
                inRule);
        targets.check(rule, inRule);
        if (!rule.anchor().neverRuns() && !isDuplicate(rule, inRule)) {
            derivedTwice(rule, inRule);
        }
    }

    private boolean isDuplicate(CheckedRule rule, Diagnostics diagnostics) {
        Rule written = rule.rule();
        Set<Rule.Option> options = new HashSet<>(written.options());
        // These change when a rule runs, and not what it gives. The anchor and the targets already say what a scope
        // does.
        options.removeAll(Set.of(
                Rule.Option.POST_SAVE,
                Rule.Option.NOT_RECIPROCAL,
                Rule.Option.WITHIN_EVENT_GROUP,
                Rule.Option.READS_ONE_EVENT_GROUP));
        List<Object> meaning = new ArrayList<>(
                List.of(rule.kind(), rule.anchor(), rule.loops(), written.blanks(), options, shapes.of(rule.when())));
        rule.targets().forEach(target -> meaning.add(List.of(target.route(), target.suffix())));
        // Two queries on one item for one reason are one too many, whatever they say.
        if (rule.kind() != ActionKind.QUERY) {
            written.action().details().forEach((name, detail) -> {
                CheckedRule.Detail computed = rule.details().get(name);
                meaning.add(
                        computed == null
                                ? List.of(name, detail)
                                : List.of(
                                        name,
                                        computed.words(),
                                        computed.terms().stream()
                                                .map(shapes::of)
                                                .toList()));
            });
        }
        CheckedRule first = byMeaning.putIfAbsent(meaning, rule);
        if (first != null) {
            diagnostics.warning(
                    "duplicate-rule",
                    written.span(),
                    "this rule has the same condition and action as " + first.name(),
                    "change it, or remove it");
        }
        return first != null;
    }

    /** Rules that take turns are as they should be, and so is one that builds on what another began. */
    private void derivedTwice(CheckedRule rule, Diagnostics diagnostics) {
        Item item = rule.derivedItem();
        if (item == null || rule.readsOfTarget(rule).findAny().isPresent()) {
            return;
        }
        List<CheckedRule> earlier = derivations.computeIfAbsent(item, key -> new ArrayList<>());
        earlier.subList(Math.max(0, earlier.size() - MOST_RIVALS), earlier.size()).stream()
                .filter(other ->
                        !other.name().equals(rule.name()) && rule.sharesTargetWith(other) && !takeTurns(other, rule))
                .findFirst()
                .ifPresent(other -> diagnostics.warning(
                        "derived-twice",
                        rule.targets().get(0).span(),
                        "rule " + other.name() + " derives item " + item.name()
                                + " too, and where both apply, one overwrites the other",
                        "make one rule of them with If(...), or give them conditions that exclude each other"));
        earlier.add(rule);
    }

    private boolean takeTurns(CheckedRule a, CheckedRule b) {
        BlankMode mode = a.rule().blanks() == BlankMode.AS_ZERO
                ? BlankMode.AS_ZERO
                : b.rule().blanks();
        List<Term> both = new ArrayList<>();
        for (CheckedRule rule : List.of(a, b)) {
            both.add(rule.when());
            CheckedRule.Detail value = rule.details().get(Outcome.VALUE);
            // A blank derives nothing.
            if (value != null) {
                both.add(Alternatives.givesValue(
                        value.terms().get(0), rule.rule().blanks()));
            }
        }
        return Alternatives.isNeverTrue(Alternatives.all(both), new FormulaPredicates(shapes, mode, DesignFacts.NONE));
    }
}
