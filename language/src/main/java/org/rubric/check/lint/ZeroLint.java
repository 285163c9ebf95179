package org.rubric.check.lint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Builtin;
import org.rubric.check.Param;
import org.rubric.check.Term;
import org.rubric.model.value.BlankMode;
import org.rubric.syntax.Diagnostics;

/** Warns where {@code blanks: as_zero} makes a rule fire on a number that nobody entered. */
public final class ZeroLint {
    private final TermIds shapes;
    private final Flow flow;
    private final Function<Term, @Nullable Object> entryOf;

    /** For each entry, the reads that are no comparison with a constant. Any of them may be its guard. */
    private final Map<@Nullable Object, Integer> otherUses = new HashMap<>();

    /** A comparison, and the result of it that makes the rule fire. */
    private record Suspect(Term test, Term read, boolean firing) {}

    private ZeroLint(FormulaPredicates tests, Function<Term, @Nullable Object> entryOf) {
        this.shapes = tests.shapes();
        this.flow = new Flow(tests, Flow.Observer.NONE);
        this.entryOf = entryOf;
    }

    /**
     * Takes the condition on which a rule fires.
     *
     * @param entryOf equal for all reads of one thing that a person may leave empty, and null for any other term
     */
    public static void check(
            Term condition,
            FormulaPredicates tests,
            Function<Term, @Nullable Object> entryOf,
            Diagnostics diagnostics) {
        if (tests.mode() == BlankMode.AS_ZERO) {
            new ZeroLint(tests, entryOf).report(condition, diagnostics);
        }
    }

    private void report(Term condition, Diagnostics diagnostics) {
        condition.visit(part -> otherUses.merge(entryOf.apply(part), 1, Integer::sum));
        List<Suspect> suspects;
        try {
            suspects = suspects(condition, true);
        } catch (Flow.TooLarge e) {
            return;
        }
        for (Suspect suspect : suspects) {
            if (otherUses.getOrDefault(entryOf.apply(suspect.read), 0) == 0) {
                String read = ExpressionLint.quote(suspect.read);
                String guard = suspect.firing ? "Not(IsBlank(" + read + ")) && " : "IsBlank(" + read + ") || ";
                diagnostics.warning(
                        "blank-as-zero",
                        suspect.test.span(),
                        (suspect.test.span().isInWorkbook()
                                        ? "with Blank Handling set to As zero"
                                        : "with blanks: as_zero")
                                + ", an empty " + read + " counts as 0 here, which can make the rule fire",
                        "write (" + guard + ExpressionLint.quote(suspect.test) + ") in its place");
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
        } else if (term instanceof Term.Call choice && Flow.isChoice(choice)) {
            List<Term> parts = choice.operands();
            for (int i = 0; i < parts.size(); i++) {
                if (choice.function().param(i, parts.size()) == Param.BRANCH) {
                    suspects.addAll(suspects(parts.get(i), firing));
                }
            }
        } else if (written != null) {
            Comparison test = written.dataFirst(shapes);
            Double number = test.number();
            Object entry = entryOf.apply(test.left());
            if (number != null && entry != null) {
                otherUses.merge(entry, -1, Integer::sum);
                // Under as_zero, = 0 is the usual way to ask for none or nothing.
                if (!test.isEquality() || number != 0) {
                    suspects.add(new Suspect(term, test.left(), firing));
                }
            }
        }
        suspects.removeIf(suspect -> {
            Flow.Split split = flow.follow(term, PathConditions.ALL.where(shapes.of(suspect.read), Values.BLANK));
            return (firing ? split.yes() : split.no()).isEmpty();
        });
        return suspects;
    }
}
