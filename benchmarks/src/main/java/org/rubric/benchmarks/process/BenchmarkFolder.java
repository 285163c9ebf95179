package org.rubric.benchmarks.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The {@code rubric} script, and a temporary folder for the data and the outcomes of its runs. */
final class BenchmarkFolder implements AutoCloseable {
    private final Path script;
    private final Path scratch;

    /** Runs the script once, which may have to build Rubric. */
    BenchmarkFolder(Path script) throws IOException, InterruptedException {
        this.script = script.toAbsolutePath();
        this.scratch = Files.createTempDirectory("rubric-benchmark");
        rubric("version.txt", "--version").run();
    }

    Path file(String name) {
        return scratch.resolve(name);
    }

    Path folder(String name) throws IOException {
        return Files.createDirectories(file(name));
    }

    /** A whole run in a 1 GB heap, on the Java of this JVM, that writes all outcomes as JSON Lines. */
    Program run(Path study, Path data, String jit, String output) {
        return rubric(output, "run", study.toString(), data.toString(), "--format=jsonl", "--jit=" + jit);
    }

    /** Any command, in a 1 GB heap and on the Java of this JVM. */
    Program rubric(String output, String... arguments) {
        return new Program(
                Stream.concat(Stream.of(script.toString()), Stream.of(arguments))
                        .toList(),
                Map.of("JAVA_OPTS", "-Xmx1g", "RUBRIC_JAVA_HOME", System.getProperty("java.home")),
                file(output));
    }

    /** Fails unless the last run of each program wrote the same bytes. */
    static void requireSameOutput(List<Program> programs) throws IOException {
        for (Program program : programs) {
            long place = Files.mismatch(programs.get(0).output(), program.output());
            if (place >= 0) {
                throw new IllegalStateException("the output of " + String.join(" ", program.command())
                        + " differs from the first at byte " + place);
            }
        }
    }

    /** The whole number that is given at this place among a program's arguments, if they reach so far. */
    static int number(String[] arguments, int place, int otherwise) {
        return place < arguments.length ? Integer.parseInt(arguments[place]) : otherwise;
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(scratch)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
