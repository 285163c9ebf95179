package org.rubric.launcher.report;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.value.Numbers;

/** All that a report file says, in either format. */
public final class Contents {
    private static final String SCORE = "score";

    private final Dossier.Description description;
    private final String version;
    private final List<Finding> findings;
    private final Map<String, String> sitesBySubject;
    private final List<Input> inputs;
    private final List<String> notes;
    private final List<RuleResult> rules;
    private final List<Chart> charts;
    private final Map<String, Long> figures;

    Contents(
            Dossier.Description description,
            String version,
            Map<String, Long> counts,
            List<Chart> ownCharts,
            List<Finding> findings,
            Map<String, String> sitesBySubject,
            List<Input> inputs,
            List<String> notes) {
        this.notes = notes;
        this.description = description;
        this.version = version;
        this.findings = findings;
        this.sitesBySubject = sitesBySubject;
        this.inputs = inputs;
        this.rules = results();
        this.charts = Stream.of(ownCharts.stream(), rankings(), distributions())
                .flatMap(some -> some)
                .filter(chart -> !chart.bars().isEmpty())
                .toList();
        this.figures = new LinkedHashMap<>(counts);
        addFigures();
    }

    /** What the run said of its input, such as a file that it passed over. */
    public List<String> notes() {
        return notes;
    }

    private List<RuleResult> results() {
        Map<Boolean, Map<String, Long>> byError = findings.stream()
                .filter(finding -> !finding.action().equals(Outcome.DATA_ERROR))
                .collect(Collectors.partitioningBy(
                        Finding::isError, Collectors.groupingBy(Finding::rule, Collectors.counting())));
        return description.rules().stream()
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
                        && !finding.action().equals(SCORE));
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
        if (findings.size() > notable + scores) {
            figures.put("Derived, hidden or disabled", findings.size() - notable - scores);
        }
    }

    public String kind() {
        return description.kind();
    }

    public String name() {
        return description.name();
    }

    public Instant now() {
        return description.now().truncatedTo(ChronoUnit.SECONDS);
    }

    public String version() {
        return version;
    }

    public Map<String, Long> figures() {
        return figures;
    }

    public List<Chart> charts() {
        return charts;
    }

    public List<RuleResult> rules() {
        return rules;
    }

    public long rulesThat(RuleResult.Status status) {
        return rules.stream().filter(rule -> rule.status() == status).count();
    }

    public List<Input> inputs() {
        return inputs;
    }

    List<Finding> findings() {
        return findings;
    }

    /** The columns in which some finding has something. */
    List<FindingColumn> columns() {
        return Stream.of(
                        new FindingColumn("Subject", 16, Finding::subject),
                        new FindingColumn("Site", 10, this::site),
                        new FindingColumn("Rule", 28, Finding::rule),
                        new FindingColumn("Action", 14, Finding::action),
                        new FindingColumn("Form", 12, Finding::form),
                        new FindingColumn("Place", 48, Finding::place),
                        new FindingColumn("Date", 20, Finding::date),
                        new FindingColumn("Value", 20, Finding::value),
                        new FindingColumn("Message", 60, Finding::message),
                        new FindingColumn("Details", 40, Finding::details),
                        new FindingColumn("Values read", 60, Finding::read))
                .filter(column -> findings.isEmpty()
                        || findings.stream()
                                .anyMatch(finding -> !column.text(finding).isEmpty()))
                .toList();
    }

    private String site(Finding finding) {
        return sitesBySubject.getOrDefault(finding.subject(), "");
    }
}
