package org.rubric.launcher.engine;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;

/** Runs a command again in a JVM that is set up for long work. The start script sets one up to start quickly. */
public final class LongRun {
    /** The start script's choice for short work, which leaves out the JVM's best compiler. */
    static final String QUICK_START = "-XX:TieredStopAtLevel=1";

    private static final String MAIN_CLASS = "org.rubric.launcher.Main";

    /** Set in a JVM that has the {@link #options}. */
    private static final String LAUNCHED = "rubric.long";

    /** The size of data from which the better code repays both its compiling and a second start. */
    private static final long BYTES_THAT_PAY = 200_000_000;

    /** Left to itself, the JVM inlines a tree of nodes into each of its nodes, and spends a third of a run on that. */
    private static final List<String> MODEST_COMPILER =
            List.of("-XX:FreqInlineSize=80", "-XX:MaxInlineLevel=8", "-XX:InlineSmallCode=1000");

    /** Nearly all that is made for a subject goes with it, so more room for new objects would only cost memory. */
    private static final long NEW_BYTES_A_CORE = 16 << 20;

    private LongRun() {}

    /** Has the command run in a second JVM if this much data repays that, and else does its work in this one. */
    public static int runIfItPays(long bytes, List<String> arguments, IntSupplier work) {
        if (bytes < BYTES_THAT_PAY
                || Boolean.getBoolean(LAUNCHED)
                || arguments.stream().anyMatch(LongRun::isPipe)) {
            return work.getAsInt();
        }
        List<String> inherited =
                new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());
        if (!inherited.remove(QUICK_START)) {
            return work.getAsInt();
        }
        // The start-up cache serves both, but is this JVM's to make.
        inherited.removeIf(option -> option.startsWith("-Drubric.cache"));
        List<String> java = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        java.addAll(options());
        java.addAll(inherited);
        java.addAll(List.of("-cp", System.getProperty("java.class.path")));
        try {
            return run(java, arguments);
        } catch (IOException cannotStart) {
            return work.getAsInt();
        }
    }

    /** A pipe, such as a shell's {@code <(...)}, may be open in this process alone. */
    private static boolean isPipe(String argument) {
        File file = new File(argument);
        return argument.startsWith("/dev/fd/") || (file.exists() && !file.isFile() && !file.isDirectory());
    }

    /** They go before the user's own, which then win. */
    static List<String> options() {
        Runtime runtime = Runtime.getRuntime();
        List<String> options = new ArrayList<>(MODEST_COMPILER);
        options.add("-XX:MaxNewSize="
                + Math.min(NEW_BYTES_A_CORE * runtime.availableProcessors(), runtime.maxMemory() / 3));
        if (hasHugePagesOnRequest()) {
            options.add("-XX:+UseTransparentHugePages");
        }
        options.add("-D" + LAUNCHED + "=true");
        return options;
    }

    /** Elsewhere the JVM would warn of the request, or refuse it. */
    private static boolean hasHugePagesOnRequest() {
        try {
            return Files.readString(Path.of("/sys/kernel/mm/transparent_hugepage/enabled"))
                    .contains("[madvise]");
        } catch (IOException notOnThisSystem) {
            return false;
        }
    }

    /** Runs the command to its end on this process's streams, and gives its exit status. */
    static int run(List<String> java, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(java);
        command.add(MAIN_CLASS);
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
        // What these hold is already among this JVM's arguments.
        builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        return process.onExit().join().exitValue();
    }
}
