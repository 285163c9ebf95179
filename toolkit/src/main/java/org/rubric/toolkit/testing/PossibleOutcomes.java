package org.rubric.toolkit.testing;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rubric.toolkit.rules.OutcomePattern;
import org.rubric.toolkit.rules.RuleSet;

/** The outcomes that some rules could give, indexed so that a study of thousands of rules is not searched for each case. */
final class PossibleOutcomes {
    private final List<OutcomePattern> all;
    private final Map<OutcomePattern.Possible, List<OutcomePattern>> byRule;
    private final Map<List<OutcomePattern.Possible>, List<OutcomePattern>> byRuleAndTarget;

    PossibleOutcomes(RuleSet<?> rules) {
        all = rules.possibleOutcomes().toList();
        byRule = all.stream().collect(Collectors.groupingBy(pattern -> pattern.field("rule")));
        byRuleAndTarget = all.stream()
                .collect(Collectors.groupingBy(pattern -> List.of(pattern.field("rule"), pattern.field("target"))));
    }

    /** The patterns of a rule, or of all rules for null. If some have exactly this target, returns only them. */
    List<OutcomePattern> of(@Nullable String rule, @Nullable String target) {
        if (rule == null) {
            return all;
        }
        OutcomePattern.Fixed name = new OutcomePattern.Fixed(rule);
        List<OutcomePattern> ofRule = byRule.getOrDefault(name, all);
        return target == null
                ? ofRule
                : byRuleAndTarget.getOrDefault(List.of(name, OutcomePattern.Place.of(target)), ofRule);
    }
}
