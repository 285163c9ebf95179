package org.rubric.workbench.editor;

import static java.util.Objects.requireNonNull;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.rubric.check.study.CheckedStudy;
import org.rubric.check.study.StudyChecker;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Rule;
import org.rubric.syntax.Diagnostics;
import org.rubric.toolkit.eval.Evaluator;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.toolkit.rules.study.StudyRuleSet;
import org.rubric.toolkit.text.FieldText;
import org.rubric.workbench.project.OutcomeView;
import org.rubric.workbench.project.Project;

/** The findings that an unsaved edit adds to those of the saved rules, and the findings that it removes. */
public final class Impact {
    private static final int MOST_SHOWN = 100;

    private final Draft draft;
    private final Side added = new Side();
    private final Side removed = new Side();

    /** The first findings of each kind, and how many there are. */
    public record Result(long addedCount, List<OutcomeView> added, long removedCount, List<OutcomeView> removed) {}

    private static final class Side {
        private final List<OutcomeView> first = new ArrayList<>();
        private long count;

        void add(OutcomeView outcome) {
            if (count++ < MOST_SHOWN) {
                first.add(outcome);
            }
        }
    }

    private Impact(Draft draft) {
        this.draft = draft;
    }

    /** Stops with a {@link CancellationException} once {@code isStale} says that a later edit has come. */
    public static Result of(Project project, Draft draft, Supplier<Boolean> isStale) {
        CheckedDraft checked = CheckedDraft.of(project, draft);
        RuleSet<?> amended = checked.runnableRules();
        Impact impact = new Impact(draft);
        if (amended instanceof StudyRuleSet narrowed) {
            impact.compareStudies(project, narrowed.study(), requireNonNull(checked.written()), isStale);
        } else {
            impact.compare(outcomes(project, project.runnableRules(), isStale), outcomes(project, amended, isStale));
        }
        return new Result(impact.added.count, impact.added.first, impact.removed.count, impact.removed.first);
    }

    private static List<Outcome> outcomes(Project project, RuleSet<?> rules, Supplier<Boolean> isStale) {
        List<Outcome> outcomes = new ArrayList<>();
        project.data().run(rules, false, note -> {}, outcome -> {
            stopIf(isStale);
            outcomes.add(outcome);
        });
        return outcomes;
    }

    private static void stopIf(Supplier<Boolean> isStale) {
        if (isStale.get()) {
            throw new CancellationException("a later edit took the place of this one");
        }
    }

    /** Other rules feel a derivation, a disabled item or a status, so for those the whole study is run. */
    private void compareStudies(Project project, CheckedStudy narrowed, Rule written, Supplier<Boolean> isStale) {
        CheckedStudy saved = project.study().study();
        boolean isFeltByOthers = !written.action().kind().followsStatus()
                || saved.rules().stream()
                        .anyMatch(rule -> rule.name().equals(draft.original())
                                && !rule.kind().followsStatus());
        List<Rule> rules = CheckedDraft.replaced(saved.design().rules(), draft, written);
        rules.removeIf(rule -> !draft.isActive() && rule.name().equals(draft.name()));
        CheckedStudy before = isFeltByOthers ? saved : RuleDependencies.narrow(saved, draft.original());
        CheckedStudy after = isFeltByOthers
                ? StudyChecker.check(saved.design().withRules(rules), Diagnostics.withoutLint())
                : narrowed;
        ZoneId zone = saved.design().settings().zone();
        try (Evaluator evaluator =
                Evaluator.at(project.data().options().settings().instant(zone), zone, false)) {
            Function<Casebook, List<Outcome>> runBefore = evaluator.study(before, null);
            Function<Casebook, List<Outcome>> runAfter = evaluator.study(after, null);
            for (Casebook casebook : project.data().casebooks()) {
                stopIf(isStale);
                compare(
                        runBefore.apply(casebook.copy()).stream()
                                .filter(outcome ->
                                        isFeltByOthers || outcome.rule().equals(draft.original()))
                                .toList(),
                        runAfter.apply(casebook.copy()).stream()
                                .filter(outcome -> isFeltByOthers
                                        || (draft.isActive() && outcome.rule().equals(draft.name())))
                                .toList());
            }
        }
    }

    private void compare(List<Outcome> before, List<Outcome> after) {
        List<OutcomeView> old = OutcomeView.of(before);
        List<OutcomeView> fresh = OutcomeView.of(after);
        addUnmatched(fresh, old, added);
        addUnmatched(old, fresh, removed);
    }

    private void addUnmatched(List<OutcomeView> outcomes, List<OutcomeView> others, Side side) {
        Map<List<?>, Integer> left = new HashMap<>();
        others.forEach(other -> left.merge(identity(other), 1, Integer::sum));
        outcomes.stream()
                .filter(outcome -> left.merge(identity(outcome), -1, Integer::sum) < 0)
                .forEach(side::add);
    }

    /** A finding stays the same one if only its rule's name or the words of its message change. */
    private List<?> identity(OutcomeView outcome) {
        Map<String, Object> fields = new HashMap<>(outcome.fields());
        fields.remove(Outcome.MESSAGE);
        if (outcome.action().equals(Outcome.ERROR)) {
            FieldText.takeSource(fields);
        }
        String rule = outcome.rule().equals(draft.original()) ? draft.name() : outcome.rule();
        return Arrays.asList(rule, outcome.action(), outcome.subject(), outcome.target(), fields);
    }
}
