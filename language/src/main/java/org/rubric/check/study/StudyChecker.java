package org.rubric.check.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.rubric.check.FormulaChecker;
import org.rubric.check.Term;
import org.rubric.model.study.Action;
import org.rubric.model.study.ActionKind;
import org.rubric.model.study.Rule;
import org.rubric.model.study.Study;
import org.rubric.model.study.UnitList;
import org.rubric.model.value.BlankMode;
import org.rubric.model.value.Kind;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Expr;
import org.rubric.syntax.FormulaParser;

/** Checks a whole study. */
public final class StudyChecker {
    private StudyChecker() {}

    public static CheckedStudy check(Study study, Diagnostics diagnostics) {
        Map<String, Expr.Reference> variables = variables(study, diagnostics);
        List<CheckedRule> rules = new ArrayList<>();
        for (Rule rule : Stream.concat(SystemRules.of(study, diagnostics).stream(), study.rules().stream())
                .toList()) {
            Diagnostics inRule = diagnostics.inRule(rule.name());
            CheckedRule checked =
                    rule.has(Rule.Option.INACTIVE) ? null : new RuleChecker(study, variables, rule, inRule).check();
            // A derivation with no target has been reported by its reader.
            if (checked != null && (checked.kind() != ActionKind.DERIVE || checked.derivedItem() != null)) {
                new VendorRestrictions(checked, inRule).check();
                rules.add(checked);
            }
        }
        List<CheckedRule> derivations = DerivationOrder.of(
                rules.stream().filter(rule -> rule.kind() == ActionKind.DERIVE).toList(), diagnostics);
        rules.removeIf(rule -> rule.kind() == ActionKind.DERIVE);
        rules.addAll(derivations);
        rules.sort(Comparator.comparingInt(rule -> rule.kind().phase()));
        return new CheckedStudy(study, List.copyOf(rules), conversions(study, diagnostics));
    }

    /** The variables whose paths lead to a value. */
    private static Map<String, Expr.Reference> variables(Study study, Diagnostics diagnostics) {
        Map<String, Expr.Reference> variables = new HashMap<>();
        study.variables().forEach((name, source) -> {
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
            Rule reader = new Rule(
                    name,
                    path.span(),
                    null,
                    null,
                    null,
                    new Action(ActionKind.QUERY, path.span(), List.of(), Map.of()),
                    BlankMode.AS_NULL,
                    Set.of());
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
                int before = diagnostics.errorCount();
                Expr parsed = FormulaParser.parse(source, diagnostics);
                if (diagnostics.errorCount() == before) {
                    Term term = new FormulaChecker(new ConversionScope(diagnostics), diagnostics).check(parsed);
                    if (!term.type().fits(Kind.NUMBER)) {
                        diagnostics.error(
                                "type-mismatch",
                                term.span(),
                                "a conversion must give a number, but this is "
                                        + term.type().phrase());
                    }
                    formulas.put(unit, term);
                }
            });
            conversions.put(units.name(), formulas);
        }
        return conversions;
    }
}
