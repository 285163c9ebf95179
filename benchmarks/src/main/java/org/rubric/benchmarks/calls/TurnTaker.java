package org.rubric.benchmarks.calls;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

/** One contender of {@link Turns}. For each number on standard input, it runs for so many milliseconds and prints its time. */
public final class TurnTaker {
    /** Keeps the answers in use, so that the JVM cannot leave the work out. */
    @SuppressWarnings("UnusedVariable")
    private static volatile int answers;

    private TurnTaker() {}

    /** Takes the names of the work and the contender, and of the rule if the work has one. */
    public static void main(String[] arguments) throws IOException {
        TimedCase timed = timedCase(
                arguments[0],
                Contender.valueOf(arguments[1]),
                arguments.length > 2 ? Check.valueOf(arguments[2]) : Check.LIMITS);
        timed.open();
        BufferedReader orders = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String order = orders.readLine(); order != null; order = orders.readLine()) {
            long nanos = Long.parseLong(order) * 1_000_000;
            long start = System.nanoTime();
            long operations = 0;
            do {
                answers = timed.everyRow();
                operations += Visit.ROWS;
            } while (System.nanoTime() - start < nanos);
            System.out.println((double) (System.nanoTime() - start) / operations);
        }
        timed.close();
    }

    static TimedCase timedCase(String work, Contender contender, Check check) {
        if (work.equals(Work.RULE.name())) {
            OneRuleBenchmark rule = new OneRuleBenchmark();
            rule.contender = contender;
            rule.check = check;
            return rule;
        } else if (work.equals(Work.BATCH.name())) {
            BatchBenchmark batch = new BatchBenchmark();
            batch.contender = contender;
            batch.check = check;
            return batch;
        }
        SignalsBenchmark signals = new SignalsBenchmark();
        signals.contender = contender;
        return signals;
    }
}
