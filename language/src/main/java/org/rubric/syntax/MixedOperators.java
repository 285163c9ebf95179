package org.rubric.syntax;

import java.util.List;
import java.util.stream.IntStream;

/** The warning for {@code a || b && c}, which formulas and signals share. */
public final class MixedOperators {
    private MixedOperators() {}

    /**
     * Whether the operands of {@code ||} are plainly meant as whole cases, as in {@code a && b || c && d}. They are not if
     * one item is tested on both sides of a {@code ||}, as in {@code a && s = "X" || s = "Y" && d}.
     */
    static boolean areAlternatives(List<Expr> operands) {
        if (!operands.stream()
                .allMatch(operand ->
                        operand instanceof Expr.Chain chain && chain.operators().get(0) == Operator.AND)) {
            return false;
        }
        return IntStream.range(1, operands.size()).noneMatch(i -> {
            List<Expr> before = operands.get(i - 1).operands();
            return subject(before.get(before.size() - 1))
                    .equals(subject(operands.get(i).operands().get(0)));
        });
    }

    /** The text of what a test is about: the left side of a comparison, or the first argument of a call. */
    private static String subject(Expr test) {
        return test.operands().isEmpty()
                ? test.span().text()
                : subject(test.operands().get(0));
    }

    /** Takes the conditions that {@code &&} joins, with no parentheses around them, beside a {@code ||}. */
    public static void warn(Span joined, Diagnostics diagnostics) {
        if (diagnostics.lints()) {
            diagnostics.warning(
                    "mixed-and-or",
                    joined,
                    "&& and || are mixed with no parentheses, so this && is taken first",
                    "put ( ) around what belongs together",
                    Fix.parenthesize("Put ( ) around the &&", joined));
        }
    }
}
