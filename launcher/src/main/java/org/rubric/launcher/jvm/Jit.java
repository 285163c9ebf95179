package org.rubric.launcher.jvm;

import java.util.Locale;

/** Whether Graal compiles the rules. */
public enum Jit {
    /** In the background, and only where the rules run often enough to repay it. */
    AUTO,
    /** Early, and the run waits for it. */
    ON,
    OFF;

    // In processor seconds, as measured on two cores: see docs/performance.md.
    private static final double GRAAL_START = 10;
    private static final double COMPILING_A_RULE = 0.3;
    private static final double SAVED_IN_A_RULE_RUN = 0.11e-6;

    /** The estimate of the runs is rough, so the saving must be clear. */
    private static final double MARGIN = 1.5;

    /** Whether this work should move to a JVM that has Graal. */
    public static boolean paysHere(Workload work) {
        return GraalLaunch.isPossible() && pays(work, Runtime.getRuntime().availableProcessors());
    }

    /** More cores finish the rules sooner but do little for the compiler, so with many cores it takes more work to repay it. */
    static boolean pays(Workload work, int cores) {
        double cost = GRAAL_START + COMPILING_A_RULE * work.rules();
        return SAVED_IN_A_RULE_RUN * (double) work.ruleRuns() > cost * Math.max(MARGIN, cores / 2.0);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
