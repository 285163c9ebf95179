package org.rubric.check.signal;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Term;
import org.rubric.check.lint.Comparison;
import org.rubric.check.lint.PredicateAnalyzer;
import org.rubric.check.lint.TermIds;
import org.rubric.check.lint.Values;
import org.rubric.model.value.Kind;
import org.rubric.model.value.Numbers;
import org.rubric.syntax.Operator;

/**
 * Turns the tests of a signal into predicates, for the warnings. A field is tracked twice, as a text and as a number.
 * The number is blank where the text is not numeric.
 */
record SignalPredicates(TermIds shapes) implements PredicateAnalyzer {
    /** A number with more digits than this may be written in more than one way. */
    private static final int LONGEST_NUMBER = 12;

    @Override
    public @Nullable Comparison comparison(Term term) {
        return term instanceof SignalTerm.Comparison test
                ? new Comparison(test.left(), test.operator(), test.right())
                : null;
    }

    @Override
    public Test of(Term condition) {
        if (condition instanceof SignalTerm.Applied call && call.function() != SignalFunction.ALLOF) {
            Test any = Test.opaque(List.of(shapes.of(call.subject()), Set.copyOf(call.constants())), List.of());
            return call.function() == SignalFunction.NONEOF ? any.negated() : any;
        }
        Comparison written = comparison(condition);
        if (written == null) {
            return Test.opaque(shapes.of(condition), List.of());
        }
        Comparison test = written.dataFirst(shapes);
        Operator operator = test.operator();
        TermIds.Shape subject = shapes.of(test.left());
        Double number = test.number();
        boolean unequal = operator == Operator.NOT_EQUAL;
        if (number != null) {
            return new Test(
                    List.of(subject, Kind.NUMBER),
                    Values.where(operator, number, true).orBlank(unequal),
                    Values.where(operator, number, false).orBlank(!unequal),
                    List.of());
        } else if (test.isEquality()
                && test.constant() instanceof String text
                && (text.length() <= LONGEST_NUMBER || !Numbers.isNumeric(text))) {
            Test equal =
                    new Test(List.of(subject, Kind.TEXT), Values.texts(Set.of(text)), Values.textsBut(text), List.of());
            return unequal ? equal.negated() : equal;
        }
        return Test.opaque(shapes.of(condition), List.of());
    }
}
