package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Which JVM does the work, for how much data. */
@DisabledOnOs(OS.WINDOWS)
class LongRunIT {
    private static final String QUICK_START = "-XX:TieredStopAtLevel=1";
    private static final int ROWS = 2_100;

    private static Distribution rubric;

    @BeforeAll
    static void unpack(@TempDir Path temp) throws IOException {
        rubric = new Distribution(temp);
        Files.writeString(rubric.home().resolve("inverse.formula"), "1 / n");
        Files.writeString(rubric.home().resolve("small.csv"), "n\n4\n");
        try (Writer table = Files.newBufferedWriter(rubric.home().resolve("large.csv"))) {
            table.write("n,note\n");
            String note = "x".repeat(100_000);
            for (int n = 0; n < ROWS; n++) {
                table.write(n + "," + note + "\n");
            }
        }
    }

    @Test
    void littleDataStaysInTheFirstJvm() throws Exception {
        Execution run = run("rubric run inverse.formula small.csv --format jsonl");
        assertThat(jvms(run)).singleElement().asString().contains(QUICK_START);
        assertThat(outcomes(run)).singleElement().asString().contains("0.25");
    }

    @Test
    void muchDataMovesToASecondWhichGivesTheOutcomesAndTheStatus() throws Exception {
        Execution run = run("rubric run inverse.formula large.csv --format jsonl --jit=off");
        assertThat(jvms(run)).hasSize(2).last().asString().doesNotContain(QUICK_START, "JVMCI");
        assertThat(outcomes(run)).hasSize(ROWS).first().asString().contains("\"error\"");
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    @EnabledForJreRange(minVersion = 25)
    void theSecondHasAStartUpCacheOfItsOwn(@TempDir Path caches) throws Exception {
        String line = "rubric run inverse.formula large.csv --format jsonl";
        Map<String, String> variables = Map.of("RUBRIC_CACHE", caches.toString());
        Execution without = rubric.shell(line);
        assertThat(rubric.shell(variables, line)).as("while it is written").isEqualTo(without);
        assertThat(rubric.shell(variables, line)).as("when it is read").isEqualTo(without);
        try (Stream<Path> files = Files.walk(caches)) {
            assertThat(files.map(file -> file.getFileName().toString())).contains("run.jsa", "run-long.jsa");
        }
    }

    @Test
    @EnabledForJreRange(minVersion = 25)
    void aCacheFromAJvmThatOnlyStartedTheSecondIsWrittenAgainForShortRuns(@TempDir Path caches) throws Exception {
        Map<String, String> variables = Map.of("RUBRIC_CACHE", caches.toString());
        rubric.shell(variables, "rubric run inverse.formula large.csv --format jsonl");
        Path cache;
        try (Stream<Path> files = Files.walk(caches)) {
            cache = files.filter(file -> file.endsWith("run.jsa")).findFirst().orElseThrow();
        }
        long withoutTheLanguage = Files.size(cache);
        for (int run = 0; run < 2; run++) {
            assertThat(rubric.shell(variables, "rubric run inverse.formula small.csv"))
                    .isEqualTo(new Execution(0, "0.25\n", ""));
        }
        assertThat(Files.size(cache)).isGreaterThan(2 * withoutTheLanguage);
    }

    @Test
    void manyShortRecordsMoveToASecond() throws Exception {
        Files.writeString(rubric.home().resolve("many.csv"), "n,note\n" + "4,a short note\n".repeat(300_000));
        Execution run = run("rubric run inverse.formula many.csv --jit=off");
        assertThat(jvms(run)).hasSize(2);
        assertThat(run.out().lines().filter("0.25"::equals).count()).isEqualTo(300_000);
    }

    @Test
    void aFileThatOnlyTheFirstCanReadKeepsTheWorkThere() throws Exception {
        Path link = Files.createSymbolicLink(rubric.home().resolve("piped.csv"), Path.of("/dev/fd/7"));
        Execution run = run("cat small.csv | rubric run inverse.formula large.csv piped.csv --format jsonl 7<&0");
        assertThat(jvms(run)).hasSize(1);
        assertThat(outcomes(run)).hasSize(ROWS + 1);
        Files.delete(link);
    }

    private static Execution run(String line) throws IOException, InterruptedException {
        return rubric.shell(Map.of("JAVA_OPTS", "-XX:+PrintCommandLineFlags"), line);
    }

    private static List<String> jvms(Execution run) {
        return run.err().lines().filter(line -> line.startsWith("-XX:")).toList();
    }

    private static List<String> outcomes(Execution run) {
        return run.out().lines().filter(line -> line.startsWith("{")).toList();
    }
}
