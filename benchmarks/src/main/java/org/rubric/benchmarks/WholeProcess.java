package org.rubric.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.rubric.model.study.Table;
import org.rubric.syntax.SourceText;

/** Times {@code rubric run} from start to exit: on a folder of tables, then on 5 and 20 copies of it in a 512 MB heap. */
public final class WholeProcess {
    private static final int RUNS = 3;

    private final Path script;
    private final Path study;
    private final Path scratch;

    private WholeProcess(Path script, Path study, Path scratch) {
        this.script = script;
        this.study = study;
        this.scratch = scratch;
    }

    /** Takes the {@code rubric} script, a folder to work in, the study file and the data folder. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        new WholeProcess(Path.of(arguments[0]), Path.of(arguments[2]), Files.createDirectories(Path.of(arguments[1])))
                .report(Path.of(arguments[3]));
    }

    private void report(Path data) throws IOException, InterruptedException {
        List<Table> tables = LoadedStudy.check(SourceText.of(study.toString(), Files.readString(study)))
                .design()
                .tables();
        // The first run may have to build Rubric.
        time(data, "");
        System.out.println("copies  heap      outcomes  median s  fastest  slowest");
        long outcomes = measure(data, 1, "");
        for (int copies : new int[] {5, 20}) {
            Path folder = Files.createTempDirectory(scratch, "copies");
            DataCopies.write(tables, data, folder, copies);
            if (measure(folder, copies, "-Xmx512m") != copies * outcomes) {
                throw new IllegalStateException(copies + " copies did not give " + copies + " times the outcomes");
            }
            for (Table table : tables) {
                Files.deleteIfExists(folder.resolve(table.file()));
            }
            Files.delete(folder);
        }
    }

    private long measure(Path data, int copies, String heap) throws IOException, InterruptedException {
        double[] seconds = new double[RUNS];
        for (int i = 0; i < RUNS; i++) {
            seconds[i] = time(data, heap);
        }
        Arrays.sort(seconds);
        try (Stream<String> lines = Files.lines(output())) {
            long outcomes = lines.count();
            System.out.printf(
                    Locale.ROOT,
                    "%6d  %-8s  %8d  %8.2f  %7.2f  %7.2f%n",
                    copies,
                    heap.isEmpty() ? "default" : heap,
                    outcomes,
                    seconds[RUNS / 2],
                    seconds[0],
                    seconds[RUNS - 1]);
            return outcomes;
        }
    }

    private double time(Path data, String heap) throws IOException, InterruptedException {
        Path errors = scratch.resolve("errors.txt");
        ProcessBuilder command = new ProcessBuilder(
                        script.toString(), "run", study.toString(), data.toString(), "--format", "jsonl")
                .redirectOutput(output().toFile())
                .redirectError(errors.toFile());
        command.environment().put("JAVA_OPTS", heap);
        long start = System.nanoTime();
        int status = command.start().waitFor();
        double seconds = (System.nanoTime() - start) / 1e9;
        if (status != 0) {
            throw new IOException("rubric ended with status " + status + ":\n" + Files.readString(errors));
        }
        return seconds;
    }

    private Path output() {
        return scratch.resolve("outcomes.jsonl");
    }
}
