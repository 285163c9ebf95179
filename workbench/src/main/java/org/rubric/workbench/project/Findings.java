package org.rubric.workbench.project;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.rubric.model.outcome.Outcome;
import org.rubric.toolkit.run.OutcomeListener;
import org.rubric.toolkit.run.RunResult;

/** How many outcomes each rule gave on the data, with the first of them. */
public final class Findings implements OutcomeListener {
    private static final int MOST_KEPT = 200;
    private static final Pattern SEQUENCE = Pattern.compile("\\[\\d+]");

    private final Set<String> systemRules;
    private final Map<String, Long> counts = new HashMap<>();
    private final Map<String, List<Outcome>> kept = new HashMap<>();
    private final List<String> notes = Collections.synchronizedList(new ArrayList<>());
    private String read = "";

    /**
     * The totals of a run.
     *
     * @param read as {@code 3 subjects}
     * @param counts by the key of a row in the list of rules
     */
    public record Summary(String read, Map<String, Long> counts, List<String> notes) {}

    Findings(Set<String> systemRules) {
        this.systemRules = systemRules;
    }

    /** System rules share their names, so each is known by the last three steps of its target too. */
    public static String key(String rule, String target) {
        List<String> steps =
                List.of(SEQUENCE.matcher(target).replaceAll("").replace("$", "").split("\\.", -1));
        return rule + " " + String.join(".", steps.subList(Math.max(0, steps.size() - 3), steps.size()));
    }

    @Override
    public void add(Outcome outcome) {
        add(outcome.rule(), outcome);
        if (outcome.details().get("survey") instanceof String survey) {
            add(SharedNames.longName(survey, outcome.rule()), outcome);
        }
        if (outcome.target() != null && systemRules.contains(outcome.rule())) {
            add(key(outcome.rule(), outcome.target()), outcome);
        }
    }

    private void add(String key, Outcome outcome) {
        if (counts.merge(key, 1L, Long::sum) <= MOST_KEPT) {
            kept.computeIfAbsent(key, first -> new ArrayList<>()).add(outcome);
        }
    }

    void note(String message) {
        notes.add(message);
    }

    @Override
    public void finish(RunResult result) {
        read = result.countsInWords();
    }

    public Summary summary() {
        return new Summary(read, counts, notes);
    }

    public List<OutcomeView> firstOf(String key) {
        return OutcomeView.of(kept.getOrDefault(key, List.of()));
    }
}
