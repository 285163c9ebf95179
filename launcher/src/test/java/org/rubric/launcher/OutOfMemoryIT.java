package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Wherever memory runs out, there is one plain line and status 2. */
@DisabledOnOs(OS.WINDOWS)
class OutOfMemoryIT {
    private static final Map<String, String> SMALL_HEAP = Map.of("JAVA_OPTS", "-Xmx32m");

    private static final String LONG_TEXT = "x".repeat(900_000);

    /** Holds 60 copies of {@code a} at once. */
    private static final String HUNGRY = "Length(" + "(a & 1) & Left(".repeat(60) + "a" + ", 1)".repeat(60) + ")";

    private static Distribution rubric;
    private static Folder folder;
    private static String data;

    @BeforeAll
    static void unpack(@TempDir Path temp) throws IOException {
        rubric = new Distribution(temp);
        folder = new Folder(temp);
        data = Distribution.quote(folder.write("data.json", "{\"a\": \"" + LONG_TEXT + "\"}"));
    }

    @Test
    void whileReading() throws Exception {
        Path large = folder.write("large.json", "{\"a\": [" + "[1.5],".repeat(3_000_000) + "1]}");
        assertSaysHowToGiveMore(rubric.shell(SMALL_HEAP, "rubric eval 1 --data " + Distribution.quote(large)));
    }

    @Test
    void inARule() throws Exception {
        String command = "rubric eval '" + HUNGRY + "' --data " + data;
        assertSaysHowToGiveMore(rubric.shell(SMALL_HEAP, command));
        assertThat(rubric.shell(Map.of("JAVA_OPTS", "-Xmx1g"), command)).isEqualTo(new Execution(0, "900002\n", ""));
    }

    @Test
    void onTheThreadsThatRunSubjectsAndLeavesNoReport() throws Exception {
        Path study = folder.write("threads/study.yaml", """
                study: S
                schedule: {G: {events: {E: {forms: [F]}}}}
                forms: {F: {groups: {G: {items: {A: {type: text}}}}}}
                tables: {f.csv: {form: F, subject: ID}}
                rules:
                  hungry:
                    form: F
                    when: |
                      #define a @Form.G.A
                      %s > 0
                    query: {target: "@Form.G.A", message: Long.}
                """.formatted(HUNGRY));
        Path table = folder.write(
                "threads/f.csv",
                IntStream.range(0, 2)
                        .mapToObj(subject -> subject + "," + LONG_TEXT)
                        .collect(Collectors.joining("\n", "ID,A\n", "\n")));
        Path reports = Files.createDirectory(folder.path().resolve("reports"));
        String command = "rubric run " + Distribution.quote(study) + " " + Distribution.quote(table) + " --report "
                + Distribution.quote(reports.resolve("findings.html"));
        assertSaysHowToGiveMore(rubric.shell(SMALL_HEAP, command));
        assertThat(reports).isEmptyDirectory();

        // So it was the rule that needed the memory, and not the data.
        Files.writeString(study, Files.readString(study).replace(HUNGRY, "Length(a)"));
        assertThat(rubric.shell(SMALL_HEAP, command).status()).isZero();
    }

    @Test
    void inTheJvmWithGraal() throws Exception {
        Execution run = rubric.shell(SMALL_HEAP, "rubric eval '" + HUNGRY + "' --jit=on --data " + data);
        assumeTrue(Boolean.getBoolean("rubric.requireJit") || !run.err().contains("needs JDK 25"), run.err());
        assertSaysHowToGiveMore(run);
    }

    private static void assertSaysHowToGiveMore(Execution run) {
        assertThat(run.err())
                .startsWith("error: Rubric ran out of memory")
                .contains("JAVA_OPTS=-Xmx1g")
                .hasLineCount(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.status()).isEqualTo(2);
    }
}
