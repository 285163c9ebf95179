package org.rubric.launcher.jvm;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.rubric.toolkit.eval.Evaluator;

/** Runs a command again in a JVM with the Graal compiler, which cannot be added to one that has started. */
public final class GraalLaunch {
    /** The compiler works with this release of the JDK and no other. */
    private static final int JDK = 25;

    /** The distribution's folder, as the start script gives it. */
    private static final String HOME = "rubric.home";

    /** The mode of a JVM that this class started. */
    private static final String LAUNCHED = "rubric.graal";

    private static final List<String> WAIT_FOR_COMPILATION = List.of(
            "-Dpolyglot.engine.AllowExperimentalOptions=true",
            "-Dpolyglot.engine.BackgroundCompilation=false",
            "-Dpolyglot.engine.MultiTier=false",
            "-Dpolyglot.engine.SingleTierCompilationThreshold=1000");

    private GraalLaunch() {}

    /** Whether this JVM is one that this class started. */
    public static boolean hasHappened() {
        return System.getProperty(LAUNCHED) != null;
    }

    /** Refuses to go on in the interpreter if the user asked for compiled rules. */
    public static void requireCompilerIfAskedFor() {
        if (Jit.ON.name().equals(System.getProperty(LAUNCHED)) && !Evaluator.hasCompiler()) {
            throw new NoCompilerException(
                    "cannot compile, because Graal does not work with the Java in " + System.getProperty("java.home")
                            + ". Install another build of JDK 25, such as Temurin, and set RUBRIC_JAVA_HOME to its folder");
        }
    }

    static boolean isPossible() {
        return Runtime.version().feature() == JDK && System.getProperty(HOME) != null;
    }

    /** Runs the command to its end on this process's streams, and gives its exit status. */
    public static int run(Jit mode, List<String> arguments) {
        if (Runtime.version().feature() != JDK) {
            throw new NoCompilerException("needs JDK " + JDK + ", and this is Java "
                    + Runtime.version().feature() + " in " + System.getProperty("java.home") + ". Install a JDK " + JDK
                    + ", such as Temurin; if Rubric does not find it, set RUBRIC_JAVA_HOME to its folder");
        } else if (!isPossible()) {
            throw new NoCompilerException("needs Rubric to be started by its script, bin/rubric");
        }
        try {
            return java(mode).run(arguments);
        } catch (IOException e) {
            throw new NoCompilerException("could not start Java: " + e.getMessage());
        }
    }

    private static Relaunch java(Jit mode) {
        Path lib = Path.of(System.getProperty(HOME), "lib");
        List<String> command = new ArrayList<>(List.of(
                "-XX:+UnlockExperimentalVMOptions",
                "-XX:+EnableJVMCI",
                "--module-path=" + lib.resolve("truffle") + File.pathSeparator + lib.resolve("runtime"),
                "--add-modules=org.graalvm.polyglot,org.graalvm.truffle",
                "--enable-native-access=org.graalvm.truffle",
                "-D" + LAUNCHED + "=" + mode.name()));
        if (!System.getProperty("java.vendor.version", "").contains("GraalVM")) {
            command.add("--upgrade-module-path=" + lib.resolve("compiler"));
        }
        command.addAll(LongRun.options());
        if (mode == Jit.ON) {
            command.addAll(WAIT_FOR_COMPILATION);
        }

        return new Relaunch(command, lib + File.separator + "*");
    }
}
