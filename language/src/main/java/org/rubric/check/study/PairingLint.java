package org.rubric.check.study;

import java.util.List;
import java.util.stream.IntStream;
import org.rubric.check.Builtin;
import org.rubric.check.Term;
import org.rubric.check.lint.ExpressionLint;
import org.rubric.model.casebook.Move;
import org.rubric.syntax.Diagnostics;

/** Warns where a rule pairs the rows of lists that do not belong together. */
record PairingLint(Diagnostics diagnostics) {
    void check(Term term) {
        List<Term> operands = term.operands();
        if (term.head() == Builtin.GET_ALL_MATCHES) {
            checkRows(operands.subList(1, operands.size()));
        } else if (term.head() == Builtin.HAS_DUPLICATES) {
            checkRows(operands);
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
}
