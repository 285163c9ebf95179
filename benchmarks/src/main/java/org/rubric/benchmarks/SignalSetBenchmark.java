package org.rubric.benchmarks;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.rubric.api.Rubric;
import org.rubric.api.SignalSet;

/** An event against a set of signals with distinct identifiers. At each size the events go round 200 of them. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 20, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class SignalSetBenchmark {
    static final int EVENTS = 200;

    @Param({"200", "2000"})
    public int signals = EVENTS;

    @Param("COMPILED")
    public Execution execution = Execution.INTERPRETED;

    private final org.rubric.api.Event[] events = new org.rubric.api.Event[EVENTS];

    private Rubric rubric;
    private SignalSet set;
    private int next;

    @Setup
    public void open() {
        rubric = Rubric.builder().engine(execution.engine()).build();
        Map<String, String> all = new LinkedHashMap<>();
        for (int i = 0; i < signals; i++) {
            all.put("s" + i, "code == \"ACTIVITY_REPORTED\" && identifier == \"" + i + "\" && values.PAIN > " + i % 10);
        }
        set = rubric.signals(all).orElseThrow();
        Arrays.setAll(
                events,
                i -> rubric.event(Map.of("code", "ACTIVITY_REPORTED", "identifier", i, "values", Map.of("PAIN", 5))));
    }

    @TearDown
    public void close() {
        rubric.close();
    }

    @Benchmark
    public List<String> match() {
        return set.match(events[next++ % EVENTS]).names();
    }
}
