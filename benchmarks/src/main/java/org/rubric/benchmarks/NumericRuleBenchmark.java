package org.rubric.benchmarks;

import java.util.Arrays;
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

/** One numeric rule on varied data, beside the formula {@code true}, which shows what the polyglot call alone costs. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 10, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class NumericRuleBenchmark {
    static final int ROWS = 1024;
    private static final String RULE =
            "Round(weight / Power(height / 100, 2), 1) > 30 || Abs(weight - previous) / previous >= 0.1";

    @Param
    public Execution execution = Execution.INTERPRETED;

    final Object[][] rows = new Object[ROWS][];
    private Context context;
    private Value rule;
    private Value nothing;
    private int next;

    @Setup
    public void open() {
        context = execution.open();
        rule = function(RULE);
        nothing = function("true");
        Random random = new Random(1);
        Arrays.setAll(rows, i -> {
            int weight = 500 + random.nextInt(600);
            return new Object[] {weight / 10.0, 150 + random.nextInt(50), (weight - 100 + random.nextInt(200)) / 10.0};
        });
    }

    private Value function(String formula) {
        return context.eval(Source.newBuilder("rubric", formula, "rule.formula")
                .option("rubric.parameters", "weight,height,previous")
                .buildLiteral());
    }

    @TearDown
    public void close() {
        context.close();
    }

    @Benchmark
    public boolean rule() {
        return rule.execute(rows[next++ & (ROWS - 1)]).asBoolean();
    }

    @Benchmark
    public boolean boundary() {
        return nothing.execute(rows[next++ & (ROWS - 1)]).asBoolean();
    }
}
