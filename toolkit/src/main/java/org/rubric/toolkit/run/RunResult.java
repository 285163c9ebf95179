package org.rubric.toolkit.run;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.outcome.RuleTrace;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.rules.Chart;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.toolkit.rules.RuleText;
import org.rubric.toolkit.rules.RunData;
import org.rubric.toolkit.run.reconcile.Agreement;
import org.rubric.toolkit.run.reconcile.Reconciliation;
import org.rubric.toolkit.text.Display;

/** The inputs, counts and findings of a run. It holds the outcomes themselves only if the runner was asked to keep them. */
public final class RunResult {
    private final RuleSet<?> rules;
    private final RunData<?> data;
    private final Instant now;
    private final @Nullable Reconciliation reconciliation;
    private final DesignPlaces places;
    private final Map<String, long[]> countsByAction = new HashMap<>();
    private final Map<String, String> sitesBySubject = new HashMap<>();

    /** Null if findings are not kept. */
    private final @Nullable RuleTrace trace;

    private final List<Finding> findings = new ArrayList<>();
    private final Map<String, String> sharedTexts = new HashMap<>();

    RunResult(
            RuleSet<?> rules,
            RunData<?> data,
            Instant now,
            boolean keepsFindings,
            @Nullable Reconciliation reconciliation) {
        this.rules = rules;
        this.data = data;
        this.now = now;
        this.reconciliation = reconciliation;
        this.places = new DesignPlaces(rules);
        this.trace = keepsFindings ? new RuleTrace() : null;
    }

    @Nullable
    RuleTrace trace() {
        return trace;
    }

    void add(Outcome outcome) {
        countsByAction.computeIfAbsent(outcome.action(), first -> new long[1])[0]++;
        if (trace != null) {
            findings.add(Finding.of(
                    outcome,
                    trace.takeReads(outcome),
                    places,
                    text -> sharedTexts.computeIfAbsent(text, first -> first)));
        }
    }

    void addSite(@Nullable String subject, String site) {
        if (subject != null && !site.isEmpty()) {
            sitesBySubject.put(subject, site);
        }
    }

    public RuleSet<?> rules() {
        return rules;
    }

    /** The time that the rules saw. */
    public Instant now() {
        return now;
    }

    /** The file of rules, the data files that were read, and then the files that the rules name. */
    public List<Path> inputs() {
        return Stream.of(
                        rules.files().stream().limit(1),
                        data.files().stream().map(DataFile::pathOnDisk),
                        rules.files().stream())
                .flatMap(files -> files)
                .distinct()
                .toList();
    }

    /** What was read, under labels such as {@code Subjects}. */
    public Map<String, Long> counts() {
        return data.counts();
    }

    /** As {@code 1 participant, 4 submissions}. */
    public String countsInWords() {
        return counts().entrySet().stream()
                .map(count -> Display.count(
                        count.getValue(),
                        count.getKey().toLowerCase(Locale.ROOT).replaceFirst("s$", "")))
                .collect(Collectors.joining(", "));
    }

    /** How many outcomes there were in all. */
    public long outcomes() {
        return countsByAction.values().stream().mapToLong(count -> count[0]).sum();
    }

    /** How many outcomes had this action. */
    public long count(String action) {
        long[] count = countsByAction.get(action);
        return count == null ? 0 : count[0];
    }

    /** How many outcomes each action had, for the actions that had any. */
    public Map<String, Long> countsByAction() {
        return countsByAction.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, count -> count.getValue()[0]));
    }

    /** How far the results agree with Vault's. Empty unless the run was asked to reconcile. */
    public List<Agreement> agreements() {
        return reconciliation == null ? List.of() : reconciliation.agreements();
    }

    /** Whether there was an {@code error} or {@code data_error} outcome. */
    public boolean hasErrors() {
        return count(Outcome.ERROR) + count(Outcome.DATA_ERROR) > 0;
    }

    /** Empty if the data gives the subject no site. */
    public String siteOf(String subject) {
        return sitesBySubject.getOrDefault(subject, "");
    }

    /** The charts that only this kind of run has. */
    public List<Chart> charts() {
        return data.charts();
    }

    /** Every outcome, if findings were kept. */
    public List<Finding> findings() {
        return findings;
    }

    /** Each rule's text, and whether it ran. Only for a run whose findings were kept. */
    public List<RuleText> ruleTexts() {
        return rules.describe(requireNonNull(trace, "this run kept no findings"));
    }
}
