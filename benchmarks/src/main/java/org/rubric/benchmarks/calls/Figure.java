package org.rubric.benchmarks.calls;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * What was measured of one contender, for each operation.
 *
 * @param nanos the median of the iterations
 * @param warmUp the nanoseconds in each iteration of the warm-up
 */
record Figure(double nanos, double bytes, List<Double> warmUp) {
    static final int ITERATION_MILLIS = 500;

    /** When the warm-up first came within a tenth of the final time, if it did. */
    OptionalDouble secondsToFullSpeed() {
        return IntStream.range(0, warmUp.size())
                .filter(iteration -> warmUp.get(iteration) <= 1.1 * nanos)
                .mapToDouble(iteration -> (iteration + 1) * ITERATION_MILLIS / 1000.0)
                .findFirst();
    }
}
