package org.rubric.toolkit.report;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.value.Numbers;
import org.rubric.syntax.Diagnostic;
import org.rubric.toolkit.rules.Chart;
import org.rubric.toolkit.run.Finding;
import org.rubric.toolkit.run.RunResult;
import org.rubric.toolkit.run.reconcile.Agreement;
import org.rubric.toolkit.run.reconcile.Reconciliation;
import org.rubric.toolkit.text.ProblemText;

/** The content of a report file for a run. */
public final class Contents implements Document {
    private static final String SCORE = "score";

    private final RunResult run;
    private final String version;
    private final List<Finding> findings;

    private final List<Input> inputs;
    private final List<String> notes;
    private final List<Diagnostic> problems;
    private final List<RuleResult> rules;
    private final List<Chart> charts;
    private final Map<String, Long> figures;

    /** For rules whose file has no problems to list. */
    public Contents(RunResult run, String version, List<String> notes) {
        this(run, version, notes, List.of());
    }

    /** Takes a run whose findings were kept, Rubric's version, the notes that the run gave, and the problems of its file of rules. */
    public Contents(RunResult run, String version, List<String> notes, List<Diagnostic> problems) {
        this.problems = ProblemText.ranked(problems);
        this.run = run;
        this.notes = notes;
        this.version = version;
        this.findings = run.findings();
        this.inputs = run.inputs().stream().map(Input::of).toList();
        this.rules = results();
        this.charts = Stream.of(run.charts().stream(), rankings(), distributions())
                .flatMap(some -> some)
                .filter(chart -> !chart.bars().isEmpty())
                .toList();
        this.figures = new LinkedHashMap<>(run.counts());
        addFigures();
    }

    @Override
    public List<String> notes() {
        return notes;
    }

    /** The errors and warnings that reading the rules gave, the most important first. */
    public List<Diagnostic> problems() {
        return problems;
    }

    /** Empty unless the run was asked to reconcile. */
    public List<Agreement> agreements() {
        return run.agreements();
    }

    /** The findings that are differences from Vault. */
    LongList differences() {
        List<Finding> rows = findings.stream().filter(Finding::isDifference).toList();
        return new LongList(
                "Differences",
                rows.size(),
                List.of(
                        LongList.Column.of(rows, "Subject", 16, Finding::subject),
                        LongList.Column.of(rows, "Site", 10, this::site),
                        LongList.Column.of(rows, "Form", 12, Finding::form),
                        LongList.Column.of(rows, "Place", 48, Finding::place),
                        LongList.Column.of(rows, "Rubric", 16, Finding::value),
                        LongList.Column.of(rows, "Vault", 16, Finding::vaultValue),
                        LongList.Column.of(rows, "Message", 90, Finding::message)),
                List.of());
    }

    /** The label of each form that has a finding and a label, by its name. */
    public Map<String, String> formLabels() {
        Map<String, String> labels = new HashMap<>();
        findings.forEach(finding -> labels.put(finding.form(), finding.labels().form()));
        labels.values().removeIf(String::isEmpty);
        return labels;
    }

    private List<RuleResult> results() {
        Map<Boolean, Map<String, Long>> byError = findings.stream()
                .filter(finding -> !finding.action().equals(Outcome.DATA_ERROR) && !finding.isDifference())
                .collect(Collectors.partitioningBy(
                        Finding::isError, Collectors.groupingBy(Finding::rule, Collectors.counting())));
        return run.ruleTexts().stream()
                .map(rule -> new RuleResult(
                        rule,
                        requireNonNull(byError.get(false)).getOrDefault(rule.name(), 0L),
                        requireNonNull(byError.get(true)).getOrDefault(rule.name(), 0L)))
                .sorted(Comparator.comparing(RuleResult::status))
                .toList();
    }

    private Stream<Finding> notable() {
        return findings.stream()
                .filter(finding -> !Finding.isRoutine(finding.action())
                        && !finding.action().equals(SCORE)
                        && !finding.isDifference());
    }

    private Stream<Chart> rankings() {
        return Stream.of(
                Chart.ranking("Findings by rule", "Rule", notable().map(Finding::rule)),
                Chart.ranking("Findings by site", "Site", notable().map(this::site)),
                Chart.ranking("Findings by form", "Form", notable().map(Finding::form)));
    }

    private Stream<Chart> distributions() {
        Map<String, List<BigDecimal>> byScore = new LinkedHashMap<>();
        for (Finding finding : findings) {
            if (finding.action().equals(SCORE) && finding.value() instanceof Number score) {
                byScore.computeIfAbsent(
                                finding.rule() + (finding.form().isEmpty() ? "" : " in " + finding.form()),
                                name -> new ArrayList<>())
                        .add(Numbers.decimal(score.doubleValue()));
            }
        }
        return byScore.entrySet().stream()
                .map(score -> Chart.distribution("Distribution of " + score.getKey(), score.getValue()));
    }

    private void addFigures() {
        long scores = findings.stream()
                .filter(finding -> finding.action().equals(SCORE))
                .count();
        long notable = notable().count();
        figures.put("Rules", (long) rules.size());
        if (scores > 0) {
            figures.put("Scores", scores);
        }
        figures.put("Findings", notable);
        figures.put(
                "Errors among them", findings.stream().filter(Finding::isError).count());
        long routine = findings.stream()
                .filter(finding -> Finding.isRoutine(finding.action()))
                .count();
        if (routine > 0) {
            figures.put("Routine outcomes", routine);
        }
        if (!agreements().isEmpty()) {
            figures.put("Differences from Vault", run.count(Reconciliation.DIFFERENCE));
        }
        if (!problems.isEmpty()) {
            figures.put("Problems in the rules", (long) problems.size());
        }
    }

    @Override
    public String kind() {
        return run.rules().kind().title();
    }

    @Override
    public String name() {
        return run.rules().name();
    }

    @Override
    public Instant now() {
        return run.now().truncatedTo(ChronoUnit.SECONDS);
    }

    @Override
    public String version() {
        return version;
    }

    @Override
    public Map<String, Long> figures() {
        return figures;
    }

    @Override
    public List<Chart> charts() {
        return charts;
    }

    public List<RuleResult> rules() {
        return rules;
    }

    public long rulesThat(RuleResult.Status status) {
        return rules.stream().filter(rule -> rule.status() == status).count();
    }

    @Override
    public List<Input> inputs() {
        return inputs;
    }

    @Override
    public LongList list() {
        return new LongList(
                "Findings",
                findings.size(),
                List.of(
                        column("Subject", 16, Finding::subject),
                        column("Site", 10, this::site),
                        column("Rule", 28, Finding::rule),
                        column("Action", 14, Finding::action),
                        column("Form", 12, Finding::form),
                        column("Form label", 24, finding -> finding.labels().form()),
                        column("Place", 48, Finding::place),
                        column("Place label", 36, finding -> finding.labels().place()),
                        column("Date", 20, Finding::date),
                        column("Value", 20, Finding::value),
                        column("Value label", 20, finding -> finding.labels().value()),
                        column("Vault", 20, Finding::vaultValue),
                        column("Message", 60, Finding::message),
                        column("Details", 40, Finding::details),
                        column("Values read", 60, Finding::read)),
                findings.stream()
                        .map(Finding::action)
                        .distinct()
                        .filter(Finding::isRoutine)
                        .toList());
    }

    private LongList.Column column(String heading, int width, Function<Finding, Object> value) {
        return LongList.Column.of(findings, heading, width, value);
    }

    private String site(Finding finding) {
        return run.siteOf(finding.subject());
    }
}
