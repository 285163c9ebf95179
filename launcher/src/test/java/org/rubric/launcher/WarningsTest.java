package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rubric.syntax.WarningCodes;

/** Warnings as {@code check} gives them for each kind of file, and the ways to silence them. */
class WarningsTest {
    private static final String STUDY = """
            study: TRIAL
            schedule: {Start: {events: {Visit: {forms: [VS]}}}}
            forms: {VS: {groups: {VS: {items: {PULSE: {type: number}}}}}}
            rules:
              first:
                form: VS
                when: '@Item > 100 && @Item < 50'
                query: {target: '@Form.VS.PULSE', message: Check.}
              second:
                form: VS
                when: '@Item > 90 && @Item < 60'
                query: {target: '@Form.VS.PULSE', message: Check.}
            """;

    @TempDir
    Path folder;

    private Path write(String name, String text) {
        return new Folder(folder).write(name, text);
    }

    /** Each problem as its code and its rule. */
    private static String problems(Object... arguments) {
        Execution check = Execution.of(Stream.concat(Stream.of("check", "--format", "jsonl"), Stream.of(arguments))
                .toArray());
        assertThat(check.err()).isEmpty();
        return check.records().stream()
                .map(problem -> problem.get("code") + (problem.get("rule") == null ? "" : " " + problem.get("rule")))
                .collect(Collectors.joining(", "));
    }

    @Test
    void theManualPrintsWhatItShows() throws IOException {
        assertThat(new Manual(folder).follow("warnings.md")).isPositive();
    }

    @Test
    void theManualListsEveryCode() throws IOException {
        String page = Files.readString(Folder.CHECKOUT.resolve("docs/warnings.md"));
        assertThat(Pattern.compile("(?m)^\\| `([a-z0-9-]+)` \\|")
                        .matcher(page)
                        .results()
                        .map(row -> row.group(1)))
                .containsExactlyInAnyOrderElementsOf(WarningCodes.ALL);
    }

    @Test
    void theCodesAreThoseThatTheSourceGives() throws IOException {
        StringBuilder source = new StringBuilder();
        for (String module : List.of("language", "toolkit", "launcher")) {
            try (Stream<Path> files = Files.walk(Folder.CHECKOUT.resolve(module + "/src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    source.append(Files.readString(file));
                }
            }
        }
        assertThat(Pattern.compile("(?:\\b(?:warn|warning|warnOfUnknown)\\(\\s*|NOT_RUN = )\"([a-z0-9-]+)\"")
                        .matcher(source)
                        .results()
                        .map(call -> call.group(1))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(WarningCodes.ALL.stream()
                        .filter(code -> !WarningCodes.RETIRED.contains(code))
                        .toList());
    }

    @Test
    void theExamplesHaveNothingWrong() throws IOException {
        try (Stream<Path> files = Files.walk(Folder.CHECKOUT.resolve("examples"), 2)) {
            Object[] rules = files.filter(file ->
                            file.toString().matches(".*(\\.yaml|\\.survey\\.json|\\.formula|\\.xlsx|study\\.xml)"))
                    .toArray();
            assertThat(rules).hasSizeGreaterThan(10);
            assertThat(problems(rules)).isEqualTo("not-run condition_NOT_FEVERISH");
        }
    }

    @Test
    void strictFailsOnTheWarningsThatAreNotSilenced() {
        Path study = write("study.yaml", STUDY);
        assertThat(Execution.of("check", study).status()).isZero();
        assertThat(Execution.of("check", "--strict", study).status()).isOne();
        assertThat(Execution.of("check", "--strict", "--ignore", "always-true", study)
                        .status())
                .isOne();
        assertThat(Execution.of("check", "--strict", "--ignore", "always-true,never-true", study)
                        .status())
                .isZero();
    }

    @Test
    void aRetiredCodeMayStillBeNamed() {
        assertThat(problems(
                        "--ignore",
                        "needless-option,never-true",
                        write("a.yaml", STUDY + "ignore_warnings: [date-value]\n")))
                .isEmpty();
    }

    private Path studyWith(int count, String condition, String firstRules) {
        String rules = IntStream.range(0, count)
                .mapToObj(n -> "  r%d: {form: VS, when: '%s', query: {target: '@Form.VS.PULSE', message: m}}\n"
                        .formatted(n, condition.formatted(n)))
                .collect(Collectors.joining());
        return write("study.yaml", STUDY.substring(0, STUDY.indexOf("  first:")) + firstRules + rules);
    }

    @Test
    void errorsComeFirstAndTidyingLastAndRepeatsAreGrouped() {
        Path study = studyWith(30, "@Item > 100 && @Item < %d", """
                  untidy: {form: VS, when: "#define x @Item\\n@Item > 1", query: {target: '@Form.VS.PULSE', message: m}}
                  broken: {form: VS, when: '@Form.VS.GONE > 1', query: {target: '@Form.VS.PULSE', message: m}}
                """);

        assertThat(Execution.of("check", study).out())
                .containsSubsequence(
                        "error[unknown-item]",
                        "warning[never-true]",
                        "29 more never-true warnings",
                        "line 8, rule r1: ",
                        "and 19 more; rubric check --all",
                        "warning[unused-define]",
                        "1 error, 31 warnings")
                .containsOnlyOnce("warning[never-true]");
        assertThat(Execution.of("check", "--all", study)
                        .out()
                        .lines()
                        .filter(line -> line.startsWith("warning[never-true]")))
                .hasSize(30);
        assertThat(problems(study).split(", "))
                .hasSize(32)
                .startsWith("unknown-item broken")
                .endsWith("unused-define untidy");
    }

    @Test
    void aFloodOfErrorsIsCutOff() {
        Execution check = Execution.of("check", studyWith(300, "@Form.VS.GONE%d > 1", ""));

        assertThat(check.out().lines()).hasSizeLessThan(110);
        assertThat(check.out()).contains("290 more errors", "300 errors, 0 warnings");
    }

    @Test
    void aStudySilencesACodeForARuleOrForAll() {
        assertThat(problems(write("a.yaml", STUDY))).isEqualTo("never-true first, never-true second");
        assertThat(problems(write("b.yaml", STUDY + "    ignore_warnings: [never-true]\n")))
                .isEqualTo("never-true first");
        assertThat(problems(
                        write("c.yaml", STUDY.replace("'@Item > 90", "'/* ignore_warnings: never-true */ @Item > 90"))))
                .isEqualTo("never-true first");
        assertThat(problems(write("d.yaml", STUDY + "ignore_warnings: [never-true]\n")))
                .isEmpty();
    }

    @Test
    void whatOneFileSilencesTheNextStillGets() {
        assertThat(problems(
                        write("a.yaml", STUDY + "ignore_warnings: [never-true]\n"),
                        write("b.formula", "x > 2 && x < 1")))
                .isEqualTo("never-true");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a.formula   ; x > 2 && x < 1                                    ; /* ignore_warnings: %s */
            a.condition ; scores > 2 && scores < 1                          ; // ignore_warnings: %s
            a.signal    ; code == "ACTIVITY_REPORTED" && scores > 2 && scores < 1 ; // ignore_warnings: %s
            """)
    void aScriptSilencesByAComment(String name, String script, String comment) {
        assertThat(problems(write(name, script))).isEqualTo("never-true");
        assertThat(problems(write(name, comment.formatted("never-true") + "\n" + script)))
                .isEmpty();
        assertThat(problems(write(name, comment.formatted("nevertrue") + "\n" + script)))
                .isEqualTo("unknown-warning");
    }

    @Test
    void aSurveySilencesByACommentForTheBracesThatItIsIn() throws IOException {
        String survey = Files.readString(Folder.CHECKOUT.resolve("examples/headache/headache.survey.json"))
                .replace("<= 10", "<= 3");
        String comment = "/* ignore_warnings: unreachable-result */ ";
        assertThat(problems(write("a.json", survey))).isEqualTo("unreachable-result burden");
        assertThat(problems(write("b.json", comment + survey))).isEmpty();
        assertThat(problems(write("c.json", survey.replace("\"name\": \"burden\"", comment + "\"name\": \"burden\""))))
                .isEmpty();
        assertThat(problems(
                        write("d.json", survey.replace("\"name\": \"percent\"", comment + "\"name\": \"percent\""))))
                .isEqualTo("unreachable-result burden");
    }

    @Test
    void aMisspeltCodeIsAnError() {
        Execution inFile = Execution.of("check", write("a.yaml", STUDY + "ignore_warnings: [never-ture]\n"));
        assertThat(inFile.status()).isOne();
        assertThat(inFile.out()).contains("error[unknown-warning]", "did you mean never-true?");
        Execution inOption = Execution.of("check", "--ignore", "never-ture", write("b.yaml", STUDY));
        assertThat(inOption.status()).isEqualTo(2);
        assertThat(inOption.err()).contains("did you mean never-true?");
    }

    @Test
    void aWorkbookIsWarnedOfAndSilencedInItsCells() throws IOException {
        Path design = new EditedDesign()
                .rule("LABEL", "Query", "DM", "@Form.DM.SEX = \"Female\"", "{SEX}")
                .rule("MEANT", "Query", "DM", "/* ignore_warnings: codelist-label */ @Form.DM.SEX = \"Male\"", "{SEX}")
                .rule("ELSEWHERE", "Query", "VS", "$SCR.SCR.DM.DM.SEX = \"F\"", "{VS/WEIGHT}")
                .rule("COPIED", "Query", "VS", "@Form.BP.SYSBP > 300", "{BP/DIABP}")
                .write(folder);

        assertThat(Execution.of("check", "--format", "jsonl", design).records())
                .extracting(Execution.fields("code", "rule"))
                .containsExactly(tuple("codelist-label", "LABEL"), tuple("unread-target", "COPIED"));
        assertThat(problems("--ignore", "codelist-label,unread-target", design)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', emptyValue = "", quoteCharacter = '`', textBlock = """
            Yes ; Y ; codelist-label range_CHILLS
            X   ; Y ; codelist-code range_CHILLS
            N   ; Y ; ``
            """)
    void theRangeChecksOfOdm(String one, String other, String problems) throws IOException {
        String list = "<CodeListRef CodeListOID=\"NY\"/>";
        String check =
                "<RangeCheck Comparator=\"IN\" SoftHard=\"Soft\"><CheckValue>%s</CheckValue><CheckValue>%s</CheckValue></RangeCheck>";
        String odm = Files.readString(Folder.CHECKOUT.resolve("examples/odm/study.xml"))
                .replace(list, check.formatted(one, other) + list);
        assertThat(problems("--ignore", "not-run", write("study.xml", odm))).isEqualTo(problems);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', emptyValue = "", quoteCharacter = '`', textBlock = """
            when: 'PAIN > 10'                                         ; never-true b
            when: 'PAIN > 10', ignore_warnings: [never-true]          ; ``
            when: 'PAIN >= 10'                                        ; ``
            when: 'PAIN >= 0'                                         ; ``
            when: 'PAIN > 8'                                          ; duplicate-rule b
            when: 'PAIN > 8', precondition: 'PAIN < 3'                ; never-true b
            when: 'PAIN < 3', blanks: as_zero                         ; blank-as-zero b
            when: 'Not(IsBlank(PAIN)) && PAIN < 3', blanks: as_zero   ; ``
            when: 'PAIN > 7 || IsBlank(PAIN)'                         ; late-blank-test b
            when: 'ACTIVITY = "In part"'                              ; codelist-label b
            when: 'ACTIVITY = "never"'                                ; unknown-answer b
            when: 'ACTIVITY = "partly" || ACTIVITY = ""'              ; ``
            when: 'ACTIVITY != "yes" || ACTIVITY != "no"'             ; always-true b
            """)
    void aCollection(String rule, String problems) throws IOException {
        Files.copy(Folder.CHECKOUT.resolve("examples/headache/headache.survey.json"), folder.resolve("diary.json"));
        assertThat(problems(write("collection.yaml", """
                collection: c
                surveys: {Diary: {file: diary.json, schedules: {daily: [start]}}}
                variables:
                  PAIN: "@survey.Diary.[*].[*].[-1].block.pain.answer"
                  ACTIVITY: "@survey.Diary.[*].[*].[-1].block.activity.answer"
                rules:
                  a: {trigger: '$survey.Diary.[*].[*].[*]', notify: {to: [site], message: Look.}, when: PAIN > 8}
                  b: {trigger: '$survey.Diary.[*].[*].[*]', notify: {to: [site], message: Look.}, %s}
                """.formatted(rule)))).isEqualTo(problems);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', emptyValue = "", quoteCharacter = '`', textBlock = """
            signal: 'CODE && scores > 5' ; signal: 'CODE && scores > 9'                          ; unreachable-transition b
            signal: 'CODE && scores > 9' ; signal: 'CODE && scores > 5'                          ; ``
            signal: 'CODE'               ; signal: 'CODE'                                        ; duplicate-rule b
            signal: 'CODE'               ; signal: 'CODE', ignore_warnings: [duplicate-rule]     ; ``
            signal: 'CODE', condition: 'scores > 5' ; signal: 'CODE'                             ; ``
            after: 1 day                 ; signal: 'CODE && scores > 5', condition: 'scores < 3' ; never-true b
            after: 1 day                 ; after: 24 hours, do: [add_tag: LATE]                  ; unreachable-transition b
            after: 3 days                ; after: 7 days                                         ; unreachable-transition b
            after: 7 days                ; after: 3 days                                         ; unreachable-transition a
            after: 3 days, condition: 'tags.A == "true"' ; after: 7 days                         ; ``
            after: 3 days                ; after_start: 7 days                                   ; ``
            after_start: 1 day           ; after_start: 1 day, do: [add_tag: LATE]               ; ``
            """)
    void aJourney(String first, String second, String problems) {
        String journey = "journey: j\nstart: s\nstates:\n  s:\n    a: {to: s, %s}\n    b: {to: s, %s}\n"
                .formatted(first, second);
        assertThat(problems(write("journey.yaml", journey.replace("CODE", "code == \"ACTIVITY_REPORTED\""))))
                .isEqualTo(problems);
    }
}
