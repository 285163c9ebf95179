package org.rubric.benchmarks.process;

import static java.util.Objects.requireNonNull;
import static org.rubric.benchmarks.process.UsageTable.ratio;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.rubric.benchmarks.GeneratedListings;

/** Measures Veeva listings beside mapped tables, by the time that a megabyte takes in a small heap. */
public final class ListingRuns {
    private static final String HEAP = "-Xmx256m";

    private static final int WORKBOOK_SUBJECTS = 2_000;

    private ListingRuns() {}

    private record Input(String name, Path rules, Path data) {}

    /** Takes the {@code rubric} script of a checkout and the folder of the pilot, then optionally the megabytes and the runs. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path checkout = requireNonNull(Path.of(arguments[0]).toAbsolutePath().getParent());
        Path pilot = Path.of(arguments[1]);
        long bytes = BenchmarkFolder.number(arguments, 2, 140) * 1_000_000L;
        int runs = BenchmarkFolder.number(arguments, 3, 3);
        try (BenchmarkFolder bench = new BenchmarkFolder(Path.of(arguments[0]))) {
            Path tables = bench.folder("tables");
            Pilot.writeCopies(pilot, tables, (int) Math.max(1, bytes / Pilot.writeCopies(pilot, tables, 1)));
            Input large = new Input(
                    "Listings of 2,000 subjects, 1,000 rules", bench.file("large.xlsx"), bench.folder("large"));
            GeneratedListings.write(large.rules, large.data, WORKBOOK_SUBJECTS);
            List<Input> inputs = List.of(
                    new Input("Mapped tables: copies of the pilot", Pilot.writeStudy(bench.file("pilot.yaml")), tables),
                    copies(
                            "Listings: copies of the example",
                            checkout.resolve("examples/veeva"),
                            bench.folder("example"),
                            bytes),
                    copies(
                            "Listings with few columns and very many subjects",
                            checkout.resolve("launcher/src/test/resources/veeva"),
                            bench.folder("narrow"),
                            bytes),
                    large);
            List<Program> programs = inputs.stream()
                    .map(input -> bench.run(input.rules, input.data, "auto", input.data.getFileName() + ".jsonl")
                            .withJavaOptions(HEAP))
                    .toList();
            print(inputs, programs, Program.measure(programs, runs), runs);
        }
    }

    private static void print(List<Input> inputs, List<Program> programs, List<Usage> usages, int runs)
            throws IOException {
        UsageTable table = new UsageTable(
                "Listings beside mapped tables, with " + HEAP + "; median of " + runs,
                "Input",
                "MB",
                "Outcomes",
                "Time for a MB, beside tables");
        double perByteOfTables = usages.get(0).seconds() / size(inputs.get(0).data);
        for (int i = 0; i < inputs.size(); i++) {
            long size = size(inputs.get(i).data);
            try (Stream<String> outcomes = Files.lines(programs.get(i).output())) {
                table.add(
                        inputs.get(i).name,
                        usages.get(i),
                        Long.toString(size / 1_000_000),
                        String.format(Locale.ROOT, "%,d", outcomes.count()),
                        ratio(usages.get(i).seconds() / size / perByteOfTables));
            }
        }
    }

    /** Copies a study's listings until they have about this size. Each copy of a row has a subject id of its own. */
    private static Input copies(String name, Path study, Path to, long bytes) throws IOException {
        Path exports = study.resolve("exports");
        long rowBytes = 0;
        for (Path file : files(exports)) {
            rowBytes += Files.size(file) - Files.readAllLines(file).get(0).length();
        }
        for (Path file : files(exports)) {
            Pilot.copy(file, to.resolve(file.getFileName()), "Subject", (int) Math.max(1, bytes / rowBytes));
        }
        return new Input(name, study.resolve("design.xlsx"), to);
    }

    private static long size(Path folder) throws IOException {
        return files(folder).stream().mapToLong(file -> file.toFile().length()).sum();
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
