package org.rubric.model.outcome;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** The time that each rule took. Many threads may report at once. */
public final class RuleStatistics {
    private final Map<String, LongAdder> nanosByRule = new ConcurrentHashMap<>();

    private final @Nullable RuleTrace trace;

    public RuleStatistics() {
        this(null);
    }

    /** Takes a trace for the run to fill as well. */
    public RuleStatistics(@Nullable RuleTrace trace) {
        this.trace = trace;
    }

    public @Nullable RuleTrace trace() {
        return trace;
    }

    public void addTime(String rule, long nanos) {
        nanosByRule.computeIfAbsent(rule, name -> new LongAdder()).add(nanos);
    }

    /** The time of each rule, summed over all threads, longest first. */
    public List<Map.Entry<String, Duration>> timeByRule() {
        return nanosByRule.entrySet().stream()
                .map(rule -> Map.entry(
                        rule.getKey(), Duration.ofNanos(rule.getValue().sum())))
                .sorted(Map.Entry.<String, Duration>comparingByValue().reversed())
                .toList();
    }
}
