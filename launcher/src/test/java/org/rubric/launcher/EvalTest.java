package org.rubric.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rubric.read.Json;

class EvalTest {
    @TempDir
    Path temp;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -x * 2          | x=3                 | -6
            -height         | height=1.5          | -1.5
            x & "!"         | x=007               | 007!
            x & "!"         | x="1.50"            | 1.50!
            x + 1           | x=                  | blank
            Not(x)          | x=TRUE              | false
            x + 1           | x=2024-02-28        | 2024-02-29
            x               | x=[1, null, "a"]    | [1, blank, a]
            x               | x={"a": 1}          | {"a":1}
            @User.name__v   | @User.name__v=a=b   | a=b
            """)
    void evaluatesWithANameSet(String expression, String assignment, String expected) {
        assertThat(Execution.of("eval", expression, "--set", assignment))
                .isEqualTo(new Execution(0, expected + "\n", ""));
    }

    @Test
    void setWinsOverTheDataFile() {
        Path data = new Folder(temp).write("data.json", "{\"a\": {\"b\": 1, \"c\": 2}}");
        assertThat(Execution.of("eval", "a.b + a.c", "--data", data, "--set", "a.c=10")
                        .out())
                .isEqualTo("11\n");
    }

    @Test
    void takesTheClockTheZoneAndTheHandlingOfBlanks() {
        Execution eval = Execution.of(
                "eval",
                "Today() & \" \" & (x + 1)",
                "--set",
                "x=",
                "--now",
                "2024-03-10T23:30:00Z",
                "--timezone",
                "Asia/Tokyo",
                "--blanks",
                "as_zero");
        assertThat(eval.out()).isEqualTo("2024-03-11 1\n");
    }

    @ParameterizedTest
    @CsvSource({"1 +, 2", "Rond(1), 2", "1 / 0, 1"})
    void anErrorIsDrawnUnderTheExpression(String expression, int status) {
        Execution eval = Execution.of("eval", expression);
        assertThat(eval.status()).isEqualTo(status);
        assertThat(eval.out()).isEmpty();
        assertThat(eval.err()).startsWith("error[").contains("1 | " + expression, "^");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "not json",
                "[1]",
                "{}",
                "{\"expression\": 1}",
                "{\"expression\": \"1\", \"data\": []}",
                "{\"expression\": \"1\", \"blank\": \"as_zero\"}",
                "{\"expression\": \"1\", \"now\": \"soon\"}",
                "{\"expression\": \"1\", \"dialect\": \"sql\"}",
                "{\"expression\": \"'\u00ff'\"}"
            })
    void aBadLineGetsAnErrorAndTheNextIsServed(String line) {
        Execution eval = Execution.withInput(
                (line + "\n{\"expression\": \"1 + 1\"}\n").getBytes(StandardCharsets.ISO_8859_1), "eval", "--jsonl");
        assertThat(eval.status()).isZero();
        assertThat(eval.out().lines())
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("{\"error\":").contains("bad-request"),
                        second -> assertThat(second).isEqualTo("{\"type\":\"number\",\"value\":2}"));
    }

    @Test
    void theSameExpressionFollowsEachRequestsDataAndSettings() {
        Execution eval = Execution.withInput("""
                {"expression": "x + y", "data": {"x": 1}}
                {"expression": "x + y", "data": {"x": null}}
                {"expression": "x + y", "data": {"x": null}, "blanks": "as_zero"}
                {"expression": "x + y", "data": {"x": "2024-01-01", "y": 1}}
                """.getBytes(UTF_8), "eval", "--jsonl", "--set", "y=5");
        assertThat(eval.records())
                .extracting("type", "value")
                .containsExactly(
                        tuple("number", 6L), tuple("blank", null), tuple("number", 5L), tuple("date", "2024-01-02"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2024-03-UN             | date     | 2024-03-UN
            Now()                  | datetime | 2024-06-01T00:00:00Z
            Time(13, 30, 0)        | time     | 13:30:00
            Months(2)              | interval | 2 months
            "2024-" & "01-01"      | text     | 2024-01-01
            """)
    void anAnswerNamesItsType(String expression, String type, String value) {
        Execution eval = Execution.withInput(
                Json.write(Map.of("expression", expression)).getBytes(UTF_8), "eval", "--jsonl", "--now", "2024-06-01");
        assertThat(eval.records()).containsExactly(Map.of("type", type, "value", value));
    }

    @Test
    void anErrorHasItsKindAndPlace() {
        Execution eval =
                Execution.withInput("{\"expression\": \"1 +\\n  Rond(2)\"}".getBytes(UTF_8), "eval", "--jsonl");
        assertThat(eval.records())
                .extracting("error")
                .extracting("kind", "line", "column")
                .containsExactly(tuple("check", 2L, 3L));
    }
}
