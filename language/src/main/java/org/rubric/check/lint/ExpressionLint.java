package org.rubric.check.lint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Builtin;
import org.rubric.check.Term;
import org.rubric.check.Type;
import org.rubric.model.value.Blank;
import org.rubric.model.value.Kind;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Operator;
import org.rubric.syntax.Span;

/** Warns of conditions that are always true or never true, and of the branches that they make unreachable. */
public final class ExpressionLint implements Flow.Observer {
    private final PredicateAnalyzer tests;
    private final Diagnostics diagnostics;
    private final Flow withDesign;
    private final Flow byLogic;

    /** A define is written once and used in many places, and its text is wrong only if it is so in all. */
    private final Map<Span, Boolean> branchesTaken = new LinkedHashMap<>();

    private final Map<Span, Optional<LateTest>> blankTests = new LinkedHashMap<>();

    private record LateTest(Term test, Term use) {}

    private ExpressionLint(PredicateAnalyzer tests, Diagnostics diagnostics) {
        this.tests = tests;
        this.diagnostics = diagnostics;
        this.withDesign = new Flow(tests, Flow.Observer.NONE);
        this.byLogic = new Flow(tests.byLogicAlone(), Flow.Observer.NONE);
    }

    /** Returns whether it found anything. Only a cause is reported, and not its consequences. */
    public static boolean check(Term expression, PredicateAnalyzer tests, Diagnostics diagnostics) {
        return !expression.operands().isEmpty() && new ExpressionLint(tests, diagnostics).check(expression);
    }

    private boolean check(Term expression) {
        List<Term> parts = new ArrayList<>();
        expression.visit(parts::add);
        boolean found = false;
        for (Term part : parts) {
            found |= comparesWithItself(part);
        }
        try {
            if (parts.stream()
                    .anyMatch(part -> Flow.isChoice(part)
                            || FormulaPredicates.testedForBlank(part) != null
                            || part.head() == Builtin.IS_ANY_BLANK)) {
                new Flow(tests, this).follow(expression, PathConditions.ALL);
            }
            return found || lateBlankTests(expression) || settled(expression) || unreachableBranches();
        } catch (Flow.TooLarge e) {
            return found;
        }
    }

    @Override
    public void branch(Term.Call choice, int index, boolean taken) {
        Term branch = choice.operands().get(index);
        boolean last = index == choice.operands().size() - 1;
        // A choice must end in something. A blank, 0 or false there is only a filler.
        if (!(last
                && (isSilent(branch)
                        || (branch instanceof Term.Constant constant
                                && constant.value().equals(0L))))) {
            Term shown = choice.function() == Builtin.CASE && !last
                    ? choice.operands().get(index - 1)
                    : branch;
            branchesTaken.merge(shown.span(), taken, Boolean::logicalOr);
        }
    }

    @Override
    public void blankTest(Term test, @Nullable Term use) {
        blankTests.merge(
                test.span(),
                Optional.ofNullable(use).map(earlier -> new LateTest(test, earlier)),
                (first, next) -> next.isEmpty() ? next : first);
    }

    private boolean comparesWithItself(Term term) {
        Comparison test = tests.comparison(term);
        TermIds shapes = tests.shapes();
        if (test == null
                || !shapes.of(test.left()).readsData()
                || !shapes.of(test.left()).equals(shapes.of(test.right()))) {
            return false;
        }
        diagnostics.warning(
                "self-comparison",
                term.span(),
                "this compares " + quote(test.left()) + " with itself",
                "change one side to what you meant to compare it with");
        return true;
    }

    /** Whether the term is a blank or false, on which no rule fires. */
    private static boolean isSilent(Term term) {
        return term instanceof Term.Constant constant
                && (Blank.is(constant.value()) || constant.value().equals(false));
    }

    /**
     * Collects the tests for a blank that can only keep a rule from firing, as in {@code x > 5 && Not(IsBlank(x))}. Such a
     * test does no harm by coming late, because a blank result does not fire either.
     *
     * @param firing the value of the term that makes the rule fire
     */
    private static void collectGuards(Term term, boolean firing, Set<Span> guards) {
        List<Term> parts = term.operands();
        Operator joiner = Flow.joiner(term);
        Comparison test = Comparison.of(term);
        if (joiner != null) {
            boolean needsAll = (joiner == Operator.AND) == firing;
            parts.subList(needsAll ? 0 : parts.size() - 1, parts.size())
                    .forEach(part -> collectGuards(part, firing, guards));
        } else if (term.head() == Builtin.NOT) {
            collectGuards(parts.get(0), !firing, guards);
        } else if (test != null && test.isEquality() && test.constant() instanceof Boolean flag) {
            collectGuards(test.left(), firing == (flag == (test.operator() == Operator.EQUAL)), guards);
        } else if (term.head() == Builtin.IF && firing) {
            parts.subList(1, 3).forEach(branch -> collectGuards(branch, true, guards));
            if (isSilent(parts.get(1)) || isSilent(parts.get(2))) {
                collectGuards(parts.get(0), isSilent(parts.get(2)), guards);
            }
        } else if (!firing && FormulaPredicates.testedForBlank(term) != null) {
            guards.add(term.span());
        } else if (!firing && term.head() == Builtin.IS_ANY_BLANK) {
            parts.forEach(entry -> guards.add(entry.span()));
        }
    }

    private boolean lateBlankTests(Term expression) {
        Set<Span> harmless = new HashSet<>();
        collectGuards(expression, true, harmless);
        List<LateTest> late = blankTests.values().stream()
                .flatMap(Optional::stream)
                .filter(each -> !harmless.contains(each.test.span()))
                .toList();
        for (LateTest each : late) {
            diagnostics.warning(
                    "late-blank-test",
                    each.test.span(),
                    "this test comes too late: if " + quote(each.test.operands().get(0)) + " is blank, "
                            + quote(each.use) + " has already made the whole expression blank",
                    "test for the blank first");
        }
        return !late.isEmpty();
    }

    /** Reports the innermost conditions that cannot go both ways. */
    private boolean settled(Term term) {
        boolean found = false;
        for (Term operand : term.operands()) {
            found |= settled(operand);
        }
        if (found || term.operands().isEmpty() || !term.type().equals(Type.of(Kind.BOOLEAN))) {
            return found;
        }
        Flow.Split split = withDesign.follow(term, PathConditions.ALL);
        Operator joiner = Flow.joiner(term);
        if (split.yes().isEmpty()) {
            diagnostics.warning(
                    "never-true",
                    term.span(),
                    "this condition is never true",
                    joiner == Operator.AND
                            ? "no value meets all its parts; check each, or join them with ||"
                            : tests.comparison(term) != null
                                    ? "the design allows no such value; check the number"
                                    : "check its parts");
            return true;
        }
        // To test a bound that the design sets too, as in score >= 0, is harmless.
        if (split.no().isEmpty()
                && byLogic.follow(term, PathConditions.ALL).no().isEmpty()) {
            diagnostics.warning(
                    "always-true",
                    term.span(),
                    "this condition is true for every entered value",
                    joiner == Operator.OR
                            ? "any value meets one of its parts; check each, or join them with &&"
                            : "check its parts");
            return true;
        }
        return false;
    }

    private boolean unreachableBranches() {
        branchesTaken.forEach((span, taken) -> {
            if (!taken) {
                diagnostics.warning(
                        "unreachable-branch",
                        span,
                        "this branch is never taken, because the tests before it leave no value that leads here",
                        "change those tests or their order, or remove it");
            }
        });
        return branchesTaken.containsValue(false);
    }

    /** A term as it is written, on one line and not too long for a message. */
    public static String quote(Term term) {
        String text = term.span().text().replaceAll("\\s+", " ");
        int most = 80;
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most)) + "...";
    }
}
