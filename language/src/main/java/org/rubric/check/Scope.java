package org.rubric.check;

import java.util.Set;
import org.rubric.model.study.Owner;
import org.rubric.syntax.Expr;
import org.rubric.syntax.Span;

/** What the names in an expression mean. */
public interface Scope {
    /** The term for a path. One that has an error is reported, and gives {@link Term.Constant#invalid}. */
    Term resolve(Expr.Reference path);

    /** The name of the zone of the user or the site, which is blank where there is none. */
    Term zoneOf(Owner owner, Span span);

    /** The names of the lists of holidays. */
    Set<String> holidayLists();

    /** Whether the expression is meant for the vendor's EDC, which accepts and refuses other things than Rubric does. */
    default boolean isForEdc() {
        return false;
    }
}
