package org.rubric.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * One submission of a ten-question survey, under a rule that reads {@code [-1]} and {@code [-2]}, early and late in a
 * participant's history. It is the mean of the twenty around that place, and pays for reading and scoring the answers.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 10, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class ParticipantBenchmark {
    static final int TIMED = 20;

    private static final String COLLECTION = """
            collection: benchmark
            surveys: {Diary: {file: diary.json}}
            rules:
              worse:
                trigger: $survey.Diary.[*].[*].[*]
                when: $survey.Diary.[*].[*].[-1].score.total.score > $survey.Diary.[*].[*].[-2].score.total.score
                notify: {message: Worse than before.}
            """;

    @Param({"30", "3000"})
    public int submission = 30;

    @Param("INTERPRETED")
    public Execution execution = Execution.INTERPRETED;

    private Context context;
    private Value collection;
    private Value participant;
    private List<String> lines;

    @Setup
    public void open() throws IOException {
        Path folder = Files.createTempDirectory("collection");
        Path survey = Files.writeString(folder.resolve("diary.json"), GeneratedSurvey.json());
        context = execution.open();
        collection = context.eval(Source.newBuilder(
                        "rubric", COLLECTION, folder.resolve("collection.yaml").toString())
                .build());
        Files.delete(survey);
        Files.delete(folder);
        lines = IntStream.range(0, submission + TIMED / 2)
                .mapToObj(GeneratedSurvey::line)
                .toList();
    }

    @Setup(Level.Invocation)
    public void submitEarlierOnes() {
        participant = collection.invokeMember("participant", "1");
        lines.subList(0, lines.size() - TIMED).forEach(line -> participant.invokeMember("submit", line));
    }

    @TearDown
    public void close() {
        context.close();
    }

    /** Gives the number of outcomes. */
    @Benchmark
    @OperationsPerInvocation(TIMED)
    public long submit() {
        long outcomes = 0;
        for (String line : lines.subList(lines.size() - TIMED, lines.size())) {
            outcomes += participant.invokeMember("submit", line).getArraySize();
        }
        return outcomes;
    }
}
