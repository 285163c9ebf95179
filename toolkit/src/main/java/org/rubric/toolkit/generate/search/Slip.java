package org.rubric.toolkit.generate.search;

import java.util.ArrayList;
import java.util.List;
import org.rubric.check.Term;
import org.rubric.check.signal.SignalTerm;

/**
 * A small mistake that someone could make in writing a rule.
 *
 * @param within the condition or the expression that it is in
 * @param words the mistake, as {@code >= in place of >}
 * @param isCoveredByGoals whether cases on each boundary, and with each condition deciding, are bound to notice it
 */
public record Slip(Term original, Term replacement, Term within, String words, boolean isCoveredByGoals) {
    /** An expression with the slip in it. One that does not have the original term is returned as it is. */
    @SuppressWarnings("ReferenceEquality") // The same text may stand twice in a rule.
    public Term plantIn(Term term) {
        if (term == original) {
            return replacement;
        }
        List<Term> operands = term.operands();
        for (int i = 0; i < operands.size(); i++) {
            Term planted = plantIn(operands.get(i));
            if (planted != operands.get(i)) {
                List<Term> changed = new ArrayList<>(operands);
                changed.set(i, planted);
                return withOperands(term, changed);
            }
        }
        return term;
    }

    static Term withOperands(Term term, List<Term> operands) {
        if (term instanceof Term.Chain chain) {
            return new Term.Chain(operands, chain.operators(), chain.type(), chain.span());
        } else if (term instanceof Term.Call call) {
            return new Term.Call(call.function(), operands, call.type(), call.span());
        } else if (term instanceof SignalTerm.Comparison test) {
            return new SignalTerm.Comparison(test.operator(), operands.get(0), operands.get(1), test.span());
        } else if (term instanceof SignalTerm.Applied call) {
            return new SignalTerm.Applied(call.function(), operands.get(0), call.constants(), call.span());
        }
        return term instanceof Term.Negation
                ? new Term.Negation(operands.get(0), term.type(), term.span())
                : new Term.Zone(operands, term.span());
    }
}
