package org.rubric.launcher.jvm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class CacheFilesTest {
    @TempDir
    Path folder;

    @Test
    void aClaimHoldsUntilItIsOldOrTheClockWasPutBack() throws IOException {
        CacheFiles files = new CacheFiles(folder.resolve("1"));
        assertThat(files.claim()).isTrue();
        assertThat(files.claim()).isFalse();
        for (int hours : new int[] {1, -1}) {
            write("1.claim", hours);
            assertThat(files.claim()).isTrue();
        }
    }

    @Test
    void pruningLeavesTheNewestCachesAttemptsUnderWayAndOtherFiles() throws IOException {
        for (int cache = 1; cache <= 5; cache++) {
            write(cache + ".aot", cache);
            write(cache + ".sum", cache);
            write(cache + ".claim", cache);
        }
        write("6.77.work/recorded", 1);
        age(folder.resolve("6.77.work"), 1);
        write("7.78.work/recorded", 0);
        write("7.claim", 0);
        write("notes.txt", 9);

        new CacheFiles(folder.resolve("8")).prune();

        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder(
                        "1.aot", "1.sum", "2.aot", "2.sum", "3.aot", "3.sum", "7.78.work", "7.claim", "notes.txt");
    }

    private void write(String name, int hoursAgo) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        age(Files.writeString(file, ""), hoursAgo);
    }

    private static void age(Path file, int hours) throws IOException {
        Files.setLastModifiedTime(file, FileTime.from(Instant.now().minus(Duration.ofHours(hours))));
    }
}
