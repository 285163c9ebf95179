package org.rubric.toolkit.generate.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.outcome.Outcome;

/** Finds the cases of one rule, in as many of its setups as that takes. */
public final class RuleSearch<S> {
    private final TestedRule<S> rule;
    private final Evaluators evaluators;
    private final List<CaseList<S>> lists = new ArrayList<>();

    /** Searches at once. */
    public RuleSearch(TestedRule<S> rule, Evaluators evaluators) {
        this.rule = rule;
        this.evaluators = evaluators;
        Goal fires = Goals.fires(rule);
        List<List<Supplier<Setup<S>>>> groups = rule.setups(evaluators);
        for (int i = 0; i < groups.size() && lists.isEmpty(); i++) {
            List<CaseList<S>> group = open(groups.get(i));
            if (group.stream().anyMatch(list -> list.solver().solve(fires) != null)) {
                lists.addAll(group);
                coverAll(fires, groups.subList(i + 1, groups.size()));
            } else if (i == 0 && !rule.proofOfSilence().isEmpty()) {
                break;
            }
        }
        if (lists.isEmpty() && !groups.isEmpty()) {
            lists.addAll(open(groups.get(0)));
            Goals.ofParts(rule).stream().filter(goal -> goal.side() != null).forEach(goal -> cover(goal.alone()));
            cover(Goals.silent(rule));
        }
    }

    /** The least data found that makes a rule fire in one setup, or null if none was found. */
    public static <S> @Nullable FoundCase firing(TestedRule<S> rule, Setup<S> setup, Evaluators evaluators) {
        CaseList<S> list = open(rule, setup, evaluators);
        return list.cover(Goals.fires(rule)) ? list.cases().get(0) : null;
    }

    private static <S> CaseList<S> open(TestedRule<S> rule, Setup<S> setup, Evaluators evaluators) {
        return new CaseList<>(new Solver<>(new TrialRunner<>(rule, setup, evaluators.watched(), evaluators.options())));
    }

    private List<CaseList<S>> open(List<Supplier<Setup<S>>> setups) {
        return setups.stream().map(setup -> open(rule, setup.get(), evaluators)).toList();
    }

    private void coverAll(Goal fires, List<List<Supplier<Setup<S>>>> spare) {
        if (!rule.logic().values().isEmpty()) {
            cover(fires);
        }
        for (Goal goal : Goals.ofParts(rule)) {
            if (!cover(goal) && goal.side() != null) {
                cover(goal.alone());
            }
        }
        cover(fires);
        lists.get(0).addVariations();
        Goal silent = Goals.silent(rule);
        for (int i = 0;
                rule.canStaySilent() && !rule.logic().gates().isEmpty() && !cover(silent) && i < spare.size();
                i++) {
            lists.addAll(open(spare.get(i)));
        }
        Slips.of(rule).stream().filter(slip -> !slip.isCoveredByGoals()).forEach(this::cover);
    }

    private boolean cover(Goal goal) {
        return lists.stream().anyMatch(list -> list.cover(goal));
    }

    private void cover(Slip slip) {
        if (lists.get(0).solver().isSpent()) {
            return;
        }
        Function<S, List<Outcome>> slipped = rule.load(evaluators.plain(), evaluators.options(), slip::plantIn);
        Rival<S> rival = (setup, draft, outcomes) -> CheckedFields.differ(
                outcomes,
                slipped.apply(requireNonNull(setup.data(draft))).stream()
                        .filter(rule::gave)
                        .toList());
        for (CaseList<S> list : lists) {
            if (list.tellApart("catches " + slip.words(), List.of(slip.within()), rival)) {
                return;
            }
        }
    }

    public List<FoundCase> cases() {
        return lists.stream().flatMap(list -> list.cases().stream()).toList();
    }

    /** A small case on which another version of the rule gives something else, or null if none was found. */
    public @Nullable FoundCase difference(Rival<S> rival) {
        return lists.stream()
                .flatMap(list -> Stream.ofNullable(list.difference(rival)))
                .findFirst()
                .orElse(null);
    }
}
