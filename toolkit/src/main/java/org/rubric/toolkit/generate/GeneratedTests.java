package org.rubric.toolkit.generate;

import java.time.Instant;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.rubric.toolkit.rules.RuleSet;

/**
 * The cases for a file of rules. The whole file has been run on each of them.
 *
 * @param now the clock at which they hold
 * @param rules those that run, in the order of {@code tested}; then those that do not
 */
public record GeneratedTests(TestedRules<?> tested, Instant now, List<RuleTests> rules) {
    public RuleSet<?> file() {
        return tested.file();
    }

    /** A case that several settings share counts once. */
    public int caseCount() {
        Set<GeneratedCase> distinct = Collections.newSetFromMap(new IdentityHashMap<>());
        rules.forEach(rule -> distinct.addAll(rule.cases()));
        return distinct.size();
    }
}
