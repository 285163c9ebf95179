package org.rubric.benchmarks;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** Times {@code rubric run} from start to exit on a million rows of a ten-question survey, in a 256 MB heap, and checks every score. */
public final class SurveyStream {
    private static final int ROWS = 1_000_000;
    private static final int RUNS = 3;

    private SurveyStream() {}

    /** Takes the {@code rubric} script and a folder to work in. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(Path.of(arguments[1]));
        Path survey = Files.writeString(folder.resolve("ten.json"), GeneratedSurvey.json());
        Path answers = folder.resolve("answers.csv");
        Path scores = folder.resolve("scores.csv");
        try (BufferedWriter table = Files.newBufferedWriter(answers)) {
            table.append(GeneratedSurvey.header()).append('\n');
            for (int row = 0; row < ROWS; row++) {
                table.append(GeneratedSurvey.row(row)).append('\n');
            }
        }
        // The first command may have to build Rubric.
        time(scores, arguments[0], "check", survey.toString());
        double[] seconds = new double[RUNS];
        for (int i = 0; i < RUNS; i++) {
            seconds[i] = time(scores, arguments[0], "run", survey.toString(), answers.toString(), "--format", "csv");
            verify(scores);
        }
        Arrays.sort(seconds);
        System.out.printf(
                Locale.ROOT,
                "%,d rows in a 256 MB heap: median %.2f s, fastest %.2f, slowest %.2f%n",
                ROWS,
                seconds[RUNS / 2],
                seconds[0],
                seconds[RUNS - 1]);
    }

    private static double time(Path output, String... words) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(words)
                .redirectOutput(output.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        command.environment().put("JAVA_OPTS", "-Xmx256m");
        long start = System.nanoTime();
        int status = command.start().waitFor();
        if (status != 0) {
            throw new IOException("rubric ended with status " + status);
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private static void verify(Path scores) throws IOException {
        try (BufferedReader table = Files.newBufferedReader(scores)) {
            table.readLine();
            for (int row = 0; row < ROWS; row++) {
                String line = table.readLine();
                if (line == null
                        || !line.startsWith("S" + row + "," + (row + 1) + "," + GeneratedSurvey.total(row) + ",")) {
                    throw new IllegalStateException("row " + (row + 1) + " was scored as " + line);
                }
            }
        }
    }
}
