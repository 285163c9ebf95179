package org.rubric.check.study;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.rubric.check.Builtin;
import org.rubric.check.Term;
import org.rubric.check.lint.ExpressionLint;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Item;
import org.rubric.model.study.Owner;
import org.rubric.model.study.Study;
import org.rubric.model.value.Kind;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Operator;
import org.rubric.syntax.Span;

/**
 * Warns where a datetime that a site entered becomes a day in the study's time zone. The result can then be a false query, so a
 * run gives this warning too, and not only {@code check}.
 */
record SiteDayLint(Study study, Diagnostics diagnostics) {
    private static final Set<Builtin> TAKE_THE_DAY =
            EnumSet.of(Builtin.DATE_VALUE, Builtin.DAY, Builtin.WEEKDAY, Builtin.MONTH, Builtin.YEAR);

    void check(CheckedRule rule) {
        if (!hasSitesInOtherZones(rule.rule().span())) {
            return;
        }
        Item derived = rule.derivedItem();
        CheckedRule.Detail value = rule.details().get(Outcome.VALUE);
        if (derived != null && value != null) {
            checkBeside(value.terms().get(0), derived.type().kind());
        }
        rule.when().visit(this::checkTerm);
        rule.details().values().forEach(detail -> detail.terms().forEach(term -> term.visit(this::checkTerm)));
    }

    private void checkTerm(Term term) {
        List<Term> operands = term.operands();
        if (term instanceof Term.Chain chain && chain.operators().get(0) != Operator.CONCAT) {
            checkBeside(operands.get(0), operands.get(1).type().kind());
            checkBeside(operands.get(1), operands.get(0).type().kind());
        } else if (term instanceof Term.Call call
                && TAKE_THE_DAY.contains(call.function())
                && operands.size() == 1
                // A workbook does not say whether any site is in another zone, and these calls are common there.
                && !term.span().isInWorkbook()) {
            checkBeside(operands.get(0), Kind.DATE);
        }
    }

    /** Takes a value, and the kind of what it is compared with or stored in. */
    private void checkBeside(Term value, Kind other) {
        if (other != Kind.DATE || !readsDateTimeItem(value)) {
            return;
        }
        diagnostics.warning(
                "datetime-beside-date",
                value.span(),
                "this datetime becomes a date in the study's time zone, which at a site can be the day before or after",
                "write SiteDateValue(" + ExpressionLint.quote(value) + ")");
    }

    private static boolean readsDateTimeItem(Term term) {
        return term.type().kind() == Kind.DATETIME
                && (term instanceof CasebookReference
                        || term.operands().stream().anyMatch(SiteDayLint::readsDateTimeItem));
    }

    /** A workbook lists no sites, but its listings give each site's own clock. */
    private boolean hasSitesInOtherZones(Span place) {
        String own = study.settings().zone().getId();
        return place.isInWorkbook()
                || study.settings().sites().values().stream()
                        .anyMatch(
                                site -> !site.getOrDefault(Owner.TIMEZONE, own).equals(own));
    }
}
