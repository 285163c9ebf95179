package org.rubric.toolkit.generate.steps;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.rubric.toolkit.generate.GeneratedCase;
import org.rubric.toolkit.generate.GeneratedTests;
import org.rubric.toolkit.generate.RuleTests;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.rules.study.StudyRuleSet;

/**
 * What a tester enters in the vendor's system, subject by subject, and what should happen.
 *
 * @param subjects the steps of each, in their order
 */
public record TestScript(GeneratedTests tests, List<List<Step>> subjects) {
    /**
     * One case, as a change to what a subject has so far.
     *
     * @param rules those that it tests; several if they are settings that share the case
     * @param expected what should happen, a sentence for each outcome
     */
    public record Step(List<RuleTests> rules, String shows, List<Entry> entries, List<String> expected) {}

    /** What to do in one place, such as a form. */
    public record Entry(String where, List<String> actions) {}

    /** A case, and the rules that it belongs to with their place among all the rules. */
    record Owned(GeneratedCase generated, List<Integer> owners) {}

    public static TestScript of(GeneratedTests tests, InputListener listener) {
        IdentityHashMap<GeneratedCase, Owned> known = new IdentityHashMap<>();
        List<Owned> cases = new ArrayList<>();
        for (int i = 0; i < tests.rules().size(); i++) {
            for (GeneratedCase each : tests.rules().get(i).cases()) {
                if (!known.containsKey(each)) {
                    known.put(each, new Owned(each, new ArrayList<>()));
                    cases.add(requireNonNull(known.get(each)));
                }
                requireNonNull(known.get(each)).owners().add(i);
            }
        }
        return new TestScript(
                tests,
                tests.file() instanceof StudyRuleSet study
                        ? new SubjectPacker(tests, study, listener).pack(cases)
                        : new ParticipantPacker(tests).pack(cases));
    }

    public int stepCount() {
        return subjects.stream().mapToInt(List::size).sum();
    }
}
