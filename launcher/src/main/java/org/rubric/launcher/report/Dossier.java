package org.rubric.launcher.report;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rubric.launcher.console.Display;
import org.rubric.launcher.data.DataFile;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.outcome.RuleTrace;

/** Gathers what a report file needs: a run's outcomes, and what its rule file says of itself. */
public final class Dossier {
    private final RuleTrace trace = new RuleTrace();
    private final List<Finding> findings = new ArrayList<>();
    private final Map<String, String> texts = new HashMap<>();
    private final Map<String, String> sitesBySubject = new HashMap<>();
    private final Map<String, Long> counts = new LinkedHashMap<>();
    private final List<Chart> charts = new ArrayList<>();
    private final Set<Path> inputs;
    private final boolean keepsOutcomes;
    private @Nullable Description description;

    /**
     * What was run.
     *
     * @param kind as {@code Study}
     * @param now the time that the rules saw
     */
    public record Description(String kind, String name, Instant now, List<RuleText> rules) {}

    public Dossier(List<Path> inputs) {
        this(inputs, true);
    }

    private Dossier(List<Path> inputs, boolean keepsOutcomes) {
        this.inputs = new LinkedHashSet<>(inputs);
        this.keepsOutcomes = keepsOutcomes;
    }

    /** One that learns only what was read. */
    public static Dossier withoutOutcomes(List<Path> inputs) {
        return new Dossier(inputs, false);
    }

    public boolean keepsOutcomes() {
        return keepsOutcomes;
    }

    /** For the language to fill. */
    public RuleTrace trace() {
        return trace;
    }

    public void add(Outcome outcome) {
        if (keepsOutcomes) {
            findings.add(
                    Finding.of(outcome, trace.takeReads(outcome), text -> texts.computeIfAbsent(text, first -> first)));
        }
    }

    public void describe(Description description) {
        this.description = description;
    }

    /** Adds a figure to the summary, such as that of {@code Subjects}. */
    public void count(String label, long count) {
        counts.put(label, count);
    }

    public Map<String, Long> counts() {
        return counts;
    }

    /** As {@code 1 participant, 4 submissions}. */
    public String countsInWords() {
        return counts.entrySet().stream()
                .map(count -> Display.count(
                        count.getValue(),
                        count.getKey().toLowerCase(Locale.ROOT).replaceFirst("s$", "")))
                .collect(Collectors.joining(", "));
    }

    String siteOf(String subject) {
        return sitesBySubject.getOrDefault(subject, "");
    }

    Set<Path> inputs() {
        return inputs;
    }

    public void site(String subject, String site) {
        sitesBySubject.put(subject, site);
    }

    public void chart(Chart chart) {
        charts.add(chart);
    }

    /** A file that the command line did not name. */
    public void alsoRead(Path file) {
        inputs.add(file);
    }

    /** Files that were only in the same folder as the data. */
    public void passedOver(List<DataFile> files) {
        files.forEach(file -> inputs.remove(file.path()));
    }

    /** Sums up, once the run is over. */
    public Contents contents(String version, List<String> notes) {
        return new Contents(
                requireNonNull(description),
                version,
                counts,
                charts,
                findings,
                sitesBySubject,
                inputs.stream().map(Input::of).toList(),
                notes);
    }
}
