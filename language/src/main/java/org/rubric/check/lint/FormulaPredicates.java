package org.rubric.check.lint;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Builtin;
import org.rubric.check.Term;
import org.rubric.model.value.BlankMode;
import org.rubric.model.value.Kind;
import org.rubric.model.value.Temporals;
import org.rubric.syntax.Operator;

/** Turns the comparisons and other tests of a formula into predicates, with blanks counted as the evaluator counts them. */
public record FormulaPredicates(TermIds shapes, BlankMode mode, DesignFacts facts) implements PredicateAnalyzer {
    /** The term that a condition tests for a blank, if it does. */
    static @Nullable Term testedForBlank(Term condition) {
        return condition instanceof Term.Call call
                        && (call.function() == Builtin.IS_BLANK || call.function() == Builtin.IS_NULL)
                ? call.operands().get(0)
                : null;
    }

    @Override
    public @Nullable Comparison comparison(Term term) {
        return Comparison.of(term);
    }

    @Override
    public PredicateAnalyzer byLogicAlone() {
        return new FormulaPredicates(shapes, mode, DesignFacts.NONE);
    }

    @Override
    public Test of(Term condition) {
        Term tested = testedForBlank(condition);
        if (tested != null) {
            return on(tested, Values.BLANK, Values.PRESENT, List.of());
        }
        List<Term> needs = RequiredReads.needs(condition, mode);
        Comparison written = Comparison.of(condition);
        if (written == null) {
            return Test.opaque(shapes.of(condition), needs);
        }
        Comparison test = written.dataFirst(shapes);
        Operator operator = test.operator();
        Double number = test.number();
        Double moment = moment(test);
        if (number != null) {
            boolean atZero = operator.holdsFor(Double.compare(0, number));
            boolean counts = mode == BlankMode.AS_ZERO;
            return on(
                    test.left(),
                    Values.where(operator, number, true).orBlank(counts && atZero),
                    Values.where(operator, number, false).orBlank(counts && !atZero),
                    needs);
        } else if (moment != null) {
            return on(test.left(), Values.where(operator, moment, true), Values.where(operator, moment, false), needs);
        } else if (test.isEquality() && test.constant() instanceof String text && isOnlyText(text, test.left())) {
            Test equal = equality(test.left(), text, needs);
            return operator == Operator.EQUAL ? equal : equal.negated();
        }
        Comparison pair = shapes.of(test.right()).precedes(shapes.of(test.left())) ? test.mirrored() : test;
        return new Test(
                List.of(shapes.of(pair.left()), shapes.of(pair.right())),
                Values.where(pair.operator(), 0, true),
                Values.where(pair.operator(), 0, false),
                needs);
    }

    private Test equality(Term subject, String text, List<Term> needs) {
        if (text.isEmpty()) {
            return on(subject, Values.BLANK, Values.PRESENT, needs);
        }
        return on(subject, Values.texts(Set.of(text)), Values.textsBut(text).orBlank(true), needs);
    }

    /** In data with no design, one date equals every text that spells it. */
    private static boolean isOnlyText(String text, Term subject) {
        return subject.type().kind() == Kind.TEXT
                || text.isEmpty()
                || !Character.isDigit(text.charAt(0))
                || Temporals.parseIso(text, ZoneOffset.UTC) == null;
    }

    /** A date or time that is written out, as a number. Beside a value of unknown type, it may be equated with a text. */
    private static @Nullable Double moment(Comparison test) {
        if (test.left().type().isUnknown() && test.isEquality()) {
            return null;
        }
        Object constant = test.right() instanceof Term.Call call ? folded(call) : test.constant();
        if (constant instanceof LocalDate date) {
            return (double) date.toEpochDay();
        }
        return constant instanceof LocalTime time ? (Double) (double) time.toNanoOfDay() : null;
    }

    /** The value of {@code Date} or {@code Time} of small whole numbers. */
    private static @Nullable Object folded(Term.Call call) {
        if (call.function() != Builtin.DATE && call.function() != Builtin.TIME) {
            return null;
        }
        List<Term> parts = call.operands();
        int least = call.function() == Builtin.DATE ? 1 : 0;
        int[] numbers = new int[parts.size()];
        for (int i = 0; i < numbers.length; i++) {
            if (!(parts.get(i) instanceof Term.Constant constant
                    && constant.value() instanceof Long whole
                    && whole >= least
                    && whole < 10_000)) {
                return null;
            }
            numbers[i] = whole.intValue();
        }
        return call.function() == Builtin.DATE
                ? LocalDate.of(numbers[0], 1, 1).plusMonths(numbers[1] - 1L).plusDays(numbers[2] - 1L)
                : LocalTime.MIDNIGHT
                        .plusHours(numbers[0])
                        .plusMinutes(numbers[1])
                        .plusSeconds(numbers[2]);
    }

    private Values possible(Term subject) {
        return subject instanceof Term.Reference read ? facts.of(read) : Values.ANY;
    }

    private Test on(Term subject, Values whenTrue, Values whenFalse, List<Term> needs) {
        Values possible = possible(subject);
        return new Test(shapes.of(subject), whenTrue.and(possible), whenFalse.and(possible), needs);
    }
}
