package org.rubric.benchmarks.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Measures how long {@code rubric generate} takes, how many rules it sees both ways, and how many slips its tests notice. */
public final class Generation {
    private static final Pattern BOTH_WAYS = Pattern.compile("([\\d,]+) of ([\\d,]+) rules? seen both ways");
    private static final Pattern NOTICED = Pattern.compile("notice ([\\d,]+) of ([\\d,]+) slip");
    private static final int RUNS = 3;

    private Generation() {}

    private record Share(int part, int whole) {
        static Share in(Path output, Pattern pattern) throws IOException {
            Matcher found = pattern.matcher(Files.readString(output));
            if (!found.find()) {
                throw new IllegalStateException(output + " does not say " + pattern);
            }
            return new Share(number(found.group(1)), number(found.group(2)));
        }

        private static int number(String digits) {
            return Integer.parseInt(digits.replace(",", ""));
        }

        @Override
        public String toString() {
            return part + " of " + whole;
        }
    }

    /** Takes the {@code rubric} script, then any files of rules to measure after the workbook of 1,000 rules. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        try (BenchmarkFolder bench = new BenchmarkFolder(Path.of(arguments[0]))) {
            List<Path> files = new ArrayList<>(List.of(bench.file("varied.xlsx")));
            VariedWorkbook.write(files.get(0));
            List.of(arguments).subList(1, arguments.length).forEach(name -> files.add(Path.of(name)));
            UsageTable table =
                    new UsageTable("rubric generate; median of " + RUNS, "Rules", "Seen both ways", "Slips noticed");
            for (Path rules : files) {
                measure(rules, bench, table);
            }
        }
    }

    /** The run of the tests fails unless they all pass. */
    private static void measure(Path rules, BenchmarkFolder bench, UsageTable table)
            throws IOException, InterruptedException {
        String tests = bench.file("made.test.yaml").toString();
        Program generate = bench.rubric("generate.txt", "generate", rules.toString(), "-o", tests, "--force");
        Usage usage = Program.measure(List.of(generate), RUNS).get(0);
        Share seen = Share.in(bench.file("errors.txt"), BOTH_WAYS);
        Program test = bench.rubric("test.txt", "test", tests, "--mutations");
        test.run();
        Share noticed = Share.in(test.output(), NOTICED);

        table.add(String.valueOf(rules.getFileName()), usage, seen.toString(), noticed.toString());
    }
}
