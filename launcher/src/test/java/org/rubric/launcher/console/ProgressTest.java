package org.rubric.launcher.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private final StringWriter terminal = new StringWriter();
    private long now;

    @Test
    void appearsOnlyOnLongWorkAndLeavesNothingBehind() {
        Progress progress = new Progress(new PrintWriter(terminal), true, () -> now);
        progress.show("Reading", 1, "row");
        now += Duration.ofSeconds(2).toNanos();
        progress.show("Reading", 1200, "row");
        progress.show("Reading", 1201, "row");
        progress.stop();
        assertThat(terminal).hasToString("\rReading: 1,200 rows\r" + " ".repeat(19) + "\r");
    }

    @Test
    void neverAppearsOffATerminal() {
        Progress progress = new Progress(new PrintWriter(terminal), false, () -> now);
        now += Duration.ofSeconds(2).toNanos();
        progress.show("Reading", 1, "row");
        assertThat(terminal).hasToString("");
    }
}
