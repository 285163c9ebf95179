package org.rubric.benchmarks.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Times short commands from start to exit, with the start-up cache and without: {@code rubric eval 1} beside
 * {@link BareContext}, and {@code rubric test} on 500 cases. The programs take turns, so that noise falls on all alike.
 */
public final class StartUp {
    private static final int EVAL_RUNS = 11;
    private static final int TEST_RUNS = 3;
    private static final int CASES = 500;

    private static final String NO_CACHE = "off";

    /** A command, a value of {@code RUBRIC_CACHE}, and all that the command must print. */
    private record Program(String name, List<String> command, String cache, String answer) {}

    private final Path home;
    private final Path scratch;
    private final String cache;

    private StartUp(Path home, Path scratch) {
        this.home = home;
        this.scratch = scratch;
        this.cache = scratch.resolve("cache").toString();
    }

    /** Takes a checkout's {@code rubric} script, and a folder to work in. It must run on a JDK 25. */
    public static void main(String[] arguments) throws IOException, InterruptedException, URISyntaxException {
        Path script = Path.of(arguments[0]).toAbsolutePath();
        Path scratch = Files.createDirectories(Path.of(arguments[1])).toAbsolutePath();
        StartUp startUp = new StartUp(script.resolveSibling("launcher/target/unpacked/rubric"), scratch);
        Program checkout = new Program(
                "./rubric eval 1, in a checkout", List.of(script.toString(), "eval", "1"), startUp.cache, "1");
        // The first run builds Rubric if need be, and writes the cache.
        startUp.time(checkout);
        startUp.compareEval(checkout);
        startUp.compareTest();
    }

    private void compareEval(Program checkout) throws IOException, InterruptedException, URISyntaxException {
        List<String> eval = rubric("eval", "1");
        compare(
                "Start-up",
                EVAL_RUNS,
                new Program("a bare polyglot context", bareContext(), NO_CACHE, "1"),
                new Program("rubric eval 1, no cache", eval, NO_CACHE, "1"),
                new Program("rubric eval 1", eval, cache, "1"),
                checkout);
    }

    private void compareTest() throws IOException, InterruptedException {
        String cases = writeCases().toString();
        List<String> test = rubric("test", cases);
        String answer = cases + ": " + CASES + " passed";
        compare(
                "Tests of the example study",
                TEST_RUNS,
                new Program("rubric test, " + CASES + " cases, no cache", test, NO_CACHE, answer),
                new Program("rubric test, " + CASES + " cases", test, cache, answer));
    }

    private List<String> rubric(String command, String argument) {
        return List.of(home.resolve("bin/rubric").toString(), command, argument);
    }

    /** With no flags, and with only the jars that it needs. Graal's are not among them, for they slow the start. */
    private List<String> bareContext() throws IOException, URISyntaxException {
        Path classes = Path.of(BareContext.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        try (Stream<Path> jars = Files.list(home.resolve("lib"))) {
            Stream<Path> language =
                    jars.filter(jar -> jar.getFileName().toString().startsWith("rubric-language"));
            String classPath = Stream.concat(language, Stream.of(home.resolve("lib/truffle/*"), classes))
                    .map(Path::toString)
                    .collect(Collectors.joining(File.pathSeparator));
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            return List.of(java, "-cp", classPath, BareContext.class.getName());
        }
    }

    /** Each case is another subject of the example study, with what four of its rules must make of that. */
    private Path writeCases() throws IOException {
        Files.writeString(
                scratch.resolve("study.yaml"), Files.readString(home.resolve("examples/hypertension/study.yaml")));
        StringBuilder text = new StringBuilder("test: study.yaml\ncases:\n");
        for (int i = 0; i < CASES; i++) {
            int age = 10 + i % 79;
            int bmi = 18 + i % 17;
            int systolic = 80 + i % 83;
            int diastolic = 60 + i % 41;
            List<String> expected = new ArrayList<>(List.of("{rule: bmi, value: " + bmi + "}"));
            List<String> unexpected = new ArrayList<>(List.of("required"));
            (age < 18 || age > 80 ? expected : unexpected).add("range");
            (systolic <= diastolic ? expected : unexpected).add("pressures_swapped");
            (systolic < 140 && diastolic < 90 ? expected : unexpected).add("not_hypertensive");
            text.append(String.format(Locale.ROOT, """
                      subject %d:
                        data:
                          $Screening.Screening.DM.DM.AGE: %d
                          $Screening.Screening.DM.DM.SEX: F
                          $Screening.Screening.DM.DM.HEIGHT: 200
                          $Screening.Screening.DM.DM.WEIGHT: %d
                          $Treatment.Baseline.VS.BP[1].SYSBP: %d
                          $Treatment.Baseline.VS.BP[1].DIABP: %d
                        expect: %s
                        expect_not: %s
                    """, i, age, bmi * 4, systolic, diastolic, expected, unexpected));
        }
        return Files.writeString(scratch.resolve("study.test.yaml"), text);
    }

    /** Prints each program's times, and the ratio of its median to that of the first. */
    private void compare(String title, int runs, Program... programs) throws IOException, InterruptedException {
        double[][] seconds = new double[programs.length][runs];
        for (int run = 0; run < runs; run++) {
            for (int i = 0; i < programs.length; i++) {
                seconds[i][run] = time(programs[i]);
            }
        }
        System.out.println("\n" + title + "; " + runs + " runs\n");
        System.out.println("| Program | Median seconds | Fastest | Slowest | Ratio |\n|---|---:|---:|---:|---:|");
        for (int i = 0; i < programs.length; i++) {
            Arrays.sort(seconds[i]);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.2f | %.2f | %.2f | %.2f |%n",
                    programs[i].name(),
                    seconds[i][runs / 2],
                    seconds[i][0],
                    seconds[i][runs - 1],
                    seconds[i][runs / 2] / seconds[0][runs / 2]);
        }
    }

    private double time(Program program) throws IOException, InterruptedException {
        Path errors = scratch.resolve("errors.txt");
        ProcessBuilder builder = new ProcessBuilder(program.command()).redirectError(errors.toFile());
        builder.environment()
                .keySet()
                .removeAll(Set.of("RUBRIC_JIT", "JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        builder.environment().put("RUBRIC_CACHE", program.cache());
        builder.environment().put("RUBRIC_JAVA_HOME", System.getProperty("java.home"));
        long start = System.nanoTime();
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        int status = process.waitFor();
        double seconds = (System.nanoTime() - start) / 1e9;
        if (status != 0 || !output.strip().equals(program.answer())) {
            throw new IllegalStateException(program.name() + " ended with status " + status
                    + ", and did not print just " + program.answer() + ":\n" + output + Files.readString(errors));
        }
        return seconds;
    }
}
