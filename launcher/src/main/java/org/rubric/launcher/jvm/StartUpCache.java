package org.rubric.launcher.jvm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Has the cache made, if this JVM could have used one and did not. No command waits for that, or fails by it. */
public final class StartUpCache {
    /** The cache's path less its ending. The start script gives it wherever a cache may be used. */
    private static final String PATH = "rubric.cache";

    /** Whether the script found the cache whole, and gave it to the JVM. */
    private static final String GIVEN = "rubric.cache.given";

    private StartUpCache() {}

    /** Gives {@code notice} a sentence for the user if it starts a process. */
    public static void makeIfWanting(Consumer<String> notice) {
        String path = System.getProperty(PATH);
        boolean wasGiven = Boolean.getBoolean(GIVEN);
        if (path == null || (wasGiven && System.getProperty("java.vm.info", "").contains("sharing"))) {
            return;
        }
        CacheFiles files = new CacheFiles(Path.of(path));
        try {
            // The JVM refused this one. One that was not given may have been made while the command ran, and stays.
            if (wasGiven) {
                files.delete();
            }
            if (files.claim()) {
                ProcessBuilder maker =
                        Jvm.command(List.of(), CacheMaker.class.getName(), path, System.getProperty("rubric.home"));
                maker.command().add(0, "nice");
                maker.directory(files.folder().toFile())
                        .start()
                        .getOutputStream()
                        .close();
                notice.accept(
                        "to start faster next time, Rubric works on for some seconds in the background, and makes a"
                                + " cache in " + files.folder() + ". RUBRIC_CACHE=off prevents that.");
            }
        } catch (IOException | UnsupportedOperationException e) {
            // Rubric works without a cache, as where the home folder cannot be written to.
        }
    }
}
