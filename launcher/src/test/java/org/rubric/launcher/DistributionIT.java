package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class DistributionIT {
    private static final Pattern CONSOLE_BLOCK = Pattern.compile("(?s)```console\n(.*?)```");
    private static final Pattern LIBRARY = Pattern.compile("/lib/(?!rubric-|jspecify)([^/\\s]+?)-\\d[^/\\s]*\\.jar");

    /** The workbench runs until it is stopped, so this waits for its address and then stops it. */
    private static final String UNTIL_IT_SERVES = """
            %s --no-browser >address &
            for second in $(seq 120); do [ -s address ] || sleep 1; done
            kill $!
            grep '^http://127.0.0.1:' address
            """;

    private static Distribution rubric;
    private static Folder folder;

    @BeforeAll
    static void unpack(@TempDir Path temp) throws IOException {
        rubric = new Distribution(temp);
        folder = new Folder(temp);
    }

    @TestFactory
    Stream<DynamicTest> theManualShowsWhatItsCommandsPrint() throws IOException {
        // ManualTest follows the other pages. The commands on this one need a shell.
        String page = Files.readString(Folder.CHECKOUT.resolve("docs/commands.md"));
        List<String> examples = CONSOLE_BLOCK
                .matcher(page)
                .results()
                .flatMap(block ->
                        Stream.of(block.group(1).split("(?m)^\\$ ", -1)).skip(1))
                .toList();
        assertThat(examples).isNotEmpty();
        return examples.stream()
                .map(example -> example.split("\n", 2))
                .map(example -> dynamicTest(example[0], () -> {
                    Execution shown = rubric.shell(example[0]);
                    assertThat(shown.err() + shown.out()).isEqualTo(example[1]);
                }));
    }

    @Test
    void theCommandsOfTheReadmeRun() throws Exception {
        List<String> commands = Files.readAllLines(Folder.CHECKOUT.resolve("README.md")).stream()
                .filter(line -> line.startsWith("./rubric "))
                .toList();
        assertThat(commands).isNotEmpty();
        for (String command : commands) {
            String line = command.substring("./".length());
            Execution run = rubric.shell(line.startsWith("rubric workbench") ? UNTIL_IT_SERVES.formatted(line) : line);
            assertThat(run.status()).as("%s: %s", command, run.err()).isZero();
        }
    }

    @Test
    void runsThroughALinkFromAnyFolder() throws Exception {
        Execution version = rubric.shell(
                "mkdir links && ln -s ../bin/rubric links/r && here=$PWD && cd / && \"$here/links/r\" --version");
        assertThat(version).isEqualTo(new Execution(0, "rubric " + Distribution.VERSION + "\n", ""));
    }

    @Test
    void keepsEveryCharacterInAnAsciiLocale() throws Exception {
        Execution eval = rubric.shell(
                Map.of("LC_ALL", "C"),
                "echo '{\"a\": \"ø\"}' > blå.json && rubric eval 'a & \"日\"' --data blå.json; rm blå.json");
        assertThat(eval).isEqualTo(new Execution(0, "ø日\n", ""));
    }

    @Test
    void runsOnTheJdkOfTheBuild() throws Exception {
        Execution run = rubric.shell(
                Map.of("RUBRIC_JAVA_HOME", System.getProperty("java.home")),
                "rubric run examples/hypertension/study.yaml examples/hypertension/data --stats");
        assertThat(run.status()).isZero();
        assertThat(run.err())
                .startsWith("runtime: Truffle interpreter")
                .contains("Java " + System.getProperty("java.version"));
    }

    @Test
    void refusesAJavaHomeThatIsNone() throws Exception {
        Execution refused =
                rubric.shell(Map.of("RUBRIC_JAVA_HOME", folder.path().toString()), "rubric --version");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("not the folder of a JDK 17 or later");
    }

    @Test
    void prefersJdk25ToTheDefault() throws Exception {
        for (String version : List.of("17.0.1", "25")) {
            folder.write(version + "/release", "JAVA_VERSION=\"" + version + "\"\n");
            assertThat(folder.write(version + "/bin/java", "#!/bin/sh\necho " + version)
                            .toFile()
                            .setExecutable(true))
                    .isTrue();
        }
        String jdks = Distribution.quote(folder.path());
        assertThat(rubric.shell("RUBRIC_JAVA_HOME= JAVA_HOME=" + jdks + "/17.0.1 PATH=" + jdks + "/25/bin:$PATH rubric")
                        .out())
                .isEqualTo("25\n");
    }

    @Test
    void aClosedPipeEndsTheRunQuietly() throws Exception {
        Execution run = rubric.shell("{ rubric run " + pilot(300) + " --format csv; echo status $? >&2; } | head -n 1");
        assertThat(run.out()).startsWith("rule,action,");
        assertThat(run.err()).isEqualTo("status 0\n");
    }

    @Test
    void keepsTheJvmsOwnWordsOffStandardOutput() throws Exception {
        Execution warned = rubric.shell(Map.of("JAVA_OPTS", "-Xmx64m -Xmn128m"), "rubric eval 1");
        assertThat(warned.out()).isEqualTo("1\n");
        assertThat(warned.err()).contains("[warning]");

        Execution failed = rubric.shell(Map.of("JAVA_OPTS", "-Xmx1k"), "rubric eval 1");
        assertThat(failed.out()).isEmpty();
        assertThat(failed.err()).contains("heap");
    }

    @Test
    void aCommandLoadsOnlyTheLibrariesThatItNeeds() throws Exception {
        String study = "examples/hypertension/study.yaml";
        assertThat(libraries("eval 1")).containsExactly("picocli");
        assertThat(libraries("check " + study)).containsExactly("picocli", "snakeyaml-engine");
        assertThat(libraries("run " + study + " examples/hypertension/data"))
                .contains("snakeyaml-engine")
                .isSubsetOf("picocli", "snakeyaml-engine", "fastcsv", "jackson-core");
    }

    /** Those that a class is loaded from, other than Rubric's own and Truffle's. */
    private static List<String> libraries(String command) throws Exception {
        Execution run = rubric.shell(Map.of("JAVA_OPTS", "-Xlog:class+load:stderr"), "rubric " + command);
        assertThat(run.status()).isZero();
        return LIBRARY.matcher(run.err())
                .results()
                .map(jar -> jar.group(1))
                .distinct()
                .sorted()
                .toList();
    }

    @Test
    void answersEachRequestBeforeTheNextIsSent() throws Exception {
        Execution talk = rubric.shell("""
                mkfifo requests answers
                rubric eval --jsonl <requests >answers &
                exec 3>requests 4<answers
                echo '{"expression": "1 + 1"}' >&3
                read -r answer <&4
                echo "$answer"
                exec 3>&-
                wait
                """);
        assertThat(talk.out()).isEqualTo("{\"type\":\"number\",\"value\":2}\n");
    }

    private static String pilot(int subjects) {
        return Distribution.quote(MadeUpPilot.STUDY) + " " + Distribution.quote(MadeUpPilot.write(folder, subjects));
    }
}
