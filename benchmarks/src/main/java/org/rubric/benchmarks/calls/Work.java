package org.rubric.benchmarks.calls;

import static org.rubric.benchmarks.calls.Contender.AVIATOR;
import static org.rubric.benchmarks.calls.Contender.BARE_ROOT;
import static org.rubric.benchmarks.calls.Contender.CEL;
import static org.rubric.benchmarks.calls.Contender.INTERPRETED;
import static org.rubric.benchmarks.calls.Contender.JAVA;
import static org.rubric.benchmarks.calls.Contender.JEXL;
import static org.rubric.benchmarks.calls.Contender.MVEL;
import static org.rubric.benchmarks.calls.Contender.RUBRIC;
import static org.rubric.benchmarks.calls.Contender.SPEL;

import java.util.List;

/**
 * One comparison.
 *
 * @param name how it is asked for
 * @param byCheck whether it is run for each {@link Check}
 * @param graalSeconds the warm-up that Graal needs for it on two cores, with some to spare
 */
record Work(
        String name,
        String title,
        String unit,
        Class<? extends TimedCase> benchmark,
        boolean byCheck,
        int graalSeconds,
        List<Contender> contenders,
        List<Goal> goals) {
    static final Work RULE = new Work(
            "rule",
            "One rule on a `Map`",
            "a call",
            OneRuleBenchmark.class,
            true,
            12,
            List.of(Contender.values()),
            List.of(
                    new Goal("Must: within 1.5× of the bare root", List.of(BARE_ROOT), 1.5),
                    new Goal("Must: ahead of all engines but SpEL", List.of(CEL, AVIATOR, MVEL, JEXL), 1),
                    new Goal("Aim: within 1.5× of SpEL", List.of(SPEL), 1.5)));

    static final Work BATCH = new Work(
            "batch",
            "One rule over a batch of records",
            "a row",
            BatchBenchmark.class,
            true,
            12,
            List.of(RUBRIC, INTERPRETED, SPEL, JAVA),
            List.of(
                    new Goal("Must: SpEL's time", List.of(SPEL), 1),
                    new Goal("Aim: within 1.5× of Java", List.of(JAVA), 1.5)));

    static final Work SIGNALS = new Work(
            "signals",
            "200 signals against one event",
            "an event",
            SignalsBenchmark.class,
            false,
            90,
            List.of(RUBRIC, INTERPRETED, SPEL, JAVA),
            List.of(
                    new Goal("Must: 5× faster than SpEL", List.of(SPEL), 1 / 5.0),
                    new Goal("Aim: 20× faster", List.of(SPEL), 1 / 20.0)));

    static final List<Work> ALL = List.of(RULE, BATCH, SIGNALS);

    /** It holds if Rubric takes at most so many times as long as the quickest of its rivals. */
    record Goal(String title, List<Contender> rivals, double limit) {}
}
