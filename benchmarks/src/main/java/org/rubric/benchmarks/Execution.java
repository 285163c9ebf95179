package org.rubric.benchmarks;

import com.oracle.truffle.api.Truffle;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.io.IOAccess;

/** How rules run in a benchmark. */
public enum Execution {
    INTERPRETED,
    COMPILED;

    private static final String NO_GRAAL = "Graal is not in use, so nothing would be compiled; start benchmarks/run";

    /** A context that runs them so. Truffle interprets quietly where Graal is missing, so a compiled one is refused there. */
    Context open() {
        return Context.newBuilder("rubric")
                .engine(engine())
                .allowIO(IOAccess.ALL)
                .allowHostAccess(HostAccess.newBuilder()
                        .allowPublicAccess(true)
                        .allowMapAccess(true)
                        .allowIteratorAccess(true)
                        .build())
                .build();
    }

    /** Throws where Truffle would only interpret. */
    public static void requireGraal() {
        if (!hasGraal()) {
            throw new IllegalStateException(NO_GRAAL);
        }
    }

    /** The same for the start of a command. */
    public static void exitWithoutGraal() {
        if (!hasGraal()) {
            System.err.println("error: " + NO_GRAAL);
            System.exit(2);
        }
    }

    private static boolean hasGraal() {
        return Truffle.getRuntime().getName().contains("GraalVM");
    }

    public Engine engine() {
        Engine.Builder builder = Engine.newBuilder("rubric").allowExperimentalOptions(true);
        if (this == COMPILED) {
            requireGraal();
        } else if (hasGraal()) {
            builder.option("engine.Compilation", "false");
        }
        return builder.build();
    }
}
