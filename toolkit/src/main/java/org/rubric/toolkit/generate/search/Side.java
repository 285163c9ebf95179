package org.rubric.toolkit.generate.search;

import org.rubric.check.Term;

/**
 * A comparison is below its boundary, on it, or above it.
 *
 * @param sign -1, 0 or 1
 */
record Side(Term term, Boundary boundary, int sign) implements Need {
    boolean holdsIn(Trial.Run run) {
        return Math.signum(boundary.gap(run)) == sign;
    }
}
