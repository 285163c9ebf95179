package org.rubric.check.lint;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Term;
import org.rubric.syntax.Operator;

/** Works out for which values a simple condition, such as one comparison, is true or false. Each dialect has one. */
public interface PredicateAnalyzer {
    TermIds shapes();

    /** The sides of a term, if it is a comparison. */
    @Nullable
    Comparison comparison(Term term);

    /** What a condition that is not made of others says. */
    Test of(Term condition);

    /** The same tests, with nothing taken from the design. */
    default PredicateAnalyzer byLogicAlone() {
        return this;
    }

    /**
     * A value that is in neither set makes the test blank, or an error.
     *
     * @param variable equal for all tests of one value
     * @param needs the reads that make it blank if they are
     */
    record Test(Object variable, Values whenTrue, Values whenFalse, List<Term> needs) {
        /** For a condition about which nothing is known, except that it has the same result each time. */
        public static Test opaque(Object variable, List<Term> needs) {
            return new Test(
                    variable,
                    Values.where(Operator.EQUAL, 1, true),
                    Values.where(Operator.EQUAL, 1, false).orBlank(true),
                    needs);
        }

        public Test negated() {
            return new Test(variable, /* whenTrue= */ whenFalse, /* whenFalse= */ whenTrue, needs);
        }
    }
}
