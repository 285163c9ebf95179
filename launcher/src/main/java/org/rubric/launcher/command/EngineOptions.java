package org.rubric.launcher.command;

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
import picocli.CommandLine.Option;

/** The options of every command that evaluates. */
final class EngineOptions {
    private static final String JIT_VARIABLE = "RUBRIC_JIT";

    @Option(names = "--now", paramLabel = "DATETIME", description = "Fixes the clock, as in 2024-06-01T00:00:00Z.")
    private @Nullable String now;

    @Option(
            names = "--timezone",
            paramLabel = "ZONE",
            description = "A formula's zone, as in Europe/Oslo. Default: UTC.")
    private @Nullable String timezone;

    @Option(
            names = "--blanks",
            paramLabel = "MODE",
            description = "What a formula makes of a blank number: as_null (default) or as_zero.")
    private @Nullable String blanks;

    @Option(
            names = "--jit",
            paramLabel = "MODE",
            description = "Whether Graal compiles the rules: auto, on or off. Default: RUBRIC_JIT, or else auto.")
    private @Nullable Jit jit;

    Settings settings() {
        return new Settings(now, timezone, blanks);
    }

    /** Does the work here, or has the whole command run again in a second JVM if there is enough work to repay that. */
    int execute(Invocation invocation, Supplier<Workload> estimate, IntSupplier work) {
        Jit mode = jit == null ? defaultJit(invocation.environment()) : jit;
        if (LongRun.hasHappened()) {
            GraalLaunch.requireCompilerIfAskedFor();
            return work.getAsInt();
        }
        Workload load = mode == Jit.ON || LongRun.hasPipe(invocation.arguments()) ? Workload.NONE : estimate.get();
        return mode.wantsGraal(load)
                ? GraalLaunch.run(mode, invocation.arguments())
                : LongRun.runIfItPays(load, invocation.arguments(), work);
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
