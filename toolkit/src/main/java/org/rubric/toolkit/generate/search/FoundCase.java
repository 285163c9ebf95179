package org.rubric.toolkit.generate.search;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rubric.model.outcome.Outcome;

/**
 * Data that the search found, and what the rule does with it.
 *
 * @param given as a case in a file of tests gives it
 * @param runsOften whether the rule runs more than once on the data, so that the number of its outcomes matters
 * @param absent see {@link Setup#absent}
 * @param target see {@link Setup#target}
 * @param caveat see {@link Setup#caveat}
 */
public record FoundCase(
        String name,
        Map<String, Object> given,
        List<Outcome> outcomes,
        boolean runsOften,
        Set<String> absent,
        @Nullable String target,
        String caveat) {}
