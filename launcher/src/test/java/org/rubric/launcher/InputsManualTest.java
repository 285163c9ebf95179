package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InputsManualTest {
    private static final Pattern COMMAND = Pattern.compile("(?s)```console\n\\$ rubric ([^\n]*)\n(.*?)```");

    @Test
    void commandsPrintWhatIsShown() throws IOException {
        assertThat(COMMAND.matcher(Files.readString(Folder.CHECKOUT.resolve("docs/inputs.md")))
                        .results())
                .isNotEmpty()
                .allSatisfy(example -> {
                    Execution run = Execution.of(Stream.of(example.group(1).split(" "))
                            .map(word -> word.startsWith("examples/") ? Folder.CHECKOUT.resolve(word) : word)
                            .toArray());
                    assertThat(run.out()
                                    .replace(Folder.CHECKOUT + File.separator, "")
                                    .replace(File.separatorChar, '/'))
                            .isEqualTo(example.group(2));
                });
    }
}
