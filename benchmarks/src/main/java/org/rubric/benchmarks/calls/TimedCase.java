package org.rubric.benchmarks.calls;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.rubric.api.Rubric;
import org.rubric.benchmarks.Execution;

/** What the comparisons share. Each sets up one contender, and checks all its answers before any is timed. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 10, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public abstract class TimedCase {
    private final Deque<Runnable> closers = new ArrayDeque<>();

    abstract Contender contender();

    /** Throws if an answer is wrong. */
    abstract void prepare();

    /** Does the work once for each of {@link Visit#ROWS}, and returns a number that depends on the answers. */
    abstract int everyRow();

    @Setup
    public void open() {
        if (contender().needsGraal()) {
            Execution.requireGraal();
        }
        prepare();
        // Otherwise the rows would stay scattered among garbage for just those contenders that allocate nothing.
        System.gc();
    }

    @TearDown
    public void close() {
        closers.forEach(Runnable::run);
    }

    final Rubric rubric() {
        Rubric rubric = Rubric.create();
        closers.push(rubric::close);
        return rubric;
    }
}
