package org.rubric.check.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.FormulaChecker;
import org.rubric.check.Term;
import org.rubric.model.study.Action;
import org.rubric.model.study.ActionKind;
import org.rubric.model.study.Rule;
import org.rubric.model.study.Study;
import org.rubric.model.study.UnitList;
import org.rubric.model.value.Kind;
import org.rubric.syntax.Diagnostic;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Expr;
import org.rubric.syntax.FormulaParser;
import org.rubric.syntax.SourceText;

/** Checks a whole study. */
public final class StudyChecker {
    /** The code of the warning for a rule, or another part of a design, that is known and left out. */
    public static final String NOT_RUN = "not-run";

    private StudyChecker() {}

    public static CheckedStudy check(Study study, Diagnostics diagnostics) {
        return check(study, true, diagnostics);
    }

    /** Leaves out the system rules, for an editor that checks a few written rules at each keystroke. */
    public static CheckedStudy checkWrittenRules(Study study, Diagnostics diagnostics) {
        return check(study, false, diagnostics);
    }

    private static CheckedStudy check(Study study, boolean withSystemRules, Diagnostics diagnostics) {
        Map<String, Expr.Reference> variables = variables(study, diagnostics);
        List<CheckedRule> rules = new ArrayList<>();
        Set<String> reported = diagnostics.list().stream()
                .filter(Diagnostic::isError)
                .flatMap(error -> Stream.ofNullable(error.rule()))
                .collect(Collectors.toSet());
        for (Rule rule : withSystemRules ? SystemRules.of(study, diagnostics) : List.<Rule>of()) {
            rules.addAll(check(study, variables, rule, diagnostics.inRule(rule.name())));
        }
        Map<Rule, List<CheckedRule>> written = new LinkedHashMap<>();
        for (Rule rule : study.rules()) {
            Diagnostics inRule = diagnostics.inRule(rule.name());
            if (rule.has(Rule.Option.INACTIVE)) {
                continue;
            }
            List<CheckedRule> checked = rule.invalid() == null ? check(study, variables, rule, inRule) : List.of();
            rules.addAll(checked);
            written.put(rule, checked);
            if (rule.invalid() != null && !reported.contains(rule.name())) {
                inRule.warning(NOT_RUN, rule.span(), "this rule is not run: " + rule.invalid(), null);
            }
        }
        written.forEach(
                (rule, checked) -> checked.forEach(new SiteDayLint(study, diagnostics.inRule(rule.name()))::check));
        if (diagnostics.lints()) {
            StudyLint.check(study, written, reported, diagnostics);
        }
        List<CheckedRule> derivations = DerivationOrder.of(
                rules.stream().filter(rule -> rule.kind() == ActionKind.DERIVE).toList(), diagnostics);
        rules.removeIf(rule -> rule.kind() == ActionKind.DERIVE);
        rules.addAll(derivations);
        rules.sort(Comparator.comparingInt(rule -> rule.kind().phase()));
        return new CheckedStudy(study, List.copyOf(rules), conversions(study, diagnostics));
    }

    /** Checks one rule apart from the study's others, for a reader that must choose between two readings of it. */
    public static List<CheckedRule> checkAlone(Study study, Rule rule, Diagnostics diagnostics) {
        return new ImpliedAnchors(study, variables(study, Diagnostics.withoutLint()), rule).check(diagnostics);
    }

    private static List<CheckedRule> check(
            Study study, Map<String, Expr.Reference> variables, Rule rule, Diagnostics diagnostics) {
        List<CheckedRule> found = new ImpliedAnchors(study, variables, rule).check(diagnostics);
        // A derivation with no target has been reported by its reader.
        List<CheckedRule> usable = found.stream()
                .filter(checked -> checked.kind() != ActionKind.DERIVE || checked.derivedItem() != null)
                .toList();
        if (!rule.has(Rule.Option.BUILT_IN)) {
            usable.forEach(checked -> new VendorRestrictions(checked, diagnostics).check());
        }
        return usable;
    }

    /** The variables whose paths lead to a value. */
    private static Map<String, Expr.Reference> variables(Study study, Diagnostics diagnostics) {
        Map<String, Expr.Reference> variables = new HashMap<>();
        study.variables().forEach((name, source) -> {
            if (source.text().isBlank()) {
                return;
            }
            int before = diagnostics.errorCount();
            Expr parsed = FormulaParser.parseInRule(source, diagnostics, new FormulaParser.Defines());
            if (diagnostics.errorCount() > before) {
                return;
            }
            if (!(parsed instanceof Expr.Reference path) || path.sigil() != Expr.Sigil.DOLLAR) {
                diagnostics.error("bad-variable", source.whole(), "a variable stands for a path that starts with $");
                return;
            }
            Anchor anchor = new Anchor(study.schedule(), List.of());
            Rule reader = new Rule(name, path.span(), null, null, Action.none(path.span()), Set.of());
            new RuleScope(
                            study,
                            anchor,
                            reader,
                            new PathStart(study, anchor, Map.of(), List.of(), diagnostics),
                            null,
                            diagnostics)
                    .resolve(path);
            if (diagnostics.errorCount() == before) {
                variables.put(name, path);
            }
        });
        return variables;
    }

    private static Map<String, Map<String, Term>> conversions(Study study, Diagnostics diagnostics) {
        Map<String, Map<String, Term>> conversions = new HashMap<>();
        for (UnitList units : study.units()) {
            Map<String, Term> formulas = new LinkedHashMap<>();
            units.conversions().forEach((unit, source) -> {
                Term term = conversion(source, diagnostics);
                if (term != null) {
                    formulas.put(unit, term);
                }
            });
            conversions.put(units.name(), formulas);
        }
        return conversions;
    }

    /** Checks the formula that converts one unit. Null if it cannot be parsed. */
    public static @Nullable Term conversion(SourceText source, Diagnostics diagnostics) {
        int before = diagnostics.errorCount();
        Expr parsed = FormulaParser.parse(source, diagnostics);
        if (diagnostics.errorCount() > before) {
            return null;
        }
        Term term = new FormulaChecker(new ConversionScope(diagnostics), diagnostics).check(parsed);
        if (!term.type().fits(Kind.NUMBER)) {
            diagnostics.error(
                    "type-mismatch",
                    term.span(),
                    "a conversion must give a number, but this is "
                            + term.type().phrase());
        }
        return term;
    }
}
