package org.rubric.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rubric.read.Json;

/** The design of {@code design.yaml}, with the rules that a test gives it. */
final class SampleStudy {
    static final Rubric RUBRIC =
            Rubric.builder().now(Instant.parse("2024-06-01T20:00:00Z")).build();

    private SampleStudy() {}

    /** Each pair of {@code changes} is a piece of the design and what takes its place. */
    static Study with(String rules, String... changes) {
        try {
            String design = Files.readString(Path.of("src/test/resources/design.yaml"));
            for (int i = 0; i < changes.length; i += 2) {
                assertThat(design).contains(changes[i]);
                design = design.replace(changes[i], changes[i + 1]);
            }
            return RUBRIC.study("study.yaml", design + "rules:\n" + rules.indent(2))
                    .orElseThrow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A casebook from lines of {@code path = JSON}. A key of the casebook itself, such as {@code site}, has no $. */
    static String casebook(String lines) {
        Map<String, Object> data = new LinkedHashMap<>();
        Map<String, Object> casebook = new LinkedHashMap<>(Map.of("subject", "S1", "data", data));
        lines.lines()
                .map(line -> line.split(" = ", 2))
                .forEach(pair -> (pair[0].startsWith("$") ? data : casebook).put(pair[0], Json.parse(pair[1])));
        return Json.write(casebook);
    }

    /** Each outcome as its rule, its target, and its value or message. */
    static List<String> brief(List<Outcome> outcomes) {
        return outcomes.stream()
                .map(outcome -> Stream.of(outcome.rule(), outcome.target(), outcome.value(), outcome.message())
                        .filter(Objects::nonNull)
                        .map(Object::toString)
                        .collect(Collectors.joining(" ")))
                .toList();
    }
}
