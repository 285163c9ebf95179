package org.rubric.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rubric.launcher.command.RubricCommand;
import org.rubric.launcher.console.Console;

class CommandLineTest {
    @TempDir
    Path temp;

    @ParameterizedTest
    @CsvSource({"--help, check", "run --help, --format", "check -h, FILE", "eval --help, --jsonl", "--version, rubric"})
    void helpGoesToStandardOutput(String line, String expected) {
        Execution help = Execution.of((Object[]) line.split(" ", -1));
        assertThat(help.status()).isZero();
        assertThat(help.out()).contains(expected);
        assertThat(help.err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            chekc x.yaml                     | did you mean check?
            run                              | RULES
            run x.yaml --format xml          | "xml" is not one of text, jsonl, csv
            run x.yaml --jit=maybe           | "maybe" is not one of auto, on, off
            run x.yaml --now yesterday       | "yesterday" is not a datetime
            run x.yaml                       | there is no file x.yaml
            run pom.xml                      | pom.xml is not a file of rules
            run x.yaml nowhere               | there is no file or folder nowhere
            eval                             | give one expression
            eval 1 + 2                       | give one expression
            eval 1 --jsnol                   | --jsnol
            eval 1 --jsonl                   | reads its expressions from standard input
            eval 1 --timezone Mars           | "Mars" is not a time zone
            eval 1 --blanks zero             | write as_null or as_zero
            eval 1 --dialect sql             | "sql" is not a dialect
            eval 1 --set weight              | write a name, = and a value
            eval 1 --data pom.xml            | pom.xml: this is not JSON
            eval 1 --jit=on                  | --jit=on needs
            """)
    void badUsageNamesItsCause(String line, String expected) {
        Execution refused = Execution.of((Object[]) line.split(" ", -1));
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.out()).isEmpty();
        assertThat(refused.err()).startsWith("error: ").contains(expected).doesNotContain("Exception");
    }

    @Test
    void noCommandShowsTheUsageAndFails() {
        Execution bare = Execution.of();
        assertThat(bare.status()).isEqualTo(2);
        assertThat(bare.err()).startsWith("Usage: rubric");
    }

    @Test
    void checkGivesARecordForEachProblem() {
        Path study = misspeltStudy();
        Execution check = Execution.of("check", study, "--format", "jsonl");
        assertThat(check.status()).isEqualTo(1);
        assertThat(check.records()).singleElement().satisfies(problem -> {
            assertThat(problem)
                    .containsKey("code")
                    .containsAllEntriesOf(Map.of(
                            "severity", "error", "rule", "old", "file", study.toString(), "line", 8L, "column", 16L));
            assertThat(problem.get("message").toString()).contains("did you mean AGE?");
        });
    }

    @Test
    void checkGoesOnPastAFileThatCannotBeRead() {
        Path script = new Folder(temp).write("fine.formula", "1 + x");
        Execution check = Execution.of("check", "gone.yaml", script);
        assertThat(check)
                .isEqualTo(new Execution(2, script + ": no problems\n", "error: there is no file gone.yaml\n"));
    }

    @Test
    void aWarningDoesNotFailACheck() {
        Execution check = Execution.of("check", new Folder(temp).write("curly.formula", "\u201Ca\u201D"));
        assertThat(check.status()).isZero();
        assertThat(check.out()).startsWith("warning[").endsWith("0 errors, 1 warning\n");
    }

    @Test
    void aStudyWithACheckErrorDoesNotRun() {
        Execution run = Execution.of("run", misspeltStudy(), temp, "--format", "csv");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("study.yaml:8:16, rule old", "^^^ did you mean AGE?", "nothing was run");
    }

    @Test
    void aFullDiskIsReported() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(InputStream.nullInputStream(), full, err, new Console.Terminals(false, false));
        assertThat(RubricCommand.execute(console, Map.of(), "eval", "1")).isEqualTo(2);
        assertThat(err.toString(UTF_8)).isEqualTo("error: the output cannot be written: No space left on device\n");
    }

    private Path misspeltStudy() {
        return new Folder(temp).write("study.yaml", """
                study: S
                schedule: {G: {events: {V: {forms: [DM]}}}}
                forms: {DM: {groups: {DM: {items: {AGE: {type: number}}}}}}
                rules:
                  old:
                    form: DM
                    when: |
                      @Form.DM.AEG > 90
                    query: {target: "@Form.DM.AGE", message: Old.}
                """);
    }
}
