package org.rubric.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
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

/** Sets and comparisons on varied events, beside a condition that reads the same field and does nearly nothing with it. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class SignalBenchmark {
    static final int EVENTS = 1024;

    /** What is timed. */
    public enum Work {
        READ("value == \"\""),
        SETS("anyof(value, [\"Low\", \"Tired\", 135]) && !allof(value, [\"good\", \"tired\"])"),
        COMPARISONS("splitat(value, 0) >= 140 || splitat(value, 1) < \"m\"");

        private final String condition;

        Work(String condition) {
            this.condition = condition;
        }
    }

    @Param
    public Work work = Work.READ;

    @Param("COMPILED")
    public Execution execution = Execution.INTERPRETED;

    final String[] values = new String[EVENTS];
    private final Object[][] events = new Object[EVENTS][];
    private Context context;
    private Value condition;
    private int next;

    @Setup
    public void open() {
        context = execution.open();
        condition = context.eval(Source.newBuilder("rubric", work.condition, "rule.condition")
                .option("rubric.parameters", "value")
                .buildLiteral());
        Random random = new Random(1);
        List<String> moods = List.of("Good", "LOW", "Tired", "tired|good", "Neutral");
        Arrays.setAll(values, i -> (120 + random.nextInt(40)) + "|" + moods.get(random.nextInt(moods.size())));
        Arrays.setAll(events, i -> new Object[] {values[i]});
    }

    @TearDown
    public void close() {
        context.close();
    }

    @Benchmark
    public boolean test() {
        return condition.execute(events[next++ & (EVENTS - 1)]).asBoolean();
    }
}
