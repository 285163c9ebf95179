package org.rubric.check.lint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.rubric.check.Builtin;
import org.rubric.check.Term;
import org.rubric.model.value.BlankMode;
import org.rubric.syntax.Diagnostics;

/** Warns where {@code blanks: as_zero} makes a rule fire on a number that nobody entered. */
public final class ZeroLint {
    private final Shapes shapes;
    private final Flow flow;
    private final Predicate<Term> isEntered;

    /** The reads that are compared with a constant, less all reads. Any other use of one may be its guard. */
    private final Map<Shapes.Shape, Integer> otherUses = new HashMap<>();

    private record Suspect(Term test, Term read) {}

    private ZeroLint(FormulaTests tests, Predicate<Term> isEntered) {
        this.shapes = tests.shapes();
        this.flow = new Flow(tests, Flow.Observer.NONE);
        this.isEntered = isEntered;
    }

    /** Takes the condition on which a rule fires, and a test for the reads that a person may leave empty. */
    public static void check(Term condition, FormulaTests tests, Predicate<Term> isEntered, Diagnostics diagnostics) {
        if (tests.mode() == BlankMode.AS_ZERO) {
            new ZeroLint(tests, isEntered).report(condition, diagnostics);
        }
    }

    private void report(Term condition, Diagnostics diagnostics) {
        condition.visit(part -> otherUses.merge(shapes.of(part), 1, Integer::sum));
        List<Suspect> suspects;
        try {
            suspects = suspects(condition, true);
        } catch (Flow.TooLarge e) {
            return;
        }
        for (Suspect suspect : suspects) {
            if (otherUses.getOrDefault(shapes.of(suspect.read), 0) == 0) {
                String read = ExpressionLint.quote(suspect.read);
                diagnostics.warning(
                        "blank-as-zero",
                        suspect.test.span(),
                        "with blanks: as_zero, an empty " + read + " counts as 0 here, which can make the rule fire",
                        "put Not(IsBlank(" + read + ")) && first in the condition, or use as_null");
            }
        }
    }

    /** The comparisons by which an empty item can give a term the result that makes the rule fire. */
    private List<Suspect> suspects(Term term, boolean firing) {
        List<Suspect> suspects = new ArrayList<>();
        Comparison written = Comparison.of(term);
        if (term.head() == Builtin.NOT || Flow.joiner(term) != null) {
            for (Term operand : term.operands()) {
                suspects.addAll(suspects(operand, firing != (term.head() == Builtin.NOT)));
            }
        } else if (written != null) {
            Comparison test = written.dataFirst(shapes);
            Double number = test.number();
            if (number != null && isEntered.test(test.left())) {
                otherUses.merge(shapes.of(test.left()), -1, Integer::sum);
                // Under as_zero, = 0 is the usual way to ask for none or nothing.
                if (!test.isEquality() || number != 0) {
                    suspects.add(new Suspect(term, test.left()));
                }
            }
        }
        suspects.removeIf(suspect -> {
            Flow.Split split = flow.follow(term, Worlds.ALL.where(shapes.of(suspect.read), Values.BLANK));
            return (firing ? split.yes() : split.no()).isEmpty();
        });
        return suspects;
    }
}
