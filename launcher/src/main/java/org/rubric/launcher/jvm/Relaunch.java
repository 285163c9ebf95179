package org.rubric.launcher.jvm;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A second JVM that runs the same command with other options.
 *
 * @param options these come before this JVM's own, so that the user's JAVA_OPTS win
 * @param dropped the beginnings of the options of this JVM that are not passed on
 */
record Relaunch(List<String> options, List<String> dropped, String classPath) {
    static final String MAIN_CLASS = "org.rubric.launcher.Main";

    /** The start script's choice for short work, which leaves out the JVM's best compiler. */
    private static final String QUICK_START = "-XX:TieredStopAtLevel=1";

    /** Whether this JVM was set up for short work. */
    static boolean isQuickStart() {
        return ownOptions(List.of()).contains(QUICK_START);
    }

    /** Runs the command to its end on this process's streams, and returns its exit status. */
    int run(List<String> arguments) throws IOException {
        List<String> inherited = new ArrayList<>(ownOptions(dropped));
        inherited.remove(QUICK_START);
        Process process = java(List.of(options, inherited, List.of("-cp", classPath, MAIN_CLASS), arguments))
                .inheritIO()
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        return process.onExit().join().exitValue();
    }

    /** This JVM's options, except for those that begin with one of these texts. */
    static List<String> ownOptions(List<String> dropped) {
        return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> dropped.stream().noneMatch(option::startsWith))
                .toList();
    }

    /** This JVM's {@code java}, followed by the words of each list. */
    static ProcessBuilder java(List<List<String>> words) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        words.forEach(command::addAll);
        ProcessBuilder builder = new ProcessBuilder(command);
        // The options in these variables are already among this JVM's own.
        builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return builder;
    }
}
