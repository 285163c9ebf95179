package org.rubric.toolkit.generate.search;

import java.util.List;
import org.rubric.model.outcome.Outcome;

/** Another version of a rule: one with a slip in it, or the rule as it was before an amendment. */
@FunctionalInterface
public interface Rival<S> {
    /** Whether it gives other outcomes on a draft than the rule under test gave. */
    boolean differs(Setup<S> setup, Draft draft, List<Outcome> outcomes);
}
