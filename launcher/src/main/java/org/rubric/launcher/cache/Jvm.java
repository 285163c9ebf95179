package org.rubric.launcher.cache;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Silent JVMs with this one's class path and the start script's options, which a cache must match. */
final class Jvm {
    /** All that the script lets a user add to a JVM with a cache, and the cache that this JVM was given. */
    private static final List<String> LEFT_OUT = List.of("-D", "-Xms", "-Xmx", "-Xss", "-XX:AOTCache=");

    /** Enough for the examples. Any heap below 32 GB gives the same cache. */
    private static final String HEAP = "-Xmx256m";

    private Jvm() {}

    static ProcessBuilder command(List<String> options, String... program) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> LEFT_OUT.stream().noneMatch(option::startsWith))
                .forEach(command::add);
        command.addAll(options);
        command.addAll(List.of(HEAP, "-cp", System.getProperty("java.class.path")));
        command.addAll(List.of(program));
        // A stream that was inherited would keep the reader of a pipe waiting.
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return builder;
    }
}
