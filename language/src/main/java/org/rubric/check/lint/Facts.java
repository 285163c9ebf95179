package org.rubric.check.lint;

import org.rubric.check.Term;

/** What a design tells about the data that formulas read. */
@FunctionalInterface
public interface Facts {
    Facts NONE = read -> Values.ANY;

    /** Every value that a read can give, or more. */
    Values of(Term.Reference read);
}
