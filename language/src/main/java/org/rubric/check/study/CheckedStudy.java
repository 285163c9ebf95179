package org.rubric.check.study;

import java.util.List;
import java.util.Map;
import org.rubric.check.Term;
import org.rubric.model.study.Study;

/**
 * A study that is ready to be built.
 *
 * @param rules the active rules that have no error, system rules included, in the order in which they run
 * @param conversions for each list of units by its name, each unit's formula
 */
public record CheckedStudy(Study design, List<CheckedRule> rules, Map<String, Map<String, Term>> conversions) {
    public List<String> ruleNames() {
        return rules.stream().map(CheckedRule::name).distinct().toList();
    }
}
