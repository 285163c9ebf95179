package org.rubric.launcher.jvm;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.rubric.toolkit.input.DataFile;

/** Runs a command again in a JVM that is set up for long work. The start script sets one up to start quickly. */
public final class LongRun {

    /** Set in a JVM that has the {@link #options}. */
    private static final String LAUNCHED = "rubric.long";

    /** The size of tables from which the better code repays both its compiling and a second start. */
    private static final long BYTES_THAT_PAY = 200_000_000;

    /** The same for many rules on less data, and for many short records. */
    private static final long RULE_RUNS_THAT_PAY = 6_000_000;

    private static final long RECORDS_THAT_PAY = 250_000;

    /** ODM, JSON and zips take about this many times as long to read. */
    private static final int WEIGHT_OF_OTHER_FORMATS = 3;

    /** Left to itself, the JVM inlines a tree of nodes into each of its nodes, and spends a third of a run on that. */
    private static final List<String> MODEST_COMPILER =
            List.of("-XX:FreqInlineSize=80", "-XX:MaxInlineLevel=8", "-XX:InlineSmallCode=1000");

    /** Nearly all that is made for a subject goes with it, so more room for new objects would only cost memory. */
    private static final long NEW_BYTES_A_CORE = 16 << 20;

    private LongRun() {}

    /** Whether this much data repays a second JVM whatever the rules are, so that this JVM need not read them. */
    public static boolean paysFor(List<DataFile> files) {
        long bytes = files.stream().mapToLong(LongRun::weight).sum();
        return bytes >= BYTES_THAT_PAY && isPossible();
    }

    public static boolean paysFor(Workload load) {
        return (load.ruleRuns() >= RULE_RUNS_THAT_PAY || load.records() >= RECORDS_THAT_PAY) && isPossible();
    }

    private static long weight(DataFile file) {
        return switch (file.type()) {
            case ODM, JSON, JSON_LINES, ZIP -> WEIGHT_OF_OTHER_FORMATS * file.size();
            default -> file.size();
        };
    }

    private static boolean isPossible() {
        return !Boolean.getBoolean(LAUNCHED) && Relaunch.isQuickStart();
    }

    /** Has the command run in a second JVM. If none can be started, it does the work in this one. */
    public static int run(List<String> arguments, IntSupplier work) {
        List<String> options = options();
        options.addAll(StartUpCache.optionsOfSecondJvm());
        try {
            return new Relaunch(options, System.getProperty("java.class.path")).run(arguments);
        } catch (IOException cannotStart) {
            return work.getAsInt();
        }
    }

    /** A pipe, such as a shell's {@code <(...)}, may be open in this process alone. */
    public static boolean hasPipe(List<String> arguments) {
        return arguments.stream().anyMatch(LongRun::isPipe);
    }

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
}
