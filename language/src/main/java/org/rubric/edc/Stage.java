package org.rubric.edc;

import java.util.List;
import org.rubric.model.study.ActionKind;
import org.rubric.model.study.Rule;

/**
 * Rules that run together: all the rules that derive the same item, or any other rule alone.
 *
 * @param index its place in the order of the study's stages
 * @param sharesTargets whether several runs may store a value in one place, so that none can be repeated without
 *     the others
 * @param isHeld whether a live casebook holds it until the host asks
 */
record Stage(
        int index,
        List<BuiltRule> rules,
        ActionKind kind,
        boolean sharesTargets,
        boolean readsOwnTarget,
        boolean isHeld) {
    static Stage of(int index, List<BuiltRule> rules) {
        BuiltRule first = rules.get(0);
        return new Stage(
                index,
                List.copyOf(rules),
                first.kind(),
                first.kind() == ActionKind.DERIVE && (rules.size() > 1 || first.mayRepeat()),
                rules.stream().anyMatch(BuiltRule::readsOwnTarget),
                first.kind() == ActionKind.QUERY && first.has(Rule.Option.POST_SAVE));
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
