package org.rubric.check.lint;

import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Builtin;
import org.rubric.check.Term;
import org.rubric.check.Type;
import org.rubric.model.value.Kind;
import org.rubric.syntax.Operator;

/** Follows an expression from the left, as the evaluator does, with all the data that can get to each part of it. */
final class Flow {
    /** These limits bound the work on any one expression, however it is written. */
    private static final int MOST_WORK = 200_000;

    private static final int MOST_DEPTH = 100;

    private final PredicateAnalyzer tests;
    private final Observer observer;
    private final IdentityHashMap<Term, PredicateAnalyzer.Test> known = new IdentityHashMap<>();
    private int work;
    private int depth;

    /**
     * The data that makes a condition true, and the data that makes it false. Any other data makes it blank, or an
     * error.
     */
    record Split(PathConditions yes, PathConditions no) {
        Split negated() {
            return new Split(no, yes);
        }
    }

    /** Told of the parts that are reached. */
    interface Observer {
        Observer NONE = new Observer() {};

        /** A branch of a choice that is reached, and whether the branch can be taken. */
        default void branch(Term.Call choice, int index, boolean taken) {}

        /** A test for a blank, and the earlier use that leaves it no blank to find, if there is one. */
        default void blankTest(Term test, @Nullable Term use) {}
    }

    /** The expression is too large to judge. */
    static final class TooLarge extends RuntimeException {
        TooLarge() {
            super(null, null, false, false);
        }
    }

    Flow(PredicateAnalyzer tests, Observer observer) {
        this.tests = tests;
        this.observer = observer;
    }

    /** AND or OR, if the term joins conditions by it. */
    static @Nullable Operator joiner(Term term) {
        Object head = term instanceof Term.Chain chain ? chain.operators().get(0) : term.head();
        if (head == Operator.AND || head == Builtin.AND) {
            return Operator.AND;
        }
        return head == Operator.OR || head == Builtin.OR ? Operator.OR : null;
    }

    static boolean isChoice(Term term) {
        return term.head() == Builtin.IF || term.head() == Builtin.CASE;
    }

    /** Follows any expression. One that is no condition counts as either true or false. */
    Split follow(Term term, PathConditions before) {
        if (before.isEmpty()) {
            return new Split(before, before);
        }
        work += 1 + before.size();
        if (work > MOST_WORK || ++depth > MOST_DEPTH) {
            throw new TooLarge();
        }
        Split split = split(term, before);
        depth--;
        return split;
    }

    private Split split(Term term, PathConditions before) {
        Operator joiner = joiner(term);
        if (joiner != null) {
            return joined(term.operands(), joiner == Operator.OR, before);
        } else if (term.head() == Builtin.NOT) {
            return follow(term.operands().get(0), before).negated();
        } else if (term instanceof Term.Call call && isChoice(call)) {
            return choice(call, before);
        }
        Comparison written = tests.comparison(term);
        Comparison test = written == null ? null : written.dataFirst(tests.shapes());
        if (test != null && test.isEquality() && test.constant() instanceof Boolean flag) {
            Split inner = follow(test.left(), before);
            return flag == (test.operator() == Operator.EQUAL) ? inner : inner.negated();
        }
        for (Term operand : term.operands()) {
            if (!operand.operands().isEmpty()) {
                follow(operand, before);
            }
        }
        // A condition that reads nothing is written so on purpose, as to switch a rule off.
        return term.type().fits(Kind.BOOLEAN) && tests.shapes().of(term).readsData()
                ? simple(term, before)
                : new Split(before, before);
    }

    private Split simple(Term condition, PathConditions before) {
        PredicateAnalyzer.Test test = known.computeIfAbsent(condition, tests::of);
        if (FormulaPredicates.testedForBlank(condition) != null) {
            observer.blankTest(condition, before.of(test.variable()).use());
        }
        if (condition.head() == Builtin.IS_ANY_BLANK) {
            for (Term entry : condition.operands()) {
                Term own = new Term.Call(Builtin.IS_BLANK, List.of(entry), condition.type(), entry.span());
                observer.blankTest(own, before.of(tests.shapes().of(entry)).use());
            }
        }
        PathConditions valued = before;
        for (Term read : test.needs()) {
            work += 1 + valued.size();
            if (work > MOST_WORK) {
                throw new TooLarge();
            }
            valued = valued.using(tests.shapes().of(read), condition);
        }
        return new Split(
                valued.where(test.variable(), test.whenTrue()), valued.where(test.variable(), test.whenFalse()));
    }

    private Split joined(List<Term> conditions, boolean deciding, PathConditions before) {
        PathConditions decided = PathConditions.NONE;
        PathConditions open = before;
        for (Term condition : conditions) {
            Split split = follow(condition, open);
            decided = decided.or(deciding ? split.yes : split.no);
            open = deciding ? split.no : split.yes;
        }
        return deciding ? new Split(decided, open) : new Split(open, decided);
    }

    private Split choice(Term.Call choice, PathConditions before) {
        List<Term> parts = choice.operands();
        boolean isCase = choice.function() == Builtin.CASE;
        Split result = new Split(PathConditions.NONE, PathConditions.NONE);
        PathConditions open = before;
        for (int i = isCase ? 1 : 0; i < parts.size() - 1; i += 2) {
            Term test = isCase
                    ? new Term.Chain(
                            List.of(parts.get(0), parts.get(i)),
                            List.of(Operator.EQUAL),
                            Type.of(Kind.BOOLEAN),
                            choice.span())
                    : parts.get(i);
            Split split = follow(test, open);
            result = branch(choice, i + 1, split.yes, result);
            open = split.no;
        }
        return branch(choice, parts.size() - 1, open, result);
    }

    private Split branch(Term.Call choice, int index, PathConditions taken, Split earlier) {
        observer.branch(choice, index, !taken.isEmpty());
        Term branch = choice.operands().get(index);
        Split split = branch instanceof Term.Constant constant && constant.value() instanceof Boolean flag
                ? flag ? new Split(taken, PathConditions.NONE) : new Split(PathConditions.NONE, taken)
                : follow(branch, taken);
        return new Split(earlier.yes.or(split.yes), earlier.no.or(split.no));
    }
}
