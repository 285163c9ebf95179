package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScriptRunTest {
    private Folder folder;
    private Path script;

    @BeforeEach
    void writeScript(@TempDir Path temp) {
        folder = new Folder(temp);
        script = folder.write("ratio.formula", "top / bottom");
    }

    @Test
    void runsOnceWithNoData() {
        Path constant = folder.write("today.formula", "Today()");
        assertThat(Execution.of("run", constant, "--now", "2024-06-01"))
                .isEqualTo(new Execution(0, "2024-06-01\n", ""));
    }

    @Test
    void runsOnEveryKindOfFileInAFolder() {
        folder.write("a.csv", "Ratios\n\n Top ;BOTTOM\n1;2\n3;\n");
        folder.write("b.json", "[{\"top\": 6, \"bottom\": 2}]");
        folder.write("c.jsonl", "\n{\"top\": 8, \"bottom\": 2}\n");
        folder.write("notes.md", "");
        Execution run = Execution.of("run", script, folder.path(), "--format", "jsonl", "--stats");
        assertThat(run.records())
                .extracting(Execution.fields("value", "row", "record", "line"))
                .containsExactly(
                        tuple(0.5, 4L, null, null),
                        tuple(null, 5L, null, null),
                        tuple(3L, null, 1L, null),
                        tuple(4L, null, null, 2L));
        assertThat(run.err()).contains("no data for a script: notes.md\n", "records: 4\n", "compiled units: 0\n");
    }

    @Test
    void theLastLineBreakOfOneColumnIsNoRecord() {
        Path twice = folder.write("twice.formula", "x * 2");
        for (String table : new String[] {"x\n1\n\n3", "x\n1\n\n3\n", "x\r\n1\r\n\r\n3\r\n", "x\r1\r\r3\r"}) {
            assertThat(Execution.of("run", twice, folder.write("a.csv", table)).out())
                    .isEqualTo("2\nblank\n6\n");
        }
    }

    @Test
    void aBadRecordKeepsItsLineAndStopsNoOther() {
        Path data = folder.write("a.csv", "top,bottom\n1,0\n1,2,3\n9,3\n");
        Execution run = Execution.of("run", script, data);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out().lines())
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("error: " + data + ", row 2: "),
                        line -> assertThat(line).startsWith("data_error: " + data + ", row 3: the row has 3 cells"),
                        line -> assertThat(line).isEqualTo("3"));
    }

    @Test
    void aValueInTheScriptDoesNotMakeItsRowTheHeader() {
        Path choice = folder.write("choice.formula", "If(a = \"M\", \"yes\", \"no\")");
        assertThat(Execution.of("run", choice, folder.write("a.csv", "a,b,c\nM,yes,no\nF,no,no\n"))
                        .out())
                .isEqualTo("yes\nno\n");
    }

    @Test
    void csvKeepsWhatLooksLikeAFormulaAsText() {
        Path echo = folder.write("echo.formula", "x");
        Path data = folder.write(
                "a.json",
                "[{\"x\": \"=1+1\"}, {\"x\": \" @SUM(A1)\"}, {\"x\": \"-2\"}, {\"x\": -2}, {\"x\": \"a=b\"}]");
        assertThat(Execution.of("run", echo, data, "--format", "csv")
                        .out()
                        .lines()
                        .map(line -> line.split(",", -1)[3]))
                .containsExactly("value", "'=1+1", "' @SUM(A1)", "'-2", "-2", "a=b");
    }
}
