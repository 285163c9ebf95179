package org.rubric.benchmarks.calls;

import static org.rubric.benchmarks.calls.Contender.AVIATOR;
import static org.rubric.benchmarks.calls.Contender.CEL;
import static org.rubric.benchmarks.calls.Contender.INTERPRETED;
import static org.rubric.benchmarks.calls.Contender.JAVA;
import static org.rubric.benchmarks.calls.Contender.JEXL;
import static org.rubric.benchmarks.calls.Contender.MVEL;
import static org.rubric.benchmarks.calls.Contender.RUBRIC;
import static org.rubric.benchmarks.calls.Contender.SPEL;

import java.util.List;
import java.util.stream.Stream;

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
        List<Ratio> ratios) {
    static final Work RULE = new Work(
            "rule",
            "One rule on a `Map`",
            "a call",
            OneRuleBenchmark.class,
            true,
            12,
            List.of(Contender.values()),
            List.of(
                    new Ratio(INTERPRETED, CEL),
                    new Ratio(INTERPRETED, JEXL),
                    new Ratio(INTERPRETED, AVIATOR),
                    new Ratio(INTERPRETED, MVEL),
                    new Ratio(INTERPRETED, SPEL),
                    new Ratio(RUBRIC, MVEL),
                    new Ratio(RUBRIC, SPEL)));

    static final Work BATCH = new Work(
            "batch",
            "One rule over a batch of records",
            "a row",
            BatchBenchmark.class,
            true,
            12,
            List.of(RUBRIC, INTERPRETED, SPEL, JAVA),
            List.of(new Ratio(INTERPRETED, SPEL), new Ratio(RUBRIC, SPEL), new Ratio(RUBRIC, JAVA)));

    static final Work SIGNALS = new Work(
            "signals",
            "200 signals against one event",
            "an event",
            SignalsBenchmark.class,
            false,
            40,
            List.of(RUBRIC, INTERPRETED, SPEL, JAVA),
            List.of(new Ratio(INTERPRETED, SPEL), new Ratio(RUBRIC, SPEL)));

    static final List<Work> ALL = List.of(RULE, BATCH, SIGNALS);

    /** The warm-up of what only the JVM's own compilers work on. */
    private static final int PLAIN_SECONDS = 2;

    int warmUpSeconds(Contender contender) {
        return contender.needsGraal()
                ? graalSeconds
                : contender == INTERPRETED || !byCheck ? PLAIN_SECONDS + 1 : PLAIN_SECONDS;
    }

    /** The contenders that are in a ratio. */
    List<Contender> compared() {
        return ratios.stream()
                .flatMap(ratio -> Stream.of(ratio.own(), ratio.rival()))
                .distinct()
                .toList();
    }

    /** The time of one of Rubric's modes as a multiple of a rival's. */
    record Ratio(Contender own, Contender rival) {
        String title() {
            return (own == INTERPRETED ? "Interpreted" : "Compiled") + " ÷ " + rival.title();
        }
    }
}
