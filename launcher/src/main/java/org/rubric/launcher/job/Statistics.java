package org.rubric.launcher.job;

import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.launcher.console.Columns;
import org.rubric.launcher.console.Console;
import org.rubric.model.outcome.RuleStatistics;
import org.rubric.model.outcome.RuleTrace;

/** What {@code --stats} prints. */
public final class Statistics {
    private final boolean wanted;
    private final Map<String, Object> facts = new LinkedHashMap<>();
    private final Map<String, Duration> timeByPhase = new LinkedHashMap<>();
    private final RuleStatistics rules;
    private long phaseStart = System.nanoTime();
    private long outcomes;

    /** Takes the trace that a report file needs, if one is wanted. */
    public Statistics(boolean wanted, @Nullable RuleTrace trace) {
        this.rules = new RuleStatistics(trace);
        this.wanted = wanted;
    }

    boolean wanted() {
        return wanted;
    }

    RuleStatistics rules() {
        return rules;
    }

    void put(String name, Object value) {
        facts.put(name, value);
    }

    void countOutcome() {
        outcomes++;
    }

    /** Gives this name to the time since the last phase ended. */
    public void endPhase(String name) {
        long now = System.nanoTime();
        timeByPhase.put(name, Duration.ofNanos(now - phaseStart));
        phaseStart = now;
    }

    public void print(Console console) {
        if (wanted) {
            facts.forEach((name, value) -> console.tell(name + ": " + value));
            console.tell("outcomes: " + outcomes);
            printTimes(console, "time by phase:", timeByPhase.entrySet());
            printTimes(console, "time by rule, over all threads:", rules.timeByRule());
        }
    }

    private static void printTimes(Console console, String title, Collection<Map.Entry<String, Duration>> times) {
        Columns columns = new Columns(2);
        times.forEach(time -> columns.add(
                "",
                time.getKey(),
                String.format(Locale.ROOT, "%,.1f ms", time.getValue().toNanos() / 1e6)));
        console.tell(title);
        columns.lines().forEach(console::tell);
    }
}
