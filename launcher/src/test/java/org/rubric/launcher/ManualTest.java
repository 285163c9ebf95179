package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ManualTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tutorial.md",
                "odm.md",
                "import.md",
                "testing.md",
                "generate.md",
                "diff.md",
                "inputs.md",
                "tables.md",
                "reports.md",
                "surveys.md",
                "answers.md",
                "collections.md",
                "journeys.md",
                "signals.md"
            })
    void commandsPrintWhatIsShown(String page) throws IOException {
        assertThat(new Manual(folder).follow(page)).isPositive();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void eachExampleHasTestsThatPass(Path example) {
        Execution run = Execution.of("test", example);
        assertThat(run.status()).as(run.out() + run.err()).isZero();
    }

    static List<Path> examples() throws IOException {
        try (Stream<Path> folders = Files.list(Folder.CHECKOUT.resolve("examples"))) {
            return folders.filter(Files::isDirectory).toList();
        }
    }
}
