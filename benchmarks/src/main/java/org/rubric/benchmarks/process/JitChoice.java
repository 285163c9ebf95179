package org.rubric.benchmarks.process;

import static org.rubric.benchmarks.process.UsageTable.ratio;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures {@code --jit=auto} beside {@code on} and {@code off}: on work too small to repay Graal, and on work that does. */
public final class JitChoice {
    private static final int RULES = 30;
    private static final int ROWS_OF_A_SUBJECT = 250;
    private static final String DESIGN = """
            study: LONG
            schedule: {Logs: {events: {Logs: {forms: [VS]}}}}
            forms: {VS: {groups: {VS: {repeating: true, items: {TEST: {type: text}, RESULT: {type: number}}}}}}
            tables: {vs.csv: {form: VS, subject: SUBJECT}}
            rules:
            """;
    private static final String RULE = """
              r%1$d:
                form: VS
                when: |
                  #define v @Form.VS.RESULT
                  Abs(v * 6 - %1$d) / 2 > 569 || (@Form.VS.TEST = "X%1$d" && v > 3) || v - v * 0.5 > 500
                query: {target: "@Form.VS.RESULT", message: Please confirm.}
            """;

    private JitChoice() {}

    /** Takes the {@code rubric} script, then optionally the subjects of the larger run, and the runs. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        int many = BenchmarkFolder.number(arguments, 1, 60_000);
        int runs = BenchmarkFolder.number(arguments, 2, 1);
        try (BenchmarkFolder bench = new BenchmarkFolder(Path.of(arguments[0]))) {
            Path study = Files.writeString(
                    bench.file("study.yaml"),
                    IntStream.range(0, RULES).mapToObj(RULE::formatted).collect(Collectors.joining("", DESIGN, "")));
            Path data = bench.folder("data");
            List<Program> modes = Stream.of("on", "off", "auto")
                    .map(jit -> bench.run(study, data, jit, jit + ".jsonl"))
                    .toList();
            UsageTable table =
                    new UsageTable(RULES + " rules on one table; median of " + runs, "Run", "Ratio to `off`");
            for (int subjects : List.of(many / 20, many)) {
                writeTable(data.resolve("vs.csv"), subjects);
                List<Usage> usages = Program.measure(modes, runs);
                BenchmarkFolder.requireSameOutput(modes);
                String rows = String.format(Locale.ROOT, "%,d rows, ", subjects * ROWS_OF_A_SUBJECT);
                table.add(rows + "`off`", usages.get(1));
                table.add(
                        rows + "`on`",
                        usages.get(0),
                        ratio(usages.get(0).seconds() / usages.get(1).seconds()));
                table.add(
                        rows + "`auto`",
                        usages.get(2),
                        ratio(usages.get(2).seconds() / usages.get(1).seconds()));
            }
        }
    }

    private static void writeTable(Path file, int subjects) throws IOException {
        Random random = new Random(1);
        try (Writer table = Files.newBufferedWriter(file)) {
            table.write("SUBJECT,TEST,RESULT\n");
            for (int row = 0; row < subjects * ROWS_OF_A_SUBJECT; row++) {
                table.write("S" + row / ROWS_OF_A_SUBJECT + "," + "ABCD".charAt(random.nextInt(4)) + ","
                        + (400 + random.nextInt(1500)) / 10.0 + "\n");
            }
        }
    }
}
