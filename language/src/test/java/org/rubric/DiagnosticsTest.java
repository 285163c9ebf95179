package org.rubric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.io.IOAccess;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Each file of {@code diagnostics/} lies beside what its author is told. */
class DiagnosticsTest {
    @TestFactory
    List<DynamicTest> eachFileGetsItsDiagnostics() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/diagnostics"))) {
            return files.filter(file -> !file.toString().endsWith(".txt"))
                    .sorted()
                    .map(file -> dynamicTest(
                            file.toString(), () -> Golden.assertHolds(Path.of(file + ".txt"), render(file, "\n"))))
                    .toList();
        }
    }

    @Test
    void lineEndsDoNotMoveThem() throws IOException {
        Path file = Path.of("src/test/resources/diagnostics/rules.yaml");
        assertThat(render(file, "\r\n")).isEqualTo(render(file, "\n"));
    }

    private static String render(Path file, String lineEnd) throws IOException {
        String name = file.getFileName().toString();
        Source source = Source.newBuilder("rubric", Files.readString(file).replace("\n", lineEnd), name)
                .option("rubric.function", "true")
                .build();
        try (Context context =
                Context.newBuilder("rubric").allowIO(IOAccess.ALL).build()) {
            Value owner;
            try {
                owner = context.eval(source);
            } catch (PolyglotException e) {
                assertThat(e.isSyntaxError()).as("%s", e).isTrue();
                owner = e.getGuestObject();
            }
            Value diagnostics = owner.getMember("diagnostics");
            return IntStream.range(0, (int) diagnostics.getArraySize())
                    .mapToObj(index ->
                            diagnostics.getArrayElement(index).getMember("text").asString())
                    .collect(Collectors.joining("\n"));
        }
    }
}
