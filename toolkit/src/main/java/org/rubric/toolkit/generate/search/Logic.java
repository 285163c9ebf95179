package org.rubric.toolkit.generate.search;

import java.util.List;
import java.util.stream.Stream;
import org.rubric.check.Term;

/**
 * The expressions of one rule.
 *
 * @param gates the conditions that must all hold for it to act
 * @param values what it then works out
 */
public record Logic(List<Term> gates, List<Term> values) {
    /** The gates, and then the values. */
    public List<Term> terms() {
        return Stream.concat(gates.stream(), values.stream()).toList();
    }
}
