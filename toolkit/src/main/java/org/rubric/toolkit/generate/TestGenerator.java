package org.rubric.toolkit.generate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Rule;
import org.rubric.model.value.InvalidValueException;
import org.rubric.toolkit.generate.search.CheckedFields;
import org.rubric.toolkit.generate.search.Evaluators;
import org.rubric.toolkit.generate.search.FoundCase;
import org.rubric.toolkit.generate.search.GivenData;
import org.rubric.toolkit.generate.search.RuleSearch;
import org.rubric.toolkit.generate.search.TestedRule;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.toolkit.rules.study.StudyRuleSet;
import org.rubric.toolkit.run.OrderedWork;

/**
 * Finds test cases for the rules of a file. Each rule is searched on its own, with only the rules that it depends on. Each
 * case is then read as a test's data is, and is kept only if the whole file gives the same outcomes.
 */
public final class TestGenerator<S> {
    private final TestedRules<S> tested;
    private final Evaluators evaluators;
    private final InputListener listener;
    private final SharedCases<S> found = new SharedCases<>();
    private final Map<TestedRule<S>, List<GeneratedCase>> confirmed = new HashMap<>();
    private final Map<TestedRule<S>, String> caveats = new HashMap<>();
    private final Map<TestedRule<S>, String> faults = new HashMap<>();
    private int done;

    private TestGenerator(TestedRules<S> tested, Evaluators evaluators, InputListener listener) {
        this.tested = tested;
        this.evaluators = evaluators;
        this.listener = listener;
    }

    /**
     * The same rules always give the same cases.
     *
     * @param file rules that can run
     * @param only the names of the rules to test; empty for all
     */
    public static <S> GeneratedTests generate(RuleSet<S> file, List<String> only, InputListener listener) {
        for (String name : only) {
            file.requireRule(name);
            if (!file.givesOutcomes(name)) {
                throw new InvalidValueException(
                        "no block is shown by " + name + " itself; name a condition that uses it");
            }
        }
        TestedRules<S> tested = new TestedRules<>(
                file,
                TestedRules.of(file).rules().stream()
                        .filter(rule -> only.isEmpty() || only.contains(rule.name()))
                        .toList());
        try (Evaluators evaluators = tested.evaluators()) {
            List<RuleTests> rules = new TestGenerator<>(tested, evaluators, listener).run();
            return new GeneratedTests(
                    tested,
                    evaluators.now(),
                    Stream.concat(rules.stream(), only.isEmpty() ? notRun(file) : Stream.empty())
                            .toList());
        }
    }

    private List<RuleTests> run() {
        try (OrderedWork work = new OrderedWork(Runtime.getRuntime().availableProcessors())) {
            tested.rules().forEach(rule -> work.submit(() -> search(rule)));
            work.finish();
            done = 0;
            Function<S, List<Outcome>> whole = tested.file().load(evaluators.plain(), evaluators.options(), null);
            found.groups().forEach(group -> work.submit(() -> confirm(group, whole)));
            work.finish();
        }
        return tested.rules().stream().map(this::result).toList();
    }

    /** Runs on a worker. Returns the task that keeps its cases. */
    private Runnable search(TestedRule<S> rule) {
        List<FoundCase> cases;
        try {
            cases = new RuleSearch<>(rule, evaluators).cases();
        } catch (RuntimeException fault) {
            // One rule must not cost the user the cases of a thousand others.
            return () -> faults.put(rule, "Rubric's search failed because of a bug (" + fault + "); please report it.");
        }
        return () -> {
            cases.forEach(each -> found.add(rule, GeneratedCase.of(rule.name(), each)));
            cases.stream()
                    .map(FoundCase::caveat)
                    .filter(caveat -> !caveat.isEmpty())
                    .forEach(caveat -> caveats.put(rule, caveat));
            listener.progress("Finding cases", ++done, "rule");
        };
    }

    /** Runs on a worker. Cases that do not hold together are tried one by one. */
    private Runnable confirm(SharedCases.Group<S> group, Function<S, List<Outcome>> whole) {
        GeneratedCase joined = group.joined();
        List<SharedCases.Member<S>> members = group.members();
        List<SharedCases.Member<S>> kept;
        if (holds(joined, members, whole)) {
            kept = members.stream()
                    .map(member -> new SharedCases.Member<>(member.rule(), joined))
                    .toList();
        } else {
            kept = members.stream()
                    .filter(member -> members.size() > 1 && holds(member.own(), List.of(member), whole))
                    .toList();
        }
        return () -> {
            kept.forEach(member -> confirmed
                    .computeIfAbsent(member.rule(), rule -> new ArrayList<>())
                    .add(member.own()));
            listener.progress("Confirming", ++done, "case");
        };
    }

    private boolean holds(GeneratedCase run, List<SharedCases.Member<S>> members, Function<S, List<Outcome>> whole) {
        S data = GivenData.read(tested.file(), run.given());
        if (data == null) {
            return false;
        }
        List<Outcome> all = whole.apply(data);
        List<Outcome> own = all.stream()
                .filter(outcome -> outcome.rule().equals(run.rule()))
                .toList();
        return all.stream()
                        .filter(Outcome::isError)
                        .noneMatch(error -> error.rule().equals(run.rule())
                                || tested.file().sources(run.rule()).contains(error.rule()))
                && members.stream()
                        .noneMatch(member -> CheckedFields.differ(
                                member.own().outcomes(),
                                own.stream().filter(member.rule()::gave).toList()));
    }

    private RuleTests result(TestedRule<S> rule) {
        List<GeneratedCase> cases = confirmed.getOrDefault(rule, List.of());
        RuleTests.Verdict verdict = RuleTests.Verdict.INCOMPLETE;
        String note;
        if (faults.containsKey(rule)) {
            note = faults.get(rule);
        } else if (cases.stream().allMatch(each -> each.outcomes().isEmpty())) {
            String proof = rule.proofOfSilence();
            verdict = proof.isEmpty() ? verdict : RuleTests.Verdict.CANNOT_FIRE;
            note = !proof.isEmpty()
                    ? "It cannot fire: " + proof + "."
                    : "No case was found in which it " + (rule.canStaySilent() ? "fires." : "gives a result.");
        } else if (rule.canStaySilent()
                && cases.stream().noneMatch(each -> each.outcomes().isEmpty())) {
            note = "No case was found in which it runs and stays silent.";
        } else {
            verdict = RuleTests.Verdict.COMPLETE;
            note = caveats.getOrDefault(rule, "");
        }
        return new RuleTests(rule.name(), rule.where(), rule.description(), rule.action(), cases, verdict, note);
    }

    private static Stream<RuleTests> notRun(RuleSet<?> file) {
        if (!(file instanceof StudyRuleSet study)) {
            return Stream.empty();
        }
        return study.study().design().rules().stream()
                .filter(rule -> !file.rules().containsKey(rule.name()))
                .map(rule -> new RuleTests(
                        rule.name(),
                        "",
                        rule.description(),
                        rule.action().kind().word(),
                        List.of(),
                        RuleTests.Verdict.NOT_RUN,
                        rule.has(Rule.Option.INACTIVE)
                                ? "It is inactive."
                                : rule.invalid() != null
                                        ? "It is not run: " + rule.invalid() + "."
                                        : "It has an error, which rubric check shows."));
    }
}
