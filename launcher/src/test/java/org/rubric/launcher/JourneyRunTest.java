package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JourneyRunTest {
    private static final String JOURNEY =
            Folder.CHECKOUT.resolve("examples/coaching/journey.yaml").toString();

    @TempDir
    Path temp;

    @Test
    void badEventsAreDataErrorsAndTheRestRunInTheOrderOfTime() {
        Path events = new Folder(temp).write("events.jsonl", """
                {"subject": "A", "datetime": "2025-03-04T08:00:00Z", "code": "health_measure_reported", "values": {"pressure": "120|80"}}
                not JSON
                {"subject": "A", "code": "CONTENT_READ"}
                {"subject": "A", "datetime": "2025-03-05T08:00:00Z"}
                {"datetime": "2025-03-05T08:00:00Z", "code": "CONTENT_READ"}
                {"subject": "A", "datetime": "2025-03-05T08:00:00Z", "code": "X", "values": {"a": 1, "A": 2}}
                {"subject": "A", "datetime": "2025-03-03T08:00:00Z", "code": "PARTICIPANT_SIGNED_UP"}
                """);
        Execution run = Execution.of("run", JOURNEY, events.toString(), "--now", "2025-03-06", "--format", "jsonl");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.records())
                .map(outcome -> outcome.get("action") + " " + outcome.getOrDefault("line", outcome.get("rule")))
                .containsExactly(
                        "data_error 2",
                        "data_error 3",
                        "data_error 4",
                        "data_error 5",
                        "data_error 6",
                        "move joined",
                        "add_card joined",
                        "move any_reading");
    }

    @Test
    void anEmptyFileOfEventsGetsANote() {
        assertThat(Execution.of("run", JOURNEY, new Folder(temp).write("events.jsonl", ""))
                        .err())
                .contains("holds no event");
    }

    @Test
    void aSignalRunsOnEachRowOfATable() {
        Folder folder = new Folder(temp);
        Path signal = folder.write("dose.signal", "code == \"ACTIVITY_REPORTED\" && values.DOSE == \"1.50\"");
        Path events = folder.write("events.csv", "Code,values.Dose\nactivity_reported,1.50\nactivity_reported,1.5\n");
        assertThat(Execution.of("run", signal.toString(), events.toString()))
                .isEqualTo(new Execution(0, "true\nfalse\n", ""));
    }

    @Test
    void evalTakesADialect() {
        assertThat(Execution.of(
                        "eval", "--dialect", "condition", "--set", "values.BP=150|95", "splitat(values.bp, 0) >= 140"))
                .isEqualTo(new Execution(0, "true\n", ""));
    }
}
