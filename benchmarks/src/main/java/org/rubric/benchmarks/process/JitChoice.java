package org.rubric.benchmarks.process;

import static org.rubric.benchmarks.process.UsageTable.ratio;
import static org.rubric.benchmarks.process.UsageTable.verdict;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Measures {@code --jit=auto} beside {@code on} and {@code off}, on few and on many copies of the pilot's data. */
public final class JitChoice {
    private static final double MOST = 1.25;

    private JitChoice() {}

    /**
     * Takes the {@code rubric} script and the folder of the pilot's tables, then optionally the fewer copies and the runs.
     * The many are ten times as many.
     */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        int few = BenchmarkFolder.number(arguments, 2, 5);
        int runs = BenchmarkFolder.number(arguments, 3, 3);
        try (BenchmarkFolder bench = new BenchmarkFolder(Path.of(arguments[0]))) {
            Path study = Pilot.writeStudy(bench.file("pilot.yaml"));
            Path data = bench.folder("data");
            List<Program> modes = Stream.of("on", "off", "auto")
                    .map(jit -> bench.run(study, data, jit, jit + ".jsonl"))
                    .toList();
            UsageTable table = new UsageTable(
                    "The choice of `--jit=auto`, on copies of the pilot; median of " + runs,
                    "Run",
                    "Ratio to the better",
                    "Must: within " + MOST + "×");
            for (int copies : List.of(few, 10 * few)) {
                Pilot.writeCopies(Path.of(arguments[1]), data, copies);
                BenchmarkFolder.requireSameOutput(modes);
                List<Usage> usages = Program.measure(modes, runs);
                Usage on = usages.get(0);
                Usage off = usages.get(1);
                Usage auto = usages.get(2);
                double ratio = auto.seconds() / Math.min(on.seconds(), off.seconds());
                table.add(copies + " copies, `on`", on);
                table.add(copies + " copies, `off`", off);
                table.add(copies + " copies, `auto`", auto, ratio(ratio), verdict(ratio <= MOST));
            }
        }
    }
}
