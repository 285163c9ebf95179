package org.rubric.check.lint;

import org.rubric.check.Term;
import org.rubric.model.value.BlankMode;

/** Proves by logic alone, with nothing taken from the design, that a condition never holds. */
public final class Contradictions {
    private Contradictions() {}

    /** False means only that no proof was found. */
    public static boolean isNeverTrue(Term formula, BlankMode blanks) {
        if (formula instanceof Term.Constant constant) {
            return !constant.value().equals(true);
        }
        try {
            return new Flow(new FormulaPredicates(new TermIds(), blanks, DesignFacts.NONE), Flow.Observer.NONE)
                    .follow(formula, PathConditions.ALL)
                    .yes()
                    .isEmpty();
        } catch (Flow.TooLarge e) {
            return false;
        }
    }
}
