package org.rubric.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rubric.launcher.console.Console;
import org.rubric.launcher.repl.HistoryFile;
import org.rubric.launcher.repl.Keyboard;
import org.rubric.launcher.repl.Session;
import org.rubric.model.study.Notation;
import org.rubric.toolkit.eval.ExpressionDialect;
import org.rubric.toolkit.eval.Settings;

@Timeout(120)
class ReplTest {
    private static final String STUDY = "../examples/hypertension/study.yaml";
    private static final String DATA = "../examples/hypertension/data";
    private static final String LOAD = ":load " + STUDY + " " + DATA + "\r";
    private static final String PREVIOUS = "\u0010";

    @TempDir
    Path folder;

    private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
    private final ByteArrayOutputStream answers = new ByteArrayOutputStream();
    private final Console console =
            new Console(InputStream.nullInputStream(), answers, answers, new Console.Terminals(false, false));

    private static Execution pipe(String entries, Object... arguments) {
        return Execution.withInput(
                entries.getBytes(UTF_8),
                Stream.concat(Stream.of("repl"), Stream.of(arguments)).toArray());
    }

    /** What is answered to these keys. The prompts and the editing go to the screen. */
    private List<String> press(String keys) throws IOException {
        answers.reset();
        Terminal terminal =
                new DumbTerminal("test", "ansi", new ByteArrayInputStream(keys.getBytes(UTF_8)), screen, UTF_8);
        terminal.setSize(Size.of(200, 50));
        try (Keyboard keyboard = new Keyboard(terminal);
                Session session = new Session(
                        console, ExpressionDialect.FORMULA, new Settings(null, null, null), Notation.UNSTATED)) {
            keyboard.read(session, folder.resolve("history"));
        }
        return answers.toString(UTF_8).lines().toList();
    }

    @Test
    void theManualsSessionsGoAsShown() throws IOException {
        String page = Files.readString(Folder.CHECKOUT.resolve("docs/repl.md"));
        List<MatchResult> sessions = Pattern.compile("(?ms)^```text\n(.*?)^```$")
                .matcher(page)
                .results()
                .toList();
        assertThat(sessions).isNotEmpty();
        for (MatchResult session : sessions) {
            StringBuilder keys = new StringBuilder();
            List<String> prompts = new ArrayList<>();
            List<String> shown = new ArrayList<>();
            for (String line : session.group(1).lines().toList()) {
                Matcher entry = Pattern.compile("(.*?>| +\\.\\.\\.) (.*)").matcher(line);
                if (entry.matches()) {
                    prompts.add(entry.group(1).strip());
                    keys.append(entry.group(2).replace(" examples/", " ../examples/"))
                            .append('\r');
                } else {
                    shown.add(line);
                }
            }
            screen.reset();
            assertThat(press(keys.toString())).isEqualTo(shown);
            assertThat(screen.toString(UTF_8)).containsSubsequence(prompts);
        }
    }

    @Test
    void tabCompletesFunctionsNamesAndCommands() throws IOException {
        assertThat(
                        press(
                                ":set weight=2\rpowe\t(wei\t, 3)\r:dia\tsig\t\r:set code=PARTICIPANT_SIGNED_UP\rcode == \"PARTICIPANT_SIGNED_U\t\r"))
                .containsExactly("8", "true");
    }

    @Test
    void tabCompletesFilesPathsCodesAndSubjects() throws IOException {
        assertThat(press(":load ../exam\thyp\tstudy.y\t " + DATA
                        + "\r$Scr\t.Scr\t.D\t.D\t.SE\t = \tF\t\r:subject 02\t\r$DM.DM.AG\t\r"))
                .containsExactly("HTN-01: 3 subjects", "true", "46");
    }

    @Test
    void historyKeepsWholeEntriesFromOneSessionToTheNext() throws IOException {
        assertThat(press("1 +\r2\r" + PREVIOUS + "\r")).containsExactly("3", "3");
        assertThat(press(PREVIOUS + "\r")).containsExactly("3");
    }

    @Test
    void altEnterAddsALineAndSignsAreNotAShells() throws IOException {
        assertThat(press("1 != 2\u001b\r&& Length(\"é😀\\!!\") = 5\r")).containsExactly("true");
    }

    @Test
    void theHistoryIsPrivateAndCanBeDoneWithout() throws IOException {
        assertThat(HistoryFile.open(Map.of("RUBRIC_HISTORY", ""), console)).isNull();
        assertThat(answers.size()).isZero();
        assertThat(HistoryFile.open(
                        Map.of("RUBRIC_HISTORY", folder.resolve("no/such").toString()), console))
                .isNull();
        assertThat(answers.toString(UTF_8)).contains("cannot be written");
        Path file = HistoryFile.open(Map.of("HOME", folder.toString()), console);
        assertThat(file).isEqualTo(folder.resolve(".rubric_history"));
        assumeTrue(file.getFileSystem().supportedFileAttributeViews().contains("posix"));
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }

    @Test
    void aPipeGetsOnlyTheValues() {
        assertThat(pipe(
                        "\uFEFF1 +\r\n2\r\n\r\nToday()\n:set a.b=4\na.b * 2\n:quit\n5",
                        "--now",
                        "2024-06-01T00:00:00Z"))
                .isEqualTo(new Execution(0, "3\n2024-06-01\n8\n", ""));
        assertThat(pipe(":set tags.A=true\ntags.A == \"true\"", "--dialect", "condition")
                        .out())
                .isEqualTo("true\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 +                       | the expression ends where a value should be
            1 / 0                     | cannot divide by zero
            :lod                      | did you mean :load?
            :load                     | write :load STUDY [DATA...]
            :load none.yaml           | there is no file none.yaml
            :load ../examples/coaching/journey.yaml | is not a study
            :dialect sql              | is not a dialect
            :set x                    | write a name, = and a value
            :unset x                  | x is not set
            :subject 1                | no study is loaded
            :help Rund                | did you mean Round?
            """)
    void aBadEntryIsToldOfAndTheRestGoesOn(String entry, String message) {
        Execution run = pipe(entry + "\n\n7\n");
        assertThat(run.err()).contains(message);
        assertThat(run.out()).isEqualTo("7\n");
        assertThat(run.status()).isOne();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @Form.DM.AGE              | choose one with :at
            $DM.DM.AEG                | did you mean AGE?
            :subject 9                | it has 01-001, 01-002, 02-001
            :at AE                    | has that form 2 times
            :at $Logs.Logs.AE[9]      | has no form
            :set AGE=1                | takes a full path
            :set $Screening.Screening.DM.DM.AGE=old | is not a number
            """)
    void aBadEntryOnAStudyChangesNothing(String entry, String message) {
        Execution run = pipe(entry + "\n$DM.DM.AGE\n", STUDY, DATA);
        assertThat(run.err()).contains(message);
        assertThat(run.out()).isEqualTo("58\n");
        assertThat(run.status()).isOne();
    }

    @Test
    void aDerivedValueGoesWhenItsInputIsMadeBlank() {
        assertThat(pipe(":at DM\n@Form.DM.BMI\n:set @Form.DM.HEIGHT=\n@Form.DM.BMI", STUDY, DATA)
                        .out())
                .isEqualTo("26.6\nblank\n");
    }

    @Test
    void theFormIsOneInstanceOfThoseThatRepeat() {
        assertThat(pipe(":at $Logs.Logs.AE[2]\n#define term @Form.AE.TERM\nUpper(term)", STUDY, DATA)
                        .out())
                .isEqualTo("BACK PAIN\n");
    }

    @Test
    void aStudyWithNoDataHasAnEmptyCasebookToFill() {
        String entries =
                ":set $Screening.Screening.DM.DM.HEIGHT=200\n:at DM\n:set @Form.DM.WEIGHT=100\n@Form.DM.BMI\n:forms";
        assertThat(pipe(entries, STUDY).out()).isEqualTo("25\n$Screening.Screening.DM\n");
    }

    @Test
    void valuesAndTheStudyOutlastASwitchOfDialect() throws IOException {
        assertThat(press(":set x=2\r" + LOAD
                        + ":dialect condition\rtags.A == \"true\"\r:dialect formula\r$DM.DM.AGE\r:unload\rx\r"))
                .containsExactly("HTN-01: 3 subjects", "false", "58", "2");
    }

    @Test
    void anEntrySeesWhatAQueryWouldAfterEachChange() {
        Path study = new Folder(folder).write("s.yaml", """
                study: S
                schedule: {G: {events: {E: {forms: [F]}}}}
                forms: {F: {groups: {I: {items: {A: {type: number}, N: {type: number, derived: true}}}}}}
                rules:
                  sum: {form: F, derive: "@Form.I.N", blanks: as_zero, value: "@Form.I.N + @Form.I.A"}
                  enrol: {form: F, when: "@Form.I.A > 10", set_status: {status: Enrolled}}
                """);
        String look = "\n$G.E.F.I.N\n@Casebook.subject_status__v\n";
        assertThat(pipe(":set $G.E.F.I.A=20" + look + ":set $G.E.F.I.A=5" + look, study)
                        .out())
                .isEqualTo("20\nEnrolled\n5\nPre Screen\n");
    }

    @Test
    void aValueKeepsItsSpacesAndACommandEndsAnUnfinishedEntry() {
        assertThat(pipe("1 +\n:set q= a= b\nq").out()).isEqualTo("a= b\n");
    }

    @Test
    void saysWhatDoesNotApplyToAStudy() {
        assertThat(pipe(":unset x\n:set $Logs.Logs.AE[1].AE.TERM=\"x", STUDY, "--timezone", "Asia/Tokyo")
                        .err())
                .contains("--timezone does not apply", "a study has paths, not names", "must end with one");
    }

    @Test
    void loadsOtherSystemsDesigns() {
        assertThat(pipe(":subject", "src/test/resources/veeva/design.xlsx", "src/test/resources/veeva/exports")
                        .out()
                        .lines())
                .hasSizeGreaterThan(1);
        assertThat(pipe(":subject", "../examples/odm/study.xml", "../examples/odm/study.xml")
                        .out()
                        .lines())
                .hasSizeGreaterThan(1);
    }

    @Test
    void inputThatCannotBeUsedEndsIt() {
        assertThat(pipe("1", "none.yaml").status()).isEqualTo(2);
        assertThat(pipe("1", "--dialect", "signal", STUDY).status()).isEqualTo(2);
        assertThat(Execution.withInput(new byte[] {'1', (byte) 0xE9, '\n'}, "repl"))
                .isEqualTo(new Execution(2, "", "error: standard input is not in UTF-8\n"));
    }
}
