package org.rubric.launcher.command;

import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rubric.launcher.jvm.GraalLaunch;
import org.rubric.launcher.jvm.Jit;
import org.rubric.launcher.jvm.LongRun;
import org.rubric.launcher.jvm.Workload;
import org.rubric.model.value.InvalidValueException;
import org.rubric.toolkit.eval.Settings;
import org.rubric.toolkit.input.DataFile;
import picocli.CommandLine.Option;

/** The options of every command that evaluates. */
final class EngineOptions {
    private static final String JIT_VARIABLE = "RUBRIC_JIT";
    private static final long FEWEST_BYTES_OF_LONG_WORK = 4_000_000;

    @Option(
            names = "--now",
            paramLabel = "DATETIME",
            description = "Sets the time that Today() and Now() see, as in 2024-06-01T00:00:00Z.")
    private @Nullable String now;

    @Option(
            names = "--timezone",
            paramLabel = "ZONE",
            description = "The time zone of a formula or a survey, as in Europe/Oslo. Default: UTC.")
    private @Nullable String timezone;

    @Option(
            names = "--blanks",
            paramLabel = "MODE",
            description = "as_null (default): a blank number makes a formula blank. as_zero: it counts as 0.")
    private @Nullable String blanks;

    @Option(
            names = "--jit",
            paramLabel = "MODE",
            description =
                    "Whether rules are compiled to machine code: auto, on or off. This changes only the speed. Default: RUBRIC_JIT, or else auto.")
    private @Nullable Jit jit;

    Settings settings() {
        return new Settings(now, timezone, blanks);
    }

    /** For work that is not long, or of which nothing is known. */
    int execute(Invocation invocation, IntSupplier work) {
        return execute(invocation, List.of(), () -> Workload.NONE, work);
    }

    /** Does the work here, or has the whole command run again in another JVM if there is enough work to repay that. */
    int execute(Invocation invocation, List<DataFile> files, Supplier<Workload> estimate, IntSupplier work) {
        Jit mode = jit == null ? defaultJit(invocation.environment()) : jit;
        List<String> arguments = invocation.arguments();
        long bytes = files.stream().mapToLong(DataFile::size).sum();
        if (GraalLaunch.hasHappened()) {
            GraalLaunch.requireCompilerIfAskedFor();
            return work.getAsInt();
        } else if (mode == Jit.ON) {
            return GraalLaunch.run(mode, arguments);
        } else if (bytes < FEWEST_BYTES_OF_LONG_WORK || LongRun.hasPipe(arguments)) {
            return work.getAsInt();
        } else if (LongRun.paysFor(files)) {
            // That JVM comes here again, and may yet start one with Graal.
            return LongRun.run(arguments, work);
        }
        Workload load = estimate.get();
        if (mode == Jit.AUTO && Jit.paysHere(load)) {
            return GraalLaunch.run(mode, arguments);
        }
        return LongRun.paysFor(load) ? LongRun.run(arguments, work) : work.getAsInt();
    }

    private static Jit defaultJit(Map<String, String> environment) {
        String word = environment.getOrDefault(JIT_VARIABLE, "");
        try {
            return word.isEmpty() ? Jit.AUTO : Choices.parse(Jit.class, word);
        } catch (InvalidValueException e) {
            throw new InvalidValueException(JIT_VARIABLE + ": " + e.getMessage());
        }
    }
}
