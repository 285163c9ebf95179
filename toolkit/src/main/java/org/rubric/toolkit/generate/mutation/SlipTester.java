package org.rubric.toolkit.generate.mutation;

import static java.util.Objects.requireNonNullElse;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rubric.model.outcome.Outcome;
import org.rubric.toolkit.eval.Evaluator;
import org.rubric.toolkit.generate.TestedRules;
import org.rubric.toolkit.generate.search.Slip;
import org.rubric.toolkit.generate.search.Slips;
import org.rubric.toolkit.generate.search.TestedRule;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.toolkit.rules.RunOptions;
import org.rubric.toolkit.run.OrderedWork;
import org.rubric.toolkit.testing.PassedCase;

/**
 * Runs the passing cases of one file of rules on each slip in them. A slip is first run with only the rules that it depends
 * on, and with the whole file only where that changes an outcome and no case has noticed yet.
 */
final class SlipTester<S> {
    /** Stands for the rule of an expectation that names none. */
    private static final String ANY_RULE = "";

    private final RuleSet<S> file;
    private final Map<String, Set<PassedCase<S>>> casesByRule = new LinkedHashMap<>();
    private final Map<RunOptions, Evaluator> evaluators = new ConcurrentHashMap<>();

    record Result(TestedRule<?> rule, Slip slip, boolean isNoticed) {}

    SlipTester(RuleSet<S> file) {
        this.file = file;
    }

    void add(PassedCase<S> passed) {
        passed.topics()
                .forEach(topic -> casesByRule
                        .computeIfAbsent(requireNonNullElse(topic.rule(), ANY_RULE), rule -> new LinkedHashSet<>())
                        .add(passed));
    }

    List<Result> run(InputListener listener) {
        List<Result> results = new ArrayList<>();
        try (OrderedWork work = new OrderedWork(Runtime.getRuntime().availableProcessors())) {
            for (TestedRule<S> rule : TestedRules.of(file).rules()) {
                work.submit(() -> {
                    List<Result> own = test(rule);
                    return () -> {
                        results.addAll(own);
                        listener.progress("Planting slips", results.size(), "slip");
                    };
                });
            }
            work.finish();
        } finally {
            evaluators.values().forEach(Evaluator::close);
        }
        return results;
    }

    private List<Result> test(TestedRule<S> rule) {
        List<Slip> slips = Slips.of(rule);
        Set<PassedCase<S>> cases = slips.isEmpty() ? Set.of() : casesAbout(rule);
        return slips.stream()
                .map(slip -> new Result(rule, slip, isNoticed(rule, slip, cases)))
                .toList();
    }

    /** The cases that name the rule come first, because they are the likeliest to notice. */
    private Set<PassedCase<S>> casesAbout(TestedRule<S> rule) {
        Set<PassedCase<S>> cases = new LinkedHashSet<>();
        casesByRule.getOrDefault(rule.name(), Set.of()).stream()
                .filter(each -> each.topics().stream()
                        .anyMatch(topic -> topic.target() == null || rule.hasTarget(topic.target())))
                .forEach(cases::add);
        casesByRule.forEach((name, others) -> {
            if (name.equals(ANY_RULE) || rule.mayAffect(name)) {
                cases.addAll(others);
            }
        });
        return cases;
    }

    private boolean isNoticed(TestedRule<S> rule, Slip slip, Set<PassedCase<S>> cases) {
        Map<RunOptions, Function<S, List<Outcome>>> loaded = new HashMap<>();
        List<PassedCase<S>> changed = new ArrayList<>();
        for (PassedCase<S> each : cases) {
            List<Outcome> own = loaded
                    .computeIfAbsent(each.options(), options -> rule.load(evaluator(options), options, slip::plantIn))
                    .apply(each.data())
                    .stream()
                    .filter(rule::gave)
                    .toList();
            if (!own.equals(each.outcomes().stream().filter(rule::gave).toList())) {
                if (!each.passesWith(
                        Stream.concat(each.outcomes().stream().filter(outcome -> !rule.gave(outcome)), own.stream())
                                .toList())) {
                    return true;
                }
                changed.add(each);
            }
        }
        loaded.clear();
        return changed.stream()
                .filter(each ->
                        each.topics().stream().anyMatch(topic -> topic.rule() == null || rule.mayAffect(topic.rule())))
                .anyMatch(each -> !each.passesWith(loaded.computeIfAbsent(
                                each.options(), options -> rule.loadWhole(evaluator(options), options, slip::plantIn))
                        .apply(each.data())));
    }

    private Evaluator evaluator(RunOptions options) {
        ZoneId zone = file.zone(options.settings());
        return evaluators.computeIfAbsent(
                options, key -> Evaluator.at(options.settings().instant(zone), zone, false));
    }
}
