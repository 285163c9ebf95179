package org.rubric.benchmarks.process;

import java.util.List;
import java.util.Locale;

/** How long something that a user waits for took, each time. */
public final class Delays {
    private Delays() {}

    /** Prints a row of a table: its first cells, how many times there are, and the median, first and slowest in milliseconds. */
    public static void printRow(String firstCells, List<Double> times) {
        List<Double> sorted = times.stream().sorted().toList();
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %,.0f | %,.0f | %,.0f |%n",
                firstCells,
                times.size(),
                sorted.get(sorted.size() / 2),
                times.get(0),
                sorted.get(sorted.size() - 1));
    }
}
