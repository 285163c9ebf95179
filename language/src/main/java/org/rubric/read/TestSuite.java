package org.rubric.read;

import java.util.List;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;

/**
 * A file of tests, as it is written. Its values stay trees, because only the rules under test can give them a type.
 *
 * @param rules the name of the file of rules
 */
public record TestSuite(SourceText rules, List<Case> cases) {
    /**
     * One case, or one row of a table.
     *
     * @param given its data and settings, over those that it shares
     * @param cells the data in its row of a table, which goes over the rest
     */
    public record Case(String name, Span span, Tree.Mapping given, List<Tree.Member> cells, List<Claim> claims) {}

    /**
     * That there is an outcome like this, or that there is none.
     *
     * @param outcome one word, the outcome's fields, or the empty list of {@code expect: []}
     * @param isYesOrNo whether it is a table's yes or no under the name of a rule
     */
    public record Claim(boolean wanted, Tree outcome, boolean isYesOrNo) {
        /** Whether it is {@code expect: []}, which says that no rule raises anything. */
        public boolean isNothingRaised() {
            return !wanted
                    && outcome instanceof Tree.Sequence list
                    && list.elements().isEmpty();
        }
    }
}
