package org.rubric.workbench.trial;

import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.TestReader;
import org.rubric.toolkit.generate.GeneratedCase;
import org.rubric.toolkit.generate.GeneratedTests;
import org.rubric.toolkit.generate.RuleTests;
import org.rubric.toolkit.generate.TestGenerator;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.workbench.project.RuleSection;

/**
 * A case from {@code rubric generate}, to fill in Try it with.
 *
 * @param given with the keys of a case in a file of tests
 */
public record SuggestedCase(String name, Map<String, Object> given) {
    /** The cases of one rule, with those in which it fires first. Refuses a rule for which none was found. */
    public static List<SuggestedCase> of(RuleSet<?> rules, RuleSection section, String rule) {
        GeneratedTests tests = TestGenerator.generate(rules, List.of(rule), note -> {});
        List<SuggestedCase> cases = tests.rules().stream()
                // Another survey may have a rule of the same name.
                .filter(found -> !section.isList() || found.where().equals(section.label()))
                .flatMap(found -> found.cases().stream())
                .sorted(Comparator.comparing(each -> each.outcomes().isEmpty()))
                .map(each -> of(each, tests.now()))
                .toList();
        if (cases.isEmpty()) {
            throw new InvalidValueException("no case was found for this rule"
                    + tests.rules().stream()
                            .map(RuleTests::note)
                            .filter(note -> !note.isEmpty())
                            .findFirst()
                            .map(note -> ": " + note)
                            .orElse(""));
        }
        return cases;
    }

    private static SuggestedCase of(GeneratedCase generated, Instant now) {
        Map<String, Object> given = new LinkedHashMap<>(generated.given());
        given.putIfAbsent(TestReader.NOW, now.toString());
        return new SuggestedCase(generated.name(), given);
    }
}
