package org.rubric.workbench.trial;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rubric.model.outcome.Explanation;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.RuleFileKind;
import org.rubric.read.TestReader;
import org.rubric.read.TestSuite;
import org.rubric.syntax.Diagnostic;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;
import org.rubric.toolkit.editing.EditableDocument;
import org.rubric.toolkit.eval.Evaluator;
import org.rubric.toolkit.eval.Settings;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.toolkit.rules.RunOptions;
import org.rubric.toolkit.rules.TestCaseData;
import org.rubric.workbench.project.OutcomeView;

/**
 * One run of rules on a case that the user typed. The case is read as a case in a file of tests is, so saving it as a test
 * keeps its result.
 *
 * @param faults the values that cannot be read. The rules ran without them
 * @param runs the explanations of the rule that is being tried
 * @param need what that rule needs, if it did not run
 */
public record Trial(
        List<Fault> faults,
        List<OutcomeView> outcomes,
        List<Explanation> runs,
        @Nullable String need) {
    private static final List<Object> CASE = List.of("cases", "tried");
    private static final int MOST_RUNS = 30;

    /** A value that cannot be read, by its keys within the case. */
    public record Fault(List<Object> at, String message) {}

    /** Takes the rule to explain, or null for none. */
    public static <S> Trial of(RuleSet<S> rules, @Nullable String rule, Map<?, ?> given, RunOptions options) {
        String need = rule == null ? null : rules.rules().get(rule);
        List<Fault> faults = new ArrayList<>();
        Settings settings = settings(given, options.settings(), faults);
        ZoneId zone = rules.zone(settings);
        S data = faults.isEmpty() ? read(rules, given, zone, faults) : null;
        if (data == null && !faults.isEmpty()) {
            Object rest = given;
            for (Fault fault : faults) {
                rest = without(rest, fault.at());
            }
            data = read(rules, rest instanceof Map<?, ?> readable ? readable : Map.of(), zone, new ArrayList<>());
        }
        if (data == null) {
            return new Trial(faults, List.of(), List.of(), need);
        }
        S subject = data;
        Instant now = settings.now() == null ? rules.usualNow(Instant.now()) : settings.instant(zone);
        try (Evaluator evaluator = Evaluator.at(now, zone, false)) {
            Function<S, List<Outcome>> run =
                    rules.load(evaluator, new RunOptions(settings, null, options.showsRestricted()).at(now), null);
            List<Outcome> outcomes = new ArrayList<>();
            List<Explanation> runs = List.of();
            if (rule == null) {
                outcomes.addAll(run.apply(subject));
            } else {
                runs = evaluator
                        .explainer()
                        .explain(
                                rules.rootOf(rule),
                                options.showsRestricted(),
                                () -> outcomes.addAll(run.apply(subject)));
            }
            return new Trial(
                    faults,
                    OutcomeView.of(outcomes),
                    runs.subList(Math.max(0, runs.size() - MOST_RUNS), runs.size()),
                    runs.isEmpty() ? need : null);
        }
    }

    private static Settings settings(Map<?, ?> given, Settings usual, List<Fault> faults) {
        try {
            return new Settings(
                            text(given, TestReader.NOW),
                            text(given, TestReader.TIMEZONE),
                            text(given, TestReader.BLANKS))
                    .over(usual);
        } catch (InvalidValueException e) {
            faults.add(new Fault(List.of(TestReader.NOW), String.valueOf(e.getMessage())));
            return usual;
        }
    }

    private static @Nullable String text(Map<?, ?> given, String key) {
        return given.get(key) instanceof String text ? text : null;
    }

    /** Null if a value cannot be read, or if a history has no entry yet. */
    private static <S> @Nullable S read(RuleSet<S> rules, Map<?, ?> given, ZoneId zone, List<Fault> faults) {
        Map<Object, Object> written = new LinkedHashMap<>(given);
        written.keySet().retainAll(rules.caseKeys());
        boolean isHistory = rules.kind() == RuleFileKind.COLLECTION || rules.kind() == RuleFileKind.JOURNEY;
        if (isHistory && !(written.get(rules.caseKeys().get(0)) instanceof List<?> history && !history.isEmpty())) {
            return null;
        }
        // The reader refuses a case that expects nothing.
        written.put("expect", "anything");
        EditableDocument file = EditableDocument.of(SourceText.of("the case", "test: rules\n"), false)
                .put(CASE, written);
        Diagnostics diagnostics = new Diagnostics();
        TestSuite suite = TestReader.read(file.source(), diagnostics);
        S data = suite == null
                ? null
                : rules.readCase(new TestCaseData(suite.cases().get(0), diagnostics), zone);
        for (Diagnostic problem : diagnostics.list()) {
            List<Object> path = file.pathAt(problem.span().inFile().start());
            faults.add(new Fault(path.subList(Math.min(CASE.size(), path.size()), path.size()), problem.sentence()));
        }
        return diagnostics.hasErrors() ? null : data;
    }

    /** A copy of a value without the member at a path. A list that has a bad entry and is itself one value goes whole. */
    private static @Nullable Object without(@Nullable Object value, List<Object> path) {
        if (path.isEmpty()) {
            return value;
        }
        List<Object> rest = path.subList(1, path.size());
        if (value instanceof Map<?, ?> map) {
            Map<Object, @Nullable Object> copy = new LinkedHashMap<>(map);
            if (rest.stream().allMatch(Integer.class::isInstance)) {
                copy.remove(path.get(0));
            } else if (copy.containsKey(path.get(0))) {
                copy.put(path.get(0), without(map.get(path.get(0)), rest));
            }
            return copy;
        } else if (value instanceof List<?> list && path.get(0) instanceof Integer index) {
            List<@Nullable Object> copy = new ArrayList<>(list);
            copy.set(index, without(list.get(index), rest));
            return copy;
        }
        return value;
    }
}
