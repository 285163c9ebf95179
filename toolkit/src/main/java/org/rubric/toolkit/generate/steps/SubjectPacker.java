package org.rubric.toolkit.generate.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.rubric.check.Builtin;
import org.rubric.model.casebook.Address;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Level;
import org.rubric.model.study.Study;
import org.rubric.toolkit.generate.GeneratedCase;
import org.rubric.toolkit.generate.GeneratedTests;
import org.rubric.toolkit.generate.RuleTests;
import org.rubric.toolkit.generate.TestedRules;
import org.rubric.toolkit.generate.search.CheckedFields;
import org.rubric.toolkit.generate.search.Evaluators;
import org.rubric.toolkit.generate.search.Terms;
import org.rubric.toolkit.generate.search.TestedRule;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.rules.study.StudyRuleSet;

/**
 * Packs a study's cases into few subjects. A tester edits a form again and again, so each case becomes a change to the
 * first subject that can take it. The rule is then run on all that the subject has, and must do what it did in the case.
 */
final class SubjectPacker {
    /** A case that fails on this many subjects depends on data that most subjects have. */
    private static final int MOST_TRIES = 6;

    private static final int MOST_RULES_HELD = 200;

    private final GeneratedTests tests;
    private final Study study;
    private final List<TestedRule<Casebook>> rules;
    private final InputListener listener;
    private final List<PackedSubject> subjects = new ArrayList<>();
    private final Map<Integer, Function<Casebook, List<Outcome>>> loaded = new HashMap<>();

    private record Waiting(TestScript.Owned owned, PackedSubject.Parsed parsed, List<Integer> position) {}

    @SuppressWarnings("unchecked") // The rules of a study run on casebooks.
    SubjectPacker(GeneratedTests tests, StudyRuleSet file, InputListener listener) {
        this.tests = tests;
        this.study = file.study().design();
        this.rules = ((TestedRules<Casebook>) tests.tested()).rules();
        this.listener = listener;
    }

    List<List<TestScript.Step>> pack(List<TestScript.Owned> cases) {
        List<Waiting> waiting = new ArrayList<>();
        for (TestScript.Owned owned : cases) {
            PackedSubject.Parsed parsed = PackedSubject.Parsed.of(owned.generated(), study);
            waiting.add(new Waiting(owned, parsed, lastForm(parsed)));
        }
        waiting.sort(Comparator.comparing(Waiting::position, SubjectPacker::compare));
        try (Evaluators evaluators = tests.tested().evaluators()) {
            for (int i = 0; i < waiting.size(); i++) {
                place(waiting.get(i), evaluators);
                listener.progress("Packing subjects", i + 1, "case");
            }
        }
        return subjects.stream().map(PackedSubject::steps).toList();
    }

    /** A case belongs where the schedule has come to when all its data has been entered. */
    private static List<Integer> lastForm(PackedSubject.Parsed parsed) {
        return parsed.addresses().values().stream()
                .map(address -> address.steps().stream()
                        .limit(Level.FORM.depth())
                        .flatMap(step -> Stream.of(step.slot(), step.sequence()))
                        .toList())
                .max(SubjectPacker::compare)
                .orElse(List.of());
    }

    private static int compare(List<Integer> first, List<Integer> second) {
        return Arrays.compare(first.toArray(Integer[]::new), second.toArray(Integer[]::new));
    }

    private void place(Waiting next, Evaluators evaluators) {
        List<PackedSubject> candidates = new ArrayList<>(subjects.stream()
                .filter(subject -> subject.admits(next.parsed()))
                .toList());
        if (candidates.size() > MOST_TRIES) {
            // The newest subjects have the least data.
            candidates
                    .subList(MOST_TRIES / 2, candidates.size() - MOST_TRIES / 2)
                    .clear();
        }
        for (PackedSubject subject : candidates) {
            if (addIfConfirmed(next, subject, evaluators)) {
                return;
            }
        }
        PackedSubject fresh = new PackedSubject(study);
        if (!addIfConfirmed(next, fresh, evaluators)) {
            throw new IllegalStateException(
                    "a case of " + next.owned().generated().rule() + " does not hold on a subject of its own");
        }
        subjects.add(fresh);
    }

    private boolean addIfConfirmed(Waiting next, PackedSubject subject, Evaluators evaluators) {
        GeneratedCase generated = next.owned().generated();
        PackedSubject.Change change = subject.changeFor(next.parsed());
        Casebook casebook = subject.after(next.parsed(), change);
        List<Outcome> outcomes = new ArrayList<>();
        for (int owner : next.owned().owners()) {
            TestedRule<Casebook> rule = rules.get(owner);
            List<Outcome> own = load(owner, evaluators).apply(casebook).stream()
                    .filter(outcome -> rule.gave(outcome) && isAbout(outcome, next.parsed(), rule))
                    .toList();
            if (CheckedFields.differ(
                    generated.outcomes().stream().filter(rule::gave).toList(), own)) {
                return false;
            }
            outcomes.addAll(own);
        }
        List<RuleTests> owners =
                next.owned().owners().stream().map(tests.rules()::get).toList();
        boolean readsClock = next.owned().owners().stream().anyMatch(owner -> readsClock(rules.get(owner)));
        StudyWords words = new StudyWords(study, casebook.siteZone(), readsClock ? tests.now() : null);
        subject.add(
                next.parsed(),
                change,
                new TestScript.Step(
                        owners,
                        generated.name(),
                        words.entries(change, generated),
                        words.expected(generated, owners.get(0), outcomes)));
        return true;
    }

    /** What a rule says about the forms and rows of earlier steps is not what this step tests. */
    private boolean isAbout(Outcome outcome, PackedSubject.Parsed parsed, TestedRule<Casebook> rule) {
        String target = outcome.target();
        if (target == null
                || rule.action().startsWith("add_")
                || parsed.generated().outcomes().stream().anyMatch(own -> target.equals(own.target()))) {
            return true;
        }
        return parsed.places().contains(target)
                || parsed.places().contains(target.substring(0, Math.max(0, target.lastIndexOf('.'))))
                || isInFixedGroupOf(target, parsed);
    }

    private boolean isInFixedGroupOf(String target, PackedSubject.Parsed parsed) {
        Address address = Address.parse(study.schedule(), target);
        return address.item() != null
                && !address.part().repeating()
                && parsed.places().contains(PackedSubject.pathOf(address, Level.FORM.depth()));
    }

    private static boolean readsClock(TestedRule<Casebook> rule) {
        return rule.logic().terms().stream()
                .anyMatch(root -> Terms.contains(
                        root, term -> Terms.calls(term, Builtin.TODAY) || Terms.calls(term, Builtin.NOW)));
    }

    private Function<Casebook, List<Outcome>> load(int rule, Evaluators evaluators) {
        if (loaded.size() > MOST_RULES_HELD) {
            loaded.clear();
        }
        return loaded.computeIfAbsent(
                rule,
                position ->
                        rules.get(position).load(evaluators.plain(), evaluators.options(), UnaryOperator.identity()));
    }
}
