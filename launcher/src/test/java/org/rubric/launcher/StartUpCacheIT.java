package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever state the cache is in, a command gives its answer and nothing else. */
@DisabledOnOs(OS.WINDOWS)
class StartUpCacheIT {
    private static final Execution ONE = new Execution(0, "1\n", "");

    private static Distribution rubric;

    @TempDir
    Path folder;

    @BeforeAll
    static void unpack(@TempDir Path temp) throws Exception {
        rubric = new Distribution(temp);
        Execution probe = rubric.shell("rubric eval 1 --jit=on");
        assumeTrue(Boolean.getBoolean("rubric.requireJit") || !probe.err().contains("needs JDK 25"), probe.err());
    }

    @Test
    void commandsThatStartTogetherLeaveOneCacheThatTheNextOneUses() throws Exception {
        assertThat(run("rubric eval 1 & rubric eval 1 & rubric eval 1; wait"))
                .isEqualTo(new Execution(0, "1\n1\n1\n", ""));
        assertThat(caches()).map(file -> file.getFileName().toString()).containsExactly("eval.jsa");
        assertThat(usesCache()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "eval 'Rond(2.5, 0)'",
                "eval 1 --jit=on",
                "run examples/veeva/design.xlsx examples/veeva/exports --now 2025-04-01 --format jsonl"
            })
    void itChangesNoOutput(String command) throws Exception {
        Execution without = rubric.shell("rubric " + command);
        assertThat(run("rubric " + command)).as("while it is written").isEqualTo(without);
        assertThat(run("rubric " + command)).as("when it is read").isEqualTo(without);
    }

    @Test
    void aDamagedOneIsPassedOver() throws Exception {
        assertThat(run("rubric eval 1")).isEqualTo(ONE);
        Path cache = caches().get(0);
        byte[] bytes = Files.readAllBytes(cache);
        bytes[bytes.length / 2] ^= 1;
        for (byte[] damaged : List.of(bytes, Arrays.copyOf(bytes, bytes.length / 2))) {
            Files.delete(cache);
            Files.write(cache, damaged);
            assertThat(usesCache()).isFalse();
        }
    }

    @Test
    void neitherHelpNorARunThatStoppedEarlyLeavesACacheThatStays() throws Exception {
        assertThat(run("rubric eval --help").status()).isZero();
        assertThat(caches()).isEmpty();
        assertThat(run("rubric eval").status()).isEqualTo(2);
        assertThat(run("rubric eval 1")).isEqualTo(ONE);
        assertThat(usesCache()).isTrue();
    }

    @Test
    void aChangedJarHasACacheOfItsOwn() throws Exception {
        assertThat(run("rubric eval 1")).isEqualTo(ONE);
        Path jar = rubric.home().resolve("lib/rubric-language-" + Distribution.VERSION + ".jar");
        try (FileSystem contents = FileSystems.newFileSystem(jar)) {
            Files.writeString(contents.getPath("new.txt"), "new");
        }
        assertThat(run("rubric eval 1")).isEqualTo(ONE);
        assertThat(caches()).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-XX:+UseZGC", "-Xmx40g", "-Xmx16m", "--add-modules=java.sql", "-Xshare:off"})
    void optionsThatMayNotSuitItLeaveItAlone(String option) throws Exception {
        assertThat(run(Map.of("JAVA_OPTS", option), "rubric eval 1")).isEqualTo(ONE);
        assertThat(caches()).isEmpty();
    }

    @Test
    void aFolderThatCannotBeUsedIsNoFault() throws Exception {
        for (Path place : List.of(new Folder(folder).write("file", "").resolve("cache"), folder.resolve("a:b"))) {
            assertThat(run(Map.of("RUBRIC_CACHE", place.toString()), "rubric eval 1"))
                    .isEqualTo(ONE);
        }
        assertThat(caches()).isEmpty();
    }

    @Test
    void itCanBeMovedOrTurnedOff() throws Exception {
        String caches = folder.resolve("my caches").toString();
        assertThat(run(Map.of("RUBRIC_CACHE", "off", "XDG_CACHE_HOME", caches), "rubric eval 1"))
                .isEqualTo(ONE);
        assertThat(caches()).isEmpty();
        assertThat(run(Map.of("RUBRIC_CACHE", "", "XDG_CACHE_HOME", caches), "rubric eval 1"))
                .isEqualTo(ONE);
        assertThat(caches()).singleElement().asString().startsWith(caches + "/rubric/start-up/");
        assertThat(run(Map.of("RUBRIC_CACHE", "no"), "rubric eval 1"))
                .isEqualTo(new Execution(
                        2, "", "error: RUBRIC_CACHE is no, and must be off or the full path of a folder\n"));
    }

    /** Whether the JVM takes the class of the language from the cache, which only a whole run puts there. */
    private boolean usesCache() throws Exception {
        Path log = folder.resolve("classes.log");
        String script =
                "sed 's|^set -f$|set -- -Xlog:class+load:file=%s \"$@\"|' bin/rubric >bin/logged; sh bin/logged eval 1";
        assertThat(run(script.formatted(log))).isEqualTo(ONE);
        return Files.readString(log).contains("org.rubric.RubricLanguage source: shared objects file");
    }

    private Execution run(String line) throws Exception {
        return run(Map.of(), line);
    }

    private Execution run(Map<String, String> variables, String line) throws Exception {
        Map<String, String> all = new HashMap<>(Map.of("RUBRIC_CACHE", folder.toString()));
        all.putAll(variables);
        return rubric.shell(all, line);
    }

    private List<Path> caches() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".jsa")).toList();
        }
    }
}
