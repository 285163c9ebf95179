package org.rubric.launcher.jvm;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A second JVM that runs the same command with other options.
 *
 * @param options these come before this JVM's own, so that the user's JAVA_OPTS win
 *
 */
record Relaunch(List<String> options, String classPath) {
    private static final String MAIN_CLASS = "org.rubric.launcher.Main";

    /** The start script's choice for short work, which leaves out the JVM's best compiler. */
    private static final String QUICK_START = "-XX:TieredStopAtLevel=1";

    /** Whether this JVM was set up for short work. */
    static boolean isQuickStart() {
        return ManagementFactory.getRuntimeMXBean().getInputArguments().contains(QUICK_START);
    }

    /** Runs the command to its end on this process's streams, and returns its exit status. */
    int run(List<String> arguments) throws IOException {
        List<String> inherited =
                new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());
        inherited.remove(QUICK_START);
        inherited.removeIf(option -> StartUpCache.OPTIONS.stream().anyMatch(option::startsWith));
        List<String> java =
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        ProcessBuilder builder =
                new ProcessBuilder(Stream.of(java, options, inherited, List.of("-cp", classPath, MAIN_CLASS), arguments)
                        .flatMap(List::stream)
                        .toList());
        // The options in these variables are already among this JVM's own.
        builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process = builder.inheritIO().start();
        StartUpCache.handOver();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        return process.onExit().join().exitValue();
    }
}
