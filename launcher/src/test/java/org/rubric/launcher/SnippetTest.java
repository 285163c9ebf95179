package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each file under {@code snippets} is a command, followed by its exit status and all that it prints. {@code -Dregenerate}
 * rewrites the files, for review in the diff.
 */
class SnippetTest {
    private static final String PROMPT = "$ rubric ";

    static List<Path> snippets() throws IOException {
        try (Stream<Path> files = Files.list(Folder.RESOURCES.resolve("snippets"))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("snippets")
    void aCommandPrintsWhatWasRecorded(Path snippet) throws IOException {
        String command = Files.readAllLines(snippet).get(0);
        Execution run =
                Execution.of(Stream.of(command.substring(PROMPT.length()).split(" ", -1))
                        .map(word -> word.startsWith("examples") ? Folder.CHECKOUT.resolve(word) : word)
                        .toArray());
        String printed = "%s\n--- exit status\n%s\n--- standard error\n%s--- standard output\n%s"
                .formatted(command, run.status(), run.err(), run.out())
                .replace(Folder.CHECKOUT + File.separator, "");
        if (System.getProperty("regenerate") != null) {
            Files.writeString(snippet, printed);
        }
        assertThat(printed).isEqualTo(Files.readString(snippet));
    }
}
