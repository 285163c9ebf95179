package org.rubric.launcher.cache;

import java.io.IOException;
import java.util.List;
import java.nio.file.Path;

/** Has the cache made, if this JVM could have used one and did not. No command waits for that, or fails by it. */
public final class StartUpCache {
    /** The cache's path less its ending. The start script gives it wherever a cache may be used. */
    private static final String PATH = "rubric.cache";

    private StartUpCache() {}

    public static void makeIfWanting() {
        String path = System.getProperty(PATH);
        if (path == null) {
            return;
        }
        CacheFiles files = new CacheFiles(Path.of(path));
        try {
            if (files.exist()) {
                if (isInUse()) {
                    return;
                }
                files.delete();
            }
            if (files.claim()) {
                Jvm.command(List.of(), CacheMaker.class.getName(), path, System.getProperty("rubric.home"))
                        .directory(files.folder().toFile())
                        .start()
                        .getOutputStream()
                        .close();
            }
        } catch (IOException | UnsupportedOperationException e) {
            // Rubric works without a cache, as where the home folder cannot be written to.
        }
    }

    /** The script passes over a cache that is damaged, and the JVM one that does not fit it. */
    private static boolean isInUse() {
        return Boolean.getBoolean("rubric.cache.given")
                && System.getProperty("java.vm.info", "").contains("sharing");
    }
}
