package org.rubric.check.lint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SurveyWarningsTest {
    /** {@code a} and {@code b} are scales from 0 to 3, and {@code c} scores 0 or 10. Each result's value is its place. */
    static String survey(String function, List<String> results, String conditions) {
        return """
                {"name": "S", "sections": [{"name": "s", "blocks": [
                  {"type": "numberScale", "name": "a", "blockSettings": {"minNumber": 0, "maxNumber": 3}},
                  {"type": "numberScale", "name": "b", "blockSettings": {"minNumber": 0, "maxNumber": 3}},
                  {"type": "singleChoice", "name": "c", "answers": [
                    {"answer": "No", "name": "no", "score": 0}, {"answer": "Yes", "name": "yes", "score": 10}]}]}],
                 "conditions": [%s],
                 "scores": [{"name": "total", "label": "Total", "display": true, "function": "%s", "result": [%s]}]}
                """.formatted(
                conditions,
                function,
                IntStream.range(0, results.size())
                        .mapToObj(i -> "{\"condition\": %s, \"value\": \"r%d\"}"
                                .formatted(results.get(i).equals("null") ? null : '"' + results.get(i) + '"', i))
                        .collect(Collectors.joining(", ")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', emptyValue = "", quoteCharacter = '`', textBlock = """
            score.a + score.b       ; score <= 4, score <= 2, null             ; unreachable-result
            score.a + score.b       ; score <= 6, score > 6                    ; unreachable-result
            score.a + score.b       ; null, score <= 2                         ; unreachable-result
            score.a + score.b       ; score <= 2, score <= 4, null             ; ``
            score.a + score.b       ; score >= 0 && score <= 3, score >= 3     ; ``
            score.a + score.b       ; score < 3, score > 3                     ; score-gap
            score.a + score.b       ; score <= 2, score >= 3 && score <= 5     ; score-gap
            score.a + score.b       ; score <= 2, score >= 3 && score <= 6     ; ``
            (score.a + score.b) / 2 ; score <= 1, score >= 2                   ; score-gap
            score.a + score.c       ; score <= 3, score >= 10                  ; ``
            score.a + score.a       ; score <= 2, score >= 4                   ; ``
            score.a + score.b       ; score > 4 && score < 2, null             ; never-true
            if(score.a > 3, 1, 0)   ; null                                     ; never-true
            if(score.a > 2, 1, 0)   ; null                                     ; ``
            """)
    void scores(String function, String results, String codes) {
        assertThat(Checked.survey(survey(function, List.of(results.split(", ")), ""))
                        .codes())
                .isEqualTo(codes);
    }

    @Test
    void aGapIsFoundInAWideField() {
        assertThat(Checked.survey("""
                {"sections": [{"blocks": [{"type": "numberEntry", "name": "n", "blockSettings": {"minNumber": 0, "maxNumber": 5000}}]}],
                 "scores": [{"name": "total", "label": "Total", "display": true, "function": "score.n", "result": [
                   {"condition": "score < 50", "value": "low"}, {"condition": "score > 100", "value": "high"}]}]}
                """).codes()).isEqualTo("score-gap");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', emptyValue = "", quoteCharacter = '`', textBlock = """
            >  ; 2 ; AND ; <  ; 1 ; never-true
            >  ; 3 ; OR  ; <  ; 1 ; never-true
            != ; 2 ; OR  ; != ; 1 ; always-true
            >  ; 2 ; OR  ; <  ; 1 ; ``
            >= ; 1 ; AND ; <= ; 1 ; ``
            """)
    void displayConditions(String first, int one, String joiner, String second, int other, String codes) {
        String single = """
                {"name": "%s", "type": "single", "blockName": "a", "operation": "%s", "answer": {"type": "number", "number": %d}},
                """;
        String conditions = single.formatted("p", first, one)
                + single.formatted("q", second, other)
                + "{\"name\": \"r\", \"type\": \"compound\", \"operation\": \"%s\", \"conditions\": [\"p\", \"q\"]}"
                        .formatted(joiner);
        assertThat(Checked.survey(survey("score.a", List.of(), conditions)).codes())
                .isEqualTo(codes);
    }
}
