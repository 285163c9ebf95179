package org.rubric.edc;

import java.util.List;
import org.rubric.model.study.ActionKind;
import org.rubric.model.study.Rule;

/**
 * Rules that run as one: all those that derive the same item, or any other rule alone.
 *
 * @param index its place in the order of the study's stages
 */
record Stage(int index, List<BuiltRule> rules) {
    ActionKind kind() {
        return rules.get(0).kind();
    }

    /** Whether several runs may store a value in one place, so that none can be repeated without the others. */
    boolean sharesTargets() {
        return kind() == ActionKind.DERIVE && (rules.size() > 1 || rules.get(0).mayRepeat());
    }

    boolean readsOwnTarget() {
        return rules.stream().anyMatch(BuiltRule::readsOwnTarget);
    }

    /** Whether a live casebook holds it until the host asks. */
    boolean isHeld() {
        return kind() == ActionKind.QUERY && rules.get(0).has(Rule.Option.POST_SAVE);
    }

    /** Whether its outcomes in a live casebook depend on what came before, and not on the data alone. */
    boolean dependsOnHistory() {
        return readsOwnTarget()
                || rules.stream()
                        .anyMatch(rule -> !rule.watches().isEmpty()
                                || rule.has(Rule.Option.NOT_RECIPROCAL)
                                || rule.has(Rule.Option.ON_EVENT_GROUP_CREATION));
    }
}
