package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The mistakes of a newcomer on the way from an export to a report. Each message must say what to do. */
class FirstMistakesTest {
    @TempDir
    Path folder;

    private Path export;

    @BeforeEach
    void writeExport() {
        export = new Folder(folder)
                .write(
                        "my export/vs.csv",
                        "Subject,Day,BP\n1,2024-01-03,120\n2,2024-01-04,not done\n3,2024-01-05,190\n");
    }

    /** In the lines, a semicolon stands for a line break. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            `  when: |;    @Form.VS.BP > 180`                # needs the type number
            `  when: |;    @Form.VS.BP = 180`                # put the number in quotes
            `  when: |;    @Form.VS.Day < 01/01/2024`        # write a date as Date(2024, 1, 31)
            `  when: |;  @Form.VS.BP = "1"`                  # add two spaces before it
            `  when: "@Form.VS.BP" = "1"`                    # put the whole value on its own line after |
            `  when: true;  description: Check: it is high`  # cannot have a colon and a space in it
            `   when: true`                                  # give keys of one level the same number of spaces
            ` when: true`                                    # give keys of one level the same number of spaces
            """)
    void aMistakeInARule(String lines, String advice) {
        String rule = "first:\n  add_assessment: Review\n  form: VS\n" + lines.replace(';', '\n');
        Path study = new Folder(folder)
                .write("study.yaml", Execution.of("import", export).out() + "rules:\n" + rule.indent(2));

        Execution check = Execution.of("check", study);

        assertThat(check.out() + check.err()).contains(advice);
    }

    @Test
    void aWordAmongNumbersPointsToTheOptionThatSettlesIt() {
        Execution first = Execution.of("import", export);
        Path study = new Folder(folder).write("study.yaml", first.out().replace("{type: text}", "{type: number}"));

        assertThat(first.err()).contains("import with --missing \"not done\"");
        assertThat(Execution.of("run", study, export).out()).contains("add --missing \"not done\"");
        assertThat(Execution.of("run", study, export, "--missing", "not done").status())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Start_date           | 1 passed
            @Form.AE.Start_date  | 1 passed
            $AE[2].AE.Start_date | 1 passed
            Start date           | did you mean Start_date?
            @Form.VS.Start_date  | write Start_date alone
            """)
    void aHeadingInATestOfARepeatingForm(String heading, String result) {
        Folder files = new Folder(folder);
        Path table = files.write("ae.csv", "Subject,Start date\n1,2024-01-03\n1,2024-01-04\n");
        files.write("study.yaml", Execution.of("import", table).out() + """
                rules:
                  begun: {form: AE, when: Not(IsBlank(@Form.AE.Start_date)), add_assessment: Review}
                """);
        Path test = files.write("study.test.yaml", """
                test: study.yaml
                cases:
                  one:
                    table: |
                      %s | expect begun
                      2024-01-03 | yes
                """.formatted(heading));

        assertThat(Execution.of("test", test).out()).contains(result);
    }

    @Test
    void aSuggestedCommandQuotesANameWithASpace() {
        assertThat(Execution.of("run", export).err()).contains("rubric import \"" + export + "\" -o study.yaml");
    }

    @Test
    void reportIsNoCommand() {
        assertThat(Execution.of("report", "study.yaml", export).err()).contains("--report findings.html");
    }
}
