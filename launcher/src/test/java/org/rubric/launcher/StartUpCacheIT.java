package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever state the cache is in, a command gives its answer and nothing else. Each test has a copy of one cache. */
@DisabledOnOs(OS.WINDOWS)
class StartUpCacheIT {
    private static final Execution ONE = new Execution(0, "1\n", "");

    private static Distribution rubric;
    private static Path original;
    private static Execution firstUse;
    private static List<ProcessHandle> firstMakers;

    private Folder folder;
    private Path cache;

    @BeforeAll
    static void makeCache(@TempDir Path temp) throws Exception {
        rubric = new Distribution(temp);
        Execution probe = rubric.shell("rubric eval 1 --jit=on");
        assumeTrue(Boolean.getBoolean("rubric.requireJit") || !probe.err().contains("needs JDK 25"), probe.err());

        Path home = Files.createDirectory(temp.resolve("my home"));
        original = home.resolve(".cache/rubric/start-up");
        firstUse = rubric.shell(
                Map.of("RUBRIC_CACHE", "", "HOME", home.toString()),
                "unset XDG_CACHE_HOME; { rubric eval 1 & rubric eval 1 & rubric eval 1; wait; } 2>&1 3>&1 | cat");
        firstMakers = makers(home);
        for (ProcessHandle maker : firstMakers) {
            maker.onExit().get(10, TimeUnit.MINUTES);
        }
    }

    @BeforeEach
    void copyCache(@TempDir Path temp) throws IOException {
        folder = new Folder(temp);
        Path copies = Files.createDirectory(temp.resolve("start-up"));
        for (Path file : files(original)) {
            Files.copy(file, copies.resolve(file.getFileName()));
        }
        cache = files(copies).get(0);
    }

    @AfterEach
    void endMakers() throws Exception {
        for (ProcessHandle maker : makers(folder.path())) {
            maker.destroy();
            maker.onExit().get(10, TimeUnit.MINUTES);
        }
    }

    @Test
    void ofCommandsThatStartTogetherOneHasItMadeAndNoneHoldsThePipe() throws IOException {
        assertThat(firstUse).isEqualTo(new Execution(0, "1\n1\n1\n", ""));
        // The reader of the pipe had ended, and this process had not.
        assertThat(firstMakers).hasSize(1);
        assertThat(files(original))
                .map(file -> file.getFileName().toString().replaceFirst("\\d+", ""))
                .containsExactly(".aot", ".claim", ".sum");
    }

    @Test
    void theJvmAcceptsIt() throws Exception {
        ageClaim();
        assertThat(jvmArguments(Map.of())).contains("-XX:AOTCache=" + cache);
        assertThat(run("rubric eval 1")).isEqualTo(ONE);
        assertThat(run(Map.of("JAVA_OPTS", "-Xmx2g -Duser.language=tr"), "rubric eval 1"))
                .isEqualTo(ONE);
        // One that it refuses is deleted.
        assertThat(cache).exists();
        assertThat(makers(folder.path())).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "eval 'Rond(2.5, 0)'",
                "eval 1 --jit=on",
                "run --help",
                "run examples/veeva/design.xlsx examples/veeva/exports --now 2025-04-01 --format jsonl",
                "test examples"
            })
    void itChangesNoOutput(String command) throws Exception {
        assertThat(run("rubric " + command)).isEqualTo(rubric.shell("rubric " + command));
    }

    @Test
    void aDamagedOneIsPassedOverAndMadeAgain() throws Exception {
        byte[] bytes = Files.readAllBytes(cache);
        bytes[bytes.length / 2] ^= 1;
        Files.delete(cache);
        Files.write(cache, bytes);
        assertThat(jvmArguments(Map.of())).noneMatch(argument -> argument.contains("AOTCache"));

        ageClaim();
        assertThat(run("rubric eval 1")).isEqualTo(ONE);
        for (ProcessHandle maker : makers(folder.path())) {
            maker.onExit().get(10, TimeUnit.MINUTES);
        }
        assertThat(jvmArguments(Map.of())).contains("-XX:AOTCache=" + cache);
    }

    @Test
    void oneThatTheJvmRefusesIsDeletedAndNotTriedAgainAtOnce() throws Exception {
        Files.delete(cache);
        Files.writeString(cache, "of another JVM ".repeat(1000));
        assertThat(run("cksum <" + Distribution.quote(cache) + " >" + Distribution.quote(sibling(".sum"))
                        + "; rubric eval 1"))
                .isEqualTo(ONE);
        assertThat(cache).doesNotExist();
        assertThat(makers(folder.path())).isEmpty();
    }

    @Test
    void oneWithAColonInItsPathIsPassedOver() throws Exception {
        Path odd = Files.createDirectory(folder.path().resolve("a:b"));
        Files.move(cache.getParent(), odd.resolve("start-up"));
        assertThat(run(Map.of("RUBRIC_CACHE", odd.toString()), "rubric eval 1")).isEqualTo(ONE);
        assertThat(makers(folder.path())).isEmpty();
    }

    @Test
    void oneThatIsMadeWhileACommandRunsStays() throws Exception {
        Path aside = Files.move(cache, folder.path().resolve("aside"));
        Execution talk = run("""
                cd "$RUBRIC_CACHE"
                mkfifo requests answers
                rubric eval --jsonl <requests >answers &
                exec 3>requests 4<answers
                echo '{"expression": "1"}' >&3
                read -r answer <&4
                mv %s %s
                exec 3>&-
                wait
                """.formatted(Distribution.quote(aside), Distribution.quote(cache)));
        assertThat(talk).isEqualTo(new Execution(0, "", ""));
        assertThat(cache).exists();
    }

    @Test
    void aChangedJarHasACacheOfItsOwn() throws Exception {
        Path jar = rubric.home().resolve("lib/rubric-language-" + Distribution.VERSION + ".jar");
        Path before = Files.move(jar, folder.path().resolve("before.jar"));
        try {
            Files.copy(before, jar);
            try (FileSystem contents = FileSystems.newFileSystem(jar)) {
                Files.writeString(contents.getPath("new.txt"), "new");
            }
            assertThat(jvmArguments(Map.of())).noneMatch(argument -> argument.contains("AOTCache"));
            assertThat(run("rubric eval 1")).isEqualTo(ONE);
            assertThat(makers(folder.path())).hasSize(1);
            endMakers();
        } finally {
            Files.move(before, jar, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    @Test
    void anotherJdkHasACacheOfItsOwnAndAnOlderOneNone() throws Exception {
        assertThat(jvmArguments(Map.of(), "JAVA_VERSION=\"25.0.99\"\n"))
                .anyMatch(argument -> argument.startsWith("-Drubric.cache="))
                .noneMatch(argument -> argument.contains("AOTCache"));
        assertThat(jvmArguments(Map.of(), "JAVA_VERSION=\"17.0.1\"\n"))
                .noneMatch(argument -> argument.matches("-Drubric.cache.*|.*AOT.*|-Xbootclasspath.*"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-XX:+UseZGC", "-Xmx40g", "-Xmx16m", "--add-modules=java.sql", "-Xshare:off"})
    void optionsThatMayNotSuitItLeaveItAlone(String option) throws Exception {
        ageClaim();
        assertThat(run(Map.of("JAVA_OPTS", option), "rubric eval 1")).isEqualTo(ONE);
        assertThat(cache).exists();
        assertThat(makers(folder.path())).isEmpty();
    }

    @Test
    void aFolderThatCannotBeMadeIsNoFault() throws Exception {
        Path file = folder.write("file", "");
        assertThat(run(
                        Map.of(
                                "RUBRIC_CACHE",
                                "",
                                "XDG_CACHE_HOME",
                                file.resolve("cache").toString()),
                        "rubric eval 1"))
                .isEqualTo(ONE);
        assertThat(makers(folder.path())).isEmpty();
    }

    @Test
    void itCanBeMovedOrTurnedOff() throws Exception {
        assertThat(jvmArguments(Map.of("RUBRIC_CACHE", "", "XDG_CACHE_HOME", "/caches")))
                .anyMatch(argument -> argument.startsWith("-Drubric.cache=/caches/rubric/start-up/"));
        assertThat(jvmArguments(Map.of("RUBRIC_CACHE", "off")))
                .noneMatch(argument -> argument.matches("-Drubric.cache.*|.*AOT.*"));
        assertThat(run(Map.of("RUBRIC_CACHE", "no"), "rubric eval 1"))
                .isEqualTo(new Execution(
                        2, "", "error: RUBRIC_CACHE is no, and must be off or the full path of a folder\n"));
    }

    private Execution run(String line) throws Exception {
        return run(Map.of(), line);
    }

    private Execution run(Map<String, String> variables, String line) throws Exception {
        Map<String, String> all =
                new HashMap<>(Map.of("RUBRIC_CACHE", folder.path().toString()));
        all.putAll(variables);
        return rubric.shell(all, line);
    }

    /** What the script would give the JDK that it finds. */
    private List<String> jvmArguments(Map<String, String> variables) throws Exception {
        return jvmArguments(
                variables,
                run(". lib/find-java.sh; find_java java; cat \"$java_home/release\"")
                        .out());
    }

    /** What the script gives a stand-in for the JDK with this release file. */
    private List<String> jvmArguments(Map<String, String> variables, String release) throws Exception {
        folder.write("jdk/release", release);
        folder.write("jdk/bin/java", "#!/bin/sh\nprintf '%s\\n' \"$@\"\n");
        String jdk = Distribution.quote(folder.path().resolve("jdk"));
        List<String> arguments = run(variables, "chmod +x " + jdk + "/bin/java; RUBRIC_JAVA_HOME=" + jdk + " rubric")
                .out()
                .lines()
                .toList();
        assertThat(arguments).endsWith(Main.class.getName());
        return arguments;
    }

    /** As if the cache was made long ago, so that another attempt is allowed. */
    private void ageClaim() throws IOException {
        Files.setLastModifiedTime(sibling(".claim"), FileTime.fromMillis(1_000_000));
    }

    private Path sibling(String ending) {
        return cache.resolveSibling(cache.getFileName().toString().replace(".aot", ending));
    }

    /** The processes that are making a cache under this folder. */
    private static List<ProcessHandle> makers(Path folder) {
        return ProcessHandle.allProcesses()
                .filter(process -> process.info().commandLine().orElse("").contains("CacheMaker " + folder))
                .toList();
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
