package org.rubric.launcher.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class TrainingTest {
    @Test
    void everyCommandRunsToItsEnd() {
        assertThat(Training.COMMANDS)
                .isNotEmpty()
                .allSatisfy(command ->
                        assertThat(Training.run(command, Path.of(".."))).isZero());
    }
}
