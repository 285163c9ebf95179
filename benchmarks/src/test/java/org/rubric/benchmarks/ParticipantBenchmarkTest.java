package org.rubric.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParticipantBenchmarkTest {
    @Test
    void eachSubmissionIsScoredAndComparedWithTheOneBefore() throws IOException {
        ParticipantBenchmark benchmark = new ParticipantBenchmark();
        benchmark.open();
        benchmark.submitEarlierOnes();
        long worse = IntStream.range(20, 40)
                .filter(i -> GeneratedSurvey.total(i) > GeneratedSurvey.total(i - 1))
                .count();
        assertThat(benchmark.submit())
                .isEqualTo(ParticipantBenchmark.TIMED + worse)
                .isEqualTo(35);
        benchmark.close();
    }
}
