package org.rubric.model.outcome;

import java.util.List;

/** The service of the instrument that explains rules. Until it is asked, it watches nothing. */
public interface Explainer {
    /** The instrument's id. */
    String ID = "rubric-explain";

    /** Does the work, and returns an explanation of each run of the rule on this thread. */
    List<Explanation> explain(String rule, boolean showsRestricted, Runnable work);
}
