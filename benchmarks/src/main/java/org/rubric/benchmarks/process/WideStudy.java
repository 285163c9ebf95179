package org.rubric.benchmarks.process;

import static org.rubric.benchmarks.process.UsageTable.ratio;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.rubric.benchmarks.GeneratedStudy;

/** Measures how the time of the generated wide study grows with its data, and with its rules. */
public final class WideStudy {
    private static final int TIMES = 10;

    private WideStudy() {}

    private record Size(GeneratedStudy study, int subjects) {
        String name() {
            return String.format(Locale.ROOT, "%,d rules, %,d subjects", study.rules(), subjects);
        }
    }

    /** Takes the {@code rubric} script, then optionally the subjects of the smallest run, and the runs. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        int subjects = BenchmarkFolder.number(arguments, 1, 200);
        int runs = BenchmarkFolder.number(arguments, 2, 3);
        List<Size> sizes = List.of(
                new Size(GeneratedStudy.wide(), subjects),
                new Size(GeneratedStudy.wide(), TIMES * subjects),
                new Size(GeneratedStudy.wide(TIMES), subjects));
        try (BenchmarkFolder bench = new BenchmarkFolder(Path.of(arguments[0]))) {
            List<Program> programs = new ArrayList<>();
            for (Size size : sizes) {
                String name = "size" + programs.size();
                Path study = Files.writeString(
                        bench.file(name + ".yaml"), size.study().yaml());
                Path data = bench.folder(name);
                size.study().writeTables(data, size.subjects());
                programs.add(bench.run(study, data, "auto", name + ".jsonl"));
            }
            List<Usage> usages = Program.measure(programs, runs);
            for (int i = 0; i < sizes.size(); i++) {
                requireAllDerived(
                        programs.get(i).output(),
                        sizes.get(i).study(),
                        sizes.get(i).subjects());
            }
            UsageTable table = new UsageTable(
                    "The wide study, of 100 forms in 5 cycles, in a 1 GB heap; median of " + runs,
                    "Size",
                    "Time ratio");
            table.add(sizes.get(0).name(), usages.get(0));
            for (int i = 1; i < sizes.size(); i++) {
                double ratio = usages.get(i).seconds() / usages.get(0).seconds();
                table.add(sizes.get(i).name(), usages.get(i), ratio(ratio));
            }
        }
    }

    /** Each value that is derived needs its own form and one beside it, so a run that has them all has read everything. */
    static void requireAllDerived(Path outcomes, GeneratedStudy study, int subjects) throws IOException {
        try (Stream<String> lines = Files.lines(outcomes)) {
            long derived =
                    lines.filter(line -> line.contains("\"action\":\"derive\"")).count();
            long expected = (long) subjects * study.derivedValues();
            if (derived != expected) {
                throw new IllegalStateException("the run derived " + derived + " values, and not " + expected);
            }
        }
    }
}
