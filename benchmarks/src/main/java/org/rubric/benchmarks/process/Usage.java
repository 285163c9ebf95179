package org.rubric.benchmarks.process;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/**
 * What a program took from start to exit, with the processes that it started.
 *
 * @param megabytes the sum of their peaks of resident memory; NaN where the system does not tell
 */
record Usage(double seconds, double processorSeconds, double megabytes) {
    static final List<String> HEADINGS = List.of("Seconds", "Processor seconds", "Peak MB");

    /** Of each figure by itself. */
    static Usage median(List<Usage> runs) {
        return new Usage(
                median(runs, Usage::seconds), median(runs, Usage::processorSeconds), median(runs, Usage::megabytes));
    }

    private static double median(List<Usage> runs, ToDoubleFunction<Usage> figure) {
        double[] sorted = runs.stream().mapToDouble(figure).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** Under the {@link #HEADINGS}. */
    List<String> cells() {
        return List.of(
                String.format(Locale.ROOT, "%.1f", seconds),
                String.format(Locale.ROOT, "%.1f", processorSeconds),
                Double.isNaN(megabytes) ? "unknown" : String.format(Locale.ROOT, "%,.0f", megabytes));
    }
}
