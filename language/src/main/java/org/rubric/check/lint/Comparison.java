package org.rubric.check.lint;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Term;
import org.rubric.model.value.Kind;
import org.rubric.syntax.Operator;

/** One of the six comparisons of a formula, however it is written. */
public record Comparison(Term left, Operator operator, Term right) {
    /** Null if the term is no comparison of two values. */
    public static @Nullable Comparison of(Term term) {
        List<Term> sides = term.operands();
        if (term instanceof Term.Chain chain
                && sides.size() == 2
                && chain.operators().get(0).compares()) {
            return new Comparison(sides.get(0), chain.operators().get(0), sides.get(1));
        } else if (!(term instanceof Term.Call call)) {
            return null;
        } else {
            boolean equates =
                    switch (call.function()) {
                        case NUMBER_EQUALS -> true;
                        case TEXT_EQUALS, PICKLIST_EQUALS ->
                            sides.stream().allMatch(side -> side.type().kind() == Kind.TEXT);
                        default -> false;
                    };
            return equates ? new Comparison(sides.get(0), Operator.EQUAL, sides.get(1)) : null;
        }
    }

    /** The same test with its sides exchanged. */
    Comparison mirrored() {
        Operator mirror =
                switch (operator) {
                    case LESS -> Operator.GREATER;
                    case LESS_OR_EQUAL -> Operator.GREATER_OR_EQUAL;
                    case GREATER -> Operator.LESS;
                    case GREATER_OR_EQUAL -> Operator.LESS_OR_EQUAL;
                    default -> operator;
                };
        return new Comparison(/* left= */ right, mirror, /* right= */ left);
    }

    /** The same test, with data on the left if only one side reads any. */
    public Comparison dataFirst(TermIds shapes) {
        return shapes.of(left).readsData() ? this : mirrored();
    }

    public boolean isEquality() {
        return operator == Operator.EQUAL || operator == Operator.NOT_EQUAL;
    }

    /** The right side, if it is a constant. */
    public @Nullable Object constant() {
        return right instanceof Term.Constant constant ? constant.value() : null;
    }

    /** The right side, if it is a {@linkplain Ranges#isPlain plain} number. */
    public @Nullable Double number() {
        return constant() instanceof Number number && Ranges.isPlain(number.doubleValue())
                ? number.doubleValue()
                : null;
    }
}
