package org.rubric.toolkit.testing;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rubric.model.outcome.Coverage;
import org.rubric.model.outcome.Outcome;
import org.rubric.read.TestReader;
import org.rubric.read.TestSuite;
import org.rubric.read.TextFiles;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Span;
import org.rubric.toolkit.eval.Evaluator;
import org.rubric.toolkit.eval.Settings;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.toolkit.rules.RunOptions;

/** Runs files of tests. Rules that several of them name are read once. */
public final class TestRunner {
    private final Instant start = Instant.now();
    private final @Nullable CoverageReport coverage;
    private final PassedCase.@Nullable Listener listener;
    private final Map<Path, TestFile.Rules> rulesByPath = new HashMap<>();

    /** Takes a report to fill, if coverage is wanted. */
    public TestRunner(@Nullable CoverageReport coverage) {
        this(coverage, null);
    }

    /** Also tells a listener of each case that passes. */
    public TestRunner(@Nullable CoverageReport coverage, PassedCase.@Nullable Listener listener) {
        this.coverage = coverage;
        this.listener = listener;
    }

    /** The result of each case, in the order of the file. */
    public List<CaseResult> run(Path path) {
        Diagnostics diagnostics = new Diagnostics();
        TestSuite suite;
        try {
            suite = TestReader.read(TextFiles.read(path), diagnostics);
        } catch (UnreadableFileException e) {
            String cause = String.valueOf(e.getMessage());
            return List.of(
                    new CaseResult("", path.toString(), CaseResult.Verdict.UNUSABLE, cause, cause, Duration.ZERO));
        }
        Path named = suite == null ? null : TestFile.rulesPath(path, suite, diagnostics);
        if (suite == null || named == null) {
            return List.of(CaseResult.unusable("", path.toString(), diagnostics.list()));
        }
        TestFile.Rules rules = rulesByPath.get(named.toAbsolutePath());
        if (rules == null || rules.file() == null) {
            rules = TestFile.Rules.read(named, suite.rules().whole());
            rulesByPath.put(named.toAbsolutePath(), rules);
        }
        RuleSet<?> file = rules.file();
        return file == null
                ? List.of(CaseResult.unusable("", path.toString(), rules.problems()))
                : run(suite.cases(), file);
    }

    private <T> List<CaseResult> run(List<TestSuite.Case> cases, RuleSet<T> ruleSet) {
        Map<Integer, CaseResult> results = new TreeMap<>();
        Map<Settings, Map<Integer, CheckedCase<T>>> bySettings = new LinkedHashMap<>();
        PossibleOutcomes patterns = new PossibleOutcomes(ruleSet);
        for (int i = 0; i < cases.size(); i++) {
            Diagnostics diagnostics = new Diagnostics();
            CheckedCase<T> checked = CheckedCase.of(cases.get(i), ruleSet, patterns, diagnostics);
            if (diagnostics.hasErrors()) {
                results.put(i, CaseResult.unusable(cases.get(i).name(), place(checked), diagnostics.list()));
            } else {
                bySettings
                        .computeIfAbsent(checked.settings(), key -> new LinkedHashMap<>())
                        .put(i, checked);
            }
        }
        bySettings.forEach((settings, alike) -> {
            ZoneId zone = ruleSet.zone(settings);
            Instant now = settings.now() == null ? ruleSet.usualNow(start) : settings.instant(zone);
            try (Evaluator evaluator = Evaluator.at(now, zone, false)) {
                Coverage measured = coverage == null ? null : evaluator.coverage();
                Function<T, List<Outcome>> rules =
                        ruleSet.load(evaluator, RunOptions.ofTest(settings).at(now), null);
                alike.forEach((i, checked) ->
                        results.put(i, new CaseRun<>(checked, evaluator, rules).run(place(checked), outcomes -> {
                                    if (listener != null) {
                                        listener.passed(new PassedCase<>(checked, now, outcomes));
                                    }
                                })));
                if (coverage != null && measured != null) {
                    coverage.add(measured.entries());
                }
            }
        });
        return List.copyOf(results.values());
    }

    private static String place(CheckedCase<?> checked) {
        Span span = checked.written().span();
        return span.source().name() + ":" + span.line();
    }
}
