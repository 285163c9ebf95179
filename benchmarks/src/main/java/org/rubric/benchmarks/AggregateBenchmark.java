package org.rubric.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.graalvm.polyglot.Context;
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
import org.rubric.model.casebook.Casebook;
import org.rubric.model.outcome.Outcome;

/** A rule that holds each instance of a form to the mean of all of them. The mean should be worked out only once. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(1)
public class AggregateBenchmark {
    private static final String STUDY = """
            study: AGGREGATE
            schedule:
              Logs:
                events:
                  Logs: {forms: [LB]}
            forms:
              LB:
                repeating: true
                groups:
                  LB:
                    items:
                      RESULT: {type: number}
            rules:
              far_above_mean:
                form: LB
                when: |
                  @Form.LB.RESULT > 1.95 * Average($Logs.Logs.LB[*].LB.RESULT)
                query: {target: "@Form.LB.RESULT", message: Please confirm.}
            """;

    @Param
    public Execution execution = Execution.INTERPRETED;

    @Param({"1000", "10000"})
    public int instances;

    private Context context;
    private LoadedStudy study;
    private Casebook casebook;

    @Setup
    public void open() {
        context = execution.open();
        study = LoadedStudy.of(context, STUDY);
        Map<String, Object> data = new LinkedHashMap<>();
        for (int i = 1; i <= instances; i++) {
            data.put("$Logs.Logs.LB[" + i + "].LB.RESULT", i % 100 + 0.5);
        }
        casebook = study.read(Map.of("subject", "1", "data", data));
    }

    @TearDown
    public void close() {
        context.close();
    }

    @Benchmark
    public List<Outcome> fullRun() {
        return study.run(casebook);
    }
}
