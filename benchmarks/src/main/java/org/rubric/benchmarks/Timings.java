package org.rubric.benchmarks;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** Takes times, and sums them up. */
public final class Timings {
    private Timings() {}

    /** Takes an earlier {@link System#nanoTime}. */
    public static double millisSince(long start) {
        return (System.nanoTime() - start) / 1e6;
    }

    /** Of an even number of values, it is the greater of the middle two. */
    public static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted[sorted.length / 2];
    }

    /** Prints a row of a table: its first cells, how many times there are, and the median, first and slowest in milliseconds. */
    public static void printRow(String firstCells, List<Double> times) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %,.0f | %,.0f | %,.0f |%n",
                firstCells,
                times.size(),
                median(times.stream().mapToDouble(Double::doubleValue)),
                times.get(0),
                Collections.max(times));
    }
}
