package org.rubric.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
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
import org.rubric.model.casebook.Casebook;
import org.rubric.model.outcome.Outcome;

/**
 * A submission to a live casebook of 200 forms under 1,000 rules, beside a full run. The submission pays for taking in its
 * values; the full run is given a casebook that is already read. Neither copies its outcomes out to the host.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 10, time = 1)
@Measurement(iterations = 10, time = 1)
@Fork(1)
public class LiveCasebookBenchmark {
    /** A prime, so that each form gets other values each time. */
    private static final int VALUE_SETS = 1009;

    @Param("INTERPRETED")
    public Execution execution = Execution.INTERPRETED;

    LoadedStudy study;
    Value live;
    private Context context;
    private Casebook casebook;
    private List<String> forms;
    private List<Map<String, Object>> values;
    private int next;

    @Setup
    public void open() {
        GeneratedStudy generated = new GeneratedStudy(1);
        context = execution.open();
        study = LoadedStudy.of(context, generated.yaml());
        Map<String, Object> line = generated.casebook();
        casebook = study.read(line);
        live = study.operations().invokeMember("open", line);
        forms = generated.forms();
        values = Stream.generate(generated::values).limit(VALUE_SETS).toList();
    }

    @TearDown
    public void close() {
        context.close();
    }

    @Benchmark
    public Value submission() {
        next++;
        return live.invokeMember("submit", forms.get(next % forms.size()), values.get(next % VALUE_SETS));
    }

    @Benchmark
    public List<Outcome> fullRun() {
        return study.run(casebook);
    }
}
