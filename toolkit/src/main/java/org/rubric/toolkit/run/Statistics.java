package org.rubric.toolkit.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.model.outcome.RuleStatistics;
import org.rubric.toolkit.eval.Evaluator;
import org.rubric.toolkit.text.Columns;

/** The counts and times of a run, which {@code --stats} prints. */
public final class Statistics {
    private final boolean wanted;
    private final Map<String, Object> facts = new LinkedHashMap<>();
    private final Map<String, Duration> timeByPhase = new LinkedHashMap<>();
    private List<Map.Entry<String, Duration>> timeByRule = List.of();
    private long phaseStart = System.nanoTime();

    public Statistics(boolean wanted) {
        this.wanted = wanted;
    }

    boolean wanted() {
        return wanted;
    }

    void endRun(Evaluator evaluator, RunResult result, @Nullable RuleStatistics byRule) {
        facts.put("runtime", evaluator.runtime());
        result.counts()
                .forEach((label, count) ->
                        facts.put(label.equals("Participants") ? "subjects" : label.toLowerCase(Locale.ROOT), count));
        facts.put("compiled units", evaluator.compiledUnits());
        facts.put("outcomes", result.outcomes());
        if (byRule != null) {
            timeByRule = byRule.timeByRule();
        }
    }

    /** Records the time since the last phase ended under this name. */
    public void endPhase(String name) {
        long now = System.nanoTime();
        timeByPhase.put(name, Duration.ofNanos(now - phaseStart));
        phaseStart = now;
    }

    /** Empty if statistics are not wanted. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        if (wanted) {
            facts.forEach((name, value) -> lines.add(name + ": " + value));
            addTimes(lines, "time by phase:", timeByPhase.entrySet());
            addTimes(lines, "time by rule, over all threads:", timeByRule);
        }
        return lines;
    }

    private static void addTimes(List<String> lines, String title, Collection<Map.Entry<String, Duration>> times) {
        Columns columns = new Columns(2);
        times.forEach(time -> columns.add(
                "",
                time.getKey(),
                String.format(Locale.ROOT, "%,.1f ms", time.getValue().toNanos() / 1e6)));
        lines.add(title);
        lines.addAll(columns.lines());
    }
}
