package org.rubric.toolkit.generate.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Term;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.UnknownPart;
import org.rubric.model.value.Kind;

/** The cases that have been chosen for a rule in one setup. A case is added only if none of them shows the same. */
final class CaseList<S> {
    private static final int MOST_BASES = 4;
    private static final int MOST_EARLIER_DRAFTS = 30;
    private static final int MOST_FURTHER_DRAFTS = 120;

    private final Solver<S> solver;
    private final TrialRunner<S> runner;
    private final Shrinker shrinker;
    private final Map<Draft, String> names = new LinkedHashMap<>();

    CaseList(Solver<S> solver) {
        this.solver = solver;
        this.runner = solver.runner();
        this.shrinker = new Shrinker(runner.inputs());
    }

    Solver<S> solver() {
        return solver;
    }

    private void add(String name, Draft draft, Predicate<Draft> shows) {
        names.putIfAbsent(shrinker.shrink(draft, shows), name);
    }

    /** Sees that some case meets a goal. Returns false if none was found. */
    boolean cover(Goal goal) {
        Side side = goal.side();
        if (side != null && side.sign() != 0) {
            return coverSide(goal, side);
        } else if (names.keySet().stream().anyMatch(draft -> goal.isMetBy(draft, runner))) {
            return true;
        }
        Draft found = solver.solve(goal);
        if (found != null) {
            // A value that is worked out must not be shrunk to that of no data.
            boolean keepsResult = goal.aim() == Goal.Aim.FIRES || goal.aim() == Goal.Aim.BRANCH;
            add(
                    goal.name(),
                    found,
                    draft -> goal.isMetBy(draft, runner) && !(keepsResult && changesLastOutcome(found, draft)));
        }
        return found != null;
    }

    private boolean changesLastOutcome(Draft before, Draft after) {
        List<Outcome> first = runner.run(before).outcomes();
        List<Outcome> second = runner.run(after).outcomes();
        return Stream.of(Outcome.VALUE, "date")
                .anyMatch(field -> !Objects.equals(
                        first.get(first.size() - 1).details().get(field),
                        second.get(second.size() - 1).details().get(field)));
    }

    private boolean coverSide(Goal goal, Side side) {
        if (hasCaseWithin(goal, side, solver.finestStep(goal))) {
            return true;
        }
        Draft found = solver.solve(goal);
        if (found != null) {
            double gap = solver.gap(goal, side, found);
            if (!hasCaseWithin(goal, side, gap)) {
                add(goal.name(), found, draft -> solver.gap(goal, side, draft) <= gap);
            }
        }
        return found != null;
    }

    private boolean hasCaseWithin(Goal goal, Side side, double gap) {
        return names.keySet().stream().anyMatch(draft -> solver.gap(goal, side, draft) <= gap);
    }

    /** Adds a case for each blank, unknown part and unit that changes the result, and the setup's own variations. */
    void addVariations() {
        if (!solver.solutions().isEmpty()) {
            runner.setup().variations(solver.solutions().get(0)).forEach((name, draft) -> {
                if (runner.run(draft).isSound()) {
                    names.put(draft, name);
                }
            });
        }
        Inputs inputs = runner.inputs();
        for (Input input : inputs.readByAny(inputs.below(runner.rule().logic().terms()))) {
            Domain domain = input.domain();
            if (input.role() == Input.Role.VALUE
                    && domain.kind() != Kind.BOOLEAN
                    && !runner.rule().isSetting()) {
                addBlank(input);
            } else if (input.role() == Input.Role.VARIANT) {
                domain.choices().forEach(choice -> vary(input, input.label() + " " + choice, value -> choice));
            }
            for (String part : domain.withUnknowns(domain.usual()).keySet()) {
                vary(
                        input,
                        input.label() + " with an unknown " + part,
                        value -> value == null
                                ? null
                                : domain.withUnknowns(value).getOrDefault(part, value));
            }
        }
    }

    private void addBlank(Input input) {
        Set<Object> values = new LinkedHashSet<>();
        names.keySet().stream()
                .flatMap(draft -> Stream.ofNullable(draft.get(input)))
                .distinct()
                .limit(2)
                .forEach(values::add);
        for (Draft draft : names.keySet()) {
            if (!draft.has(input)
                    && input.required().stream().allMatch(draft::has)
                    && values.stream().anyMatch(value -> matters(draft, input, value))) {
                return;
            }
        }
        vary(input, input.label() + " is blank", value -> null);
    }

    /** Changes one input in the first case whose result that changes. */
    private void vary(Input input, String name, UnaryOperator<@Nullable Object> change) {
        for (Draft base : List.copyOf(names.keySet())) {
            Object before = base.get(input);
            Object after = change.apply(before);
            Draft varied = base.with(input, after);
            if (!Objects.equals(before, after) && !solver.isSpent() && matters(varied, input, before)) {
                add(
                        name,
                        varied,
                        draft -> Objects.equals(draft.get(input), after)
                                && input.required().stream().allMatch(draft::has)
                                && matters(draft, input, before));
                return;
            }
        }
    }

    /** Whether a draft is sound, and would give another result with another value for one input. */
    private boolean matters(Draft draft, Input input, @Nullable Object other) {
        Trial trial = runner.run(draft);
        return trial.isSound()
                && CheckedFields.differ(
                        trial.outcomes(), runner.run(draft.with(input, other)).outcomes());
    }

    /** Sees that some case tells the rule from another version of it, which differs somewhere in these terms. */
    boolean tellApart(String name, List<Term> terms, Rival<S> rival) {
        Predicate<Draft> differs = draft -> differs(draft, rival);
        if (names.keySet().stream().anyMatch(differs)) {
            return true;
        }
        Draft found = findDifference(terms, differs);
        if (found != null) {
            add(name, found, differs);
        }
        return found != null;
    }

    /** The least data found on which the rule and another version of it differ. */
    @Nullable
    FoundCase difference(Rival<S> rival) {
        Predicate<Draft> differs = draft -> differs(draft, rival);
        Draft found = names.keySet().stream()
                .filter(differs)
                .findFirst()
                .orElseGet(() -> findDifference(runner.rule().logic().terms(), differs));
        return found == null ? null : describe("", shrinker.shrink(found, differs));
    }

    private boolean differs(Draft draft, Rival<S> rival) {
        Trial trial = runner.run(draft);
        return trial.isSound() && rival.differs(runner.setup(), draft, trial.outcomes());
    }

    private @Nullable Draft findDifference(List<Term> terms, Predicate<Draft> differs) {
        for (Term term : terms) {
            List<Draft> bases = Stream.concat(solver.solutions().stream(), names.keySet().stream())
                    .distinct()
                    .filter(draft -> runner.run(draft).runsOf(term).stream().anyMatch(run -> run.value(term) != null))
                    .limit(MOST_EARLIER_DRAFTS)
                    .toList();
            Draft found = bases.stream().filter(differs).findFirst().orElse(null);
            for (int i = 0; found == null && i < Math.min(MOST_BASES, bases.size()) && !solver.isSpent(); i++) {
                // Spread over the drafts, because neighbours in the list are much alike.
                found = findNear(bases.get(i * bases.size() / Math.min(MOST_BASES, bases.size())), term, differs);
            }
            if (found != null) {
                return found;
            }
        }
        return solver.isSpent()
                ? null
                : List.copyOf(names.keySet()).stream()
                        .flatMap(this::atEndsOfUnknowns)
                        .distinct()
                        .limit(MOST_FURTHER_DRAFTS / 2)
                        .filter(differs)
                        .findFirst()
                        .orElse(null);
    }

    /** How a rule settles an unknown part often shows only with more of it unknown, or with another date at one of its ends. */
    private Stream<Draft> atEndsOfUnknowns(Draft draft) {
        List<Input> dates = runner
                .inputs()
                .readByAny(runner.inputs().below(runner.rule().logic().terms()))
                .stream()
                .filter(input -> draft.has(input) && input.domain().kind().hasDate())
                .toList();
        List<Draft> moved = new ArrayList<>();
        for (Input partial : dates) {
            Object value = requireNonNull(draft.get(partial));
            if (Domain.largestUnknownIn(value) != UnknownPart.NONE) {
                Domain domain = partial.domain();
                domain.withUnknowns(domain.endsOf(value).stream().findFirst().orElse(value))
                        .values()
                        .forEach(wider -> moved.add(draft.with(partial, wider)));
                dates.stream()
                        .filter(other -> !other.equals(partial))
                        .forEach(other ->
                                other.domain().endsOf(value).forEach(end -> moved.add(draft.with(other, end))));
            }
        }
        return moved.stream();
    }

    private @Nullable Draft findNear(Draft base, Term term, Predicate<Draft> differs) {
        Set<Draft> tried = new HashSet<>(Set.of(base));
        List<Draft> found = new ArrayList<>();
        solver.moves().offer(term, Math.max(0, runner.run(base).runsOf(term).size() - 1), new Walk() {
            @Override
            public Draft current() {
                return base;
            }

            @Override
            public Trial run(Draft draft) {
                return runner.run(draft);
            }

            @Override
            public boolean offer(Draft draft) {
                if (tried.add(draft) && differs.test(draft)) {
                    found.add(draft);
                }
                return found.stream().anyMatch(each -> solver.isAsPlausible(each, base))
                        || tried.size() > MOST_FURTHER_DRAFTS / MOST_BASES;
            }
        });
        return found.stream()
                .filter(each -> solver.isAsPlausible(each, base))
                .findFirst()
                .orElse(found.isEmpty() ? null : found.get(0));
    }

    List<FoundCase> cases() {
        return names.entrySet().stream()
                .map(each -> describe(each.getValue(), each.getKey()))
                .toList();
    }

    private FoundCase describe(String name, Draft draft) {
        Setup<S> setup = runner.setup();
        Trial trial = runner.run(draft);
        boolean runsOften = trial.runsOf(Goals.fires(runner.rule()).term()).size() > 1;
        return new FoundCase(
                name,
                setup.given(draft),
                trial.outcomes(),
                runsOften,
                setup.absent(draft),
                setup.target(),
                setup.caveat());
    }
}
