package org.rubric.launcher.jvm;

import java.util.List;

/** Silent JVMs with this one's class path and the start script's options, which a cache must match. */
final class Jvm {
    /** All that the script lets a user add to a JVM with a cache, and the cache that this JVM was given. */
    private static final List<String> LEFT_OUT = List.of("-D", "-Xms", "-Xmx", "-Xss", "-XX:AOTCache=");

    /** Enough for the examples. Any heap below 32 GB gives the same cache. */
    private static final String HEAP = "-Xmx256m";

    private Jvm() {}

    static ProcessBuilder command(List<String> options, String... program) {
        // A stream that was inherited would keep the reader of a pipe waiting.
        return Relaunch.java(List.of(
                        Relaunch.ownOptions(LEFT_OUT),
                        options,
                        List.of(HEAP, "-cp", System.getProperty("java.class.path")),
                        List.of(program)))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
    }
}
