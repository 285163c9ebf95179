package org.rubric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.rubric.read.Json;

/** Runs each expression of {@code corpus/} through polyglot. The launcher's tests run the same files compiled. */
class CorpusTest {
    private static Context context;

    @BeforeAll
    static void open() {
        context = Context.newBuilder("rubric").allowHostAccess(HostAccess.ALL).build();
    }

    @AfterAll
    static void close() {
        context.close();
    }

    @TestFactory
    Stream<DynamicTest> corpus() throws IOException {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/corpus"))) {
            for (Path file : files.sorted().toList()) {
                lines.addAll(Files.readAllLines(file));
            }
        }
        return lines.stream().map(line -> dynamicTest(line, () -> check((Map<?, ?>) Json.parse(line))));
    }

    private static void check(Map<?, ?> example) {
        String dialect = example.containsKey("dialect") ? (String) example.get("dialect") : "formula";
        Source.Builder source = Source.newBuilder("rubric", (String) example.get("expression"), "example")
                .mimeType("application/x-rubric-" + dialect)
                .option("rubric.function", "true");
        Stream.of("now", "timezone", "blanks")
                .filter(example::containsKey)
                .forEach(key -> source.option("rubric." + key, (String) example.get(key)));
        Supplier<Value> evaluation = () -> context.eval(source.buildLiteral())
                .execute(example.containsKey("data") ? example.get("data") : Map.of());
        if (!example.containsKey("error")) {
            assertThat(plain(evaluation.get())).as("%s", example).isEqualTo(example.get("expect"));
            return;
        }
        PolyglotException error = catchThrowableOfType(PolyglotException.class, evaluation::get);
        assertThat(error).as("%s", example).isNotNull();
        assertThat(error.isInternalError()).as("%s: %s", example, error).isFalse();
        assertThat(error.getSourceLocation()).as("%s", example).isNotNull();
        assertThat(error.getGuestObject().getMember("kind").asString())
                .as("%s: %s", example, error)
                .isEqualTo(example.get("error"));
    }

    private static Object plain(Value value) {
        if (value.hasArrayElements()) {
            return IntStream.range(0, (int) value.getArraySize())
                    .mapToObj(index -> plain(value.getArrayElement(index)))
                    .toList();
        }
        return value.isNull() || value.isNumber() || value.isBoolean() ? value.as(Object.class) : value.toString();
    }
}
