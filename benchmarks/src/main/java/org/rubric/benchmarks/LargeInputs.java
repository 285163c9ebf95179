package org.rubric.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;

/** Times whole processes: {@code rubric check} on a workbook of 1,000 rules, and {@code rubric run} on 200 MB of ODM in a 512 MB heap. */
public final class LargeInputs {
    private static final int RUNS = 3;
    private static final long ODM_BYTES = 200L << 20;

    private final Path script;
    private final Path output;
    private final Path errors;

    private LargeInputs(Path script, Path scratch) {
        this.script = script;
        this.output = scratch.resolve("output.txt");
        this.errors = scratch.resolve("errors.txt");
    }

    /** Takes the {@code rubric} script and a folder to work in. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path scratch = Files.createDirectories(Path.of(arguments[1]));
        LargeInputs benchmark = new LargeInputs(Path.of(arguments[0]), scratch);
        // The first run may have to build Rubric.
        benchmark.time("", "--version");
        System.out.println("input                          median s  fastest  slowest");
        benchmark.workbook(scratch.resolve("design.xlsx"));
        benchmark.odm(scratch.resolve("study.xml"));
    }

    private void workbook(Path file) throws IOException, InterruptedException {
        GeneratedWorkbook.write(file);
        measure("workbook of " + GeneratedWorkbook.RULES + " rules", "", "check", file.toString());
        if (!Files.readString(output).strip().endsWith("no problems")) {
            throw new IllegalStateException("the workbook has problems; see " + output);
        }
    }

    private void odm(Path file) throws IOException, InterruptedException {
        long expected = (long) GeneratedOdm.write(file, ODM_BYTES) * GeneratedOdm.VISITS;
        measure(
                "ODM of " + (Files.size(file) >> 20) + " MB, -Xmx512m",
                "-Xmx512m",
                "run",
                file.toString(),
                "--format",
                "jsonl");
        Files.delete(file);
        try (Stream<String> outcomes = Files.lines(output)) {
            if (outcomes.count() != expected) {
                throw new IllegalStateException(output + " does not have " + expected + " outcomes");
            }
        }
    }

    private void measure(String input, String heap, String... arguments) throws IOException, InterruptedException {
        double[] seconds = new double[RUNS];
        for (int i = 0; i < RUNS; i++) {
            seconds[i] = time(heap, arguments);
        }
        Arrays.sort(seconds);
        System.out.printf(
                Locale.ROOT, "%-29s  %8.2f  %7.2f  %7.2f%n", input, seconds[RUNS / 2], seconds[0], seconds[RUNS - 1]);
    }

    private double time(String heap, String... arguments) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(Stream.concat(Stream.of(script.toString()), Stream.of(arguments))
                        .toList())
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile());
        command.environment().put("JAVA_OPTS", heap);
        long start = System.nanoTime();
        int status = command.start().waitFor();
        if (status != 0) {
            throw new IOException("rubric ended with status " + status + ":\n" + Files.readString(errors));
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
