package org.rubric.check.lint;

import org.rubric.check.Term;

/** The values that each read can have, according to the design. */
@FunctionalInterface
public interface DesignFacts {
    DesignFacts NONE = read -> Values.ANY;

    /** Every value that a read can give, or more. */
    Values of(Term.Reference read);
}
