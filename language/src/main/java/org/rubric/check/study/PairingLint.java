package org.rubric.check.study;

import java.util.List;
import java.util.stream.IntStream;
import org.rubric.check.Builtin;
import org.rubric.check.Term;
import org.rubric.check.lint.ExpressionLint;
import org.rubric.model.casebook.Move;
import org.rubric.model.study.Owner;
import org.rubric.model.study.Study;
import org.rubric.model.value.Kind;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Operator;
import org.rubric.syntax.Span;

/** Warns where a rule pairs values that do not belong together: rows of unrelated lists, or a site's datetime and a date. */
record PairingLint(Study study, Diagnostics diagnostics) {
    void check(Term term) {
        List<Term> operands = term.operands();
        if (term.head() == Builtin.GET_ALL_MATCHES) {
            checkRows(operands.subList(1, operands.size()));
        } else if (term.head() == Builtin.HAS_DUPLICATES) {
            checkRows(operands);
        } else if (term instanceof Term.Chain chain && chain.operators().get(0) != Operator.CONCAT) {
            checkDays(operands.get(0), operands.get(1).type().kind());
            checkDays(operands.get(1), operands.get(0).type().kind());
        }
    }

    private void checkRows(List<Term> lists) {
        List<CasebookReference> reads = lists.stream()
                .filter(list -> list instanceof CasebookReference && list.type().list())
                .map(CasebookReference.class::cast)
                .toList();
        reads.stream()
                .filter(read -> !haveSameRows(reads.get(0).route(), read.route()))
                .findFirst()
                .ifPresent(read -> diagnostics.warning(
                        "unrelated-lists",
                        read.span(),
                        "this list does not have the rows of " + ExpressionLint.quote(reads.get(0))
                                + ", so their entries are paired by position only",
                        "read both from the same repeating form or item group"));
    }

    /** Routes that start at different levels may lead to the same rows, so only their repeating parts are compared. */
    private static boolean haveSameRows(Route a, Route b) {
        List<Route> first = rows(a);
        List<Route> second = rows(b);
        return a.start() == b.start()
                ? first.equals(second)
                : first.stream()
                        .map(rows -> rows.last().parts())
                        .toList()
                        .equals(second.stream().map(rows -> rows.last().parts()).toList());
    }

    private static List<Route> rows(Route route) {
        return IntStream.rangeClosed(1, route.steps().size())
                .mapToObj(route::prefix)
                .filter(prefix -> prefix.last().spread() == Route.Spread.ALL
                        && (prefix.last().move() instanceof Move.Linked
                                || prefix.last().parts().get(0).repeating()))
                .toList();
    }

    /** Takes a value, and the kind of what it is compared with or stored in. */
    void checkDays(Term value, Kind other) {
        if (other != Kind.DATE
                || value.type().kind() != Kind.DATETIME
                || !readsDateTimeItem(value)
                || !hasSitesInOtherZones(value.span())) {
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
                        || term.operands().stream().anyMatch(PairingLint::readsDateTimeItem));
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
