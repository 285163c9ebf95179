package org.rubric.read;

import java.util.List;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;

/**
 * A file of tests, as it is written. Its values stay trees, for only the rules under test can give them a type.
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
     * @param outcome one word, or the outcome's fields
     * @param isYesOrNo whether it is a table's yes or no under the name of a rule
     */
    public record Claim(boolean wanted, Tree outcome, boolean isYesOrNo) {}
}
