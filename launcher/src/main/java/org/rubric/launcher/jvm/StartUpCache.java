package org.rubric.launcher.jvm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The JVM writes a missing start-up cache when it exits, with the classes that it has loaded. A mark beside the cache tells
 * the start script to have it written again.
 */
public final class StartUpCache {
    /** How the options for the cache begin. A cache belongs to one JVM, so they are not passed on to another. */
    static final List<String> OPTIONS = List.of(
            "-XX:SharedArchiveFile", "-XX:+AutoCreateSharedArchive", "-XX:+VerifySharedSpaces", "-Drubric.cache");

    /** This JVM's cache, and the same again if it does not exist yet. */
    private static final String OWN = "rubric.cache";

    private static final String NEW = "rubric.cache.new";

    private static final String INCOMPLETE = ".incomplete";

    /** Marks a cache from a JVM that only started another. It serves the next such JVM, but not one that does the work. */
    private static final String HANDED_OVER = ".handed-over";

    private static volatile boolean hasHandedOver;

    private StartUpCache() {}

    /** The second JVM loads other classes than the first, so it has its own cache, if the start script allows one. */
    static List<String> optionsOfSecondJvm() {
        String cache = System.getProperty("rubric.cache.long");
        if (cache == null) {
            return List.of();
        }
        List<String> options = new ArrayList<>(List.of(
                "-XX:SharedArchiveFile=" + cache,
                "-XX:+AutoCreateSharedArchive",
                "-XX:+VerifySharedSpaces",
                "-D" + OWN + "=" + cache));
        if (!Files.exists(Path.of(cache))) {
            options.add("-D" + NEW + "=" + cache);
        }
        return options;
    }

    /** Notes that another JVM does the work. */
    static void handOver() {
        hasHandedOver = true;
    }

    /** Call it before the JVM exits. {@code stoppedEarly} says that the command was refused, and so has loaded little. */
    public static void close(boolean stoppedEarly) {
        String cache = System.getProperty(OWN);
        if (cache == null) {
            return;
        }
        try {
            if (System.getProperty(NEW) != null && (stoppedEarly || hasHandedOver)) {
                mark(cache + (stoppedEarly ? INCOMPLETE : HANDED_OVER));
            } else if (!stoppedEarly && !hasHandedOver && Files.deleteIfExists(Path.of(cache + HANDED_OVER))) {
                mark(cache + INCOMPLETE);
            }
        } catch (IOException e) {
            // An incomplete cache only makes the start slower.
        }
    }

    private static void mark(String file) throws IOException {
        Files.write(Path.of(file), new byte[0]);
    }
}
