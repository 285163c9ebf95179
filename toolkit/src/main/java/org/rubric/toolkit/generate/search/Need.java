package org.rubric.toolkit.generate.search;

import org.rubric.check.Term;

/** Something that must be so in a run of a rule. */
public sealed interface Need permits Need.Truth, Need.Match, Side {
    /** A term of the rule that it is about. */
    Term term();

    /** A condition is true, or is false. */
    record Truth(Term term, boolean wanted) implements Need {}

    /** The value of a {@code Case} equals one of its matches, or does not. */
    record Match(Term term, Term match, boolean wanted) implements Need {}
}
