package org.rubric.toolkit.generate.search;

import java.time.Instant;
import java.time.ZoneId;
import org.rubric.toolkit.eval.Evaluator;
import org.rubric.toolkit.rules.RunOptions;

/**
 * The two evaluators that a search uses, with the same clock. Many threads may use them at once.
 *
 * @param watched reports the value of each term
 * @param plain runs rules as a test does, which is faster
 */
public record Evaluators(Evaluator watched, Evaluator plain, RunOptions options, Instant now) implements AutoCloseable {
    public static Evaluators at(Instant now, ZoneId zone) {
        return new Evaluators(
                Evaluator.at(now, zone, false),
                Evaluator.at(now, zone, false),
                RunOptions.ofTest(RunOptions.DEFAULT.settings()).at(now),
                now);
    }

    @Override
    public void close() {
        watched.close();
        plain.close();
    }
}
