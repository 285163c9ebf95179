package org.rubric.launcher.jvm;

import java.util.Locale;

/** Whether Graal compiles the rules. */
public enum Jit {
    /** In the background, and only where there is enough data to repay it. */
    AUTO,
    /** Early, and the run waits for it. */
    ON,
    OFF;

    /** From this size of data on, the start of Graal is a small part of a run: rules that gain nothing by it lose little. */
    private static final long BYTES_THAT_PAY = 4_000_000_000L;

    /** Whether work on this much data should move to a JVM that has Graal. */
    public boolean wantsGraal(long bytes) {
        return this == ON || (this == AUTO && bytes >= BYTES_THAT_PAY && GraalLaunch.isPossible());
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
