package org.rubric.toolkit.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.value.Blank;
import org.rubric.read.Json;
import org.rubric.toolkit.run.OutcomeListener;
import org.rubric.toolkit.text.Output;

class LineReportsTest {
    private static final List<Outcome> OUTCOMES = List.of(
            new Outcome("a", "derive", "1", "$G.E.F[1].N", Map.of("value", 0.1 + 0.2)),
            new Outcome("a", "derive", "2", "$G.E.F[1].N", Map.of("value", 7L)),
            new Outcome("a", "error", "2", null, Map.of("message", "a \"b\"")),
            new Outcome("b\\c", "error", "2", null, Map.of("value", Blank.BLANK)),
            new Outcome("b\\c", "error", null, "\u65E5\uD83D\uDE00", Map.of("date", LocalDate.of(2024, 2, 29))),
            new Outcome("d", "value", null, null, Map.of("line\nbreak", List.of(true, Map.of("k", "=1")))),
            new Outcome("d", "value", null, null, Map.of()));

    @Test
    void aJsonLineIsTheJsonOfTheOutcomesFields() {
        List<Outcome> everyCharacter = IntStream.range(0, 0x300)
                .mapToObj(c -> new Outcome("r", "query", "s" + (char) c, null, Map.of("message", "" + (char) c)))
                .toList();
        for (List<Outcome> outcomes : List.of(OUTCOMES, everyCharacter)) {
            assertThat(written(Format.JSONL, report -> report.prepare(outcomes).run()))
                    .isEqualTo(outcomes.stream()
                            .map(outcome -> Json.write(outcome.fields()) + "\n")
                            .collect(Collectors.joining()));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"JSONL", "CSV"})
    void outcomesThatWerePreparedAreWrittenAsOthersAreAndInTheirTurn(Format format) {
        String mixed = written(format, report -> {
            Runnable later = report.prepare(OUTCOMES.subList(3, 6));
            report.prepare(List.of()).run();
            report.prepare(OUTCOMES.subList(0, 2)).run();
            report.add(OUTCOMES.get(2));
            later.run();
            report.add(OUTCOMES.get(6));
        });
        assertThat(mixed).contains("2024-02-29").isEqualTo(written(format, report -> OUTCOMES.forEach(report::add)));
    }

    private static String written(Format format, Consumer<OutcomeListener> work) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Output text = new Output(out);
        work.accept(
                format == Format.CSV
                        ? new CsvReport(text, List.of("rule", "subject", "value"))
                        : new JsonLinesReport(text));
        text.flush();
        return out.toString(UTF_8);
    }
}
