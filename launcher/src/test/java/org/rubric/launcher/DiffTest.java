package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.rubric.launcher.Execution.fields;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rubric.toolkit.input.table.WorkbookFile;

class DiffTest {
    private static final Path EXAMPLES = Folder.CHECKOUT.resolve("examples");
    private static final Path STUDY = EXAMPLES.resolve("hypertension/study.yaml");
    private static final Path DATA = EXAMPLES.resolve("hypertension/data");
    private static final Path SURVEY = EXAMPLES.resolve("headache/headache.survey.json");
    private static final Path ANSWERS = EXAMPLES.resolve("headache/answers.csv");
    private static final Path COLLECTION = EXAMPLES.resolve("headache/collection.yaml");
    private static final Path SUBMISSIONS = EXAMPLES.resolve("headache/submissions.jsonl");
    private static final Path JOURNEY = EXAMPLES.resolve("coaching/journey.yaml");
    private static final Path EVENTS = EXAMPLES.resolve("coaching/events.jsonl");

    @TempDir
    Path path;

    @Test
    void layoutAndCommentsAreNoChange() throws IOException {
        Path tidied = edit(
                STUDY,
                "@Form.BP.SYSBP <= @Form.BP.DIABP",
                "#define bp @Form.BP\n      /* a note */ (bp.SYSBP<=bp.DIABP)",
                "{{@Form.BP.SYSBP}}",
                "{{ bp.SYSBP }}",
                "readings",
                "all",
                "Power(@Form.DM.HEIGHT / 100, 2)",
                "POWER((@Form.DM.HEIGHT) / 100.0, 2)",
                "= \"Y\"",
                "= 'Y'",
                "  bmi:\n",
                "  # The index\n  bmi:\n    description: Body mass index\n",
                "[DM, VS]",
                "[VS, DM]");

        Execution diff = Execution.of("diff", STUDY, tidied, DATA);

        assertThat(diff.out()).isEqualTo("HTN-01: 3 subjects\nRules: no change\nOutcomes: no change; 10 the same\n");
        assertThat(diff.status()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            formula;   a - b - c;           (a - b) - c;                false
            formula;   a - b - c;           a - (b - c);                true
            formula;   a && b && c;         a && (b && c);              false
            formula;   a && b || c;         a && (b || c);              true
            formula;   a + b * c;           (a + b) * c;                true
            formula;   a & "x y";           a & "x  y";                 true
            formula;   a & "/* x */";       a & "/* y */";              true
            formula;   a & 1;               a & "1";                    true
            formula;   Max(a, -b);          Max(a, b);                  true
            formula;   a.b;                 a.B;                        true
            signal;    code == "A";         CODE=="a" // a note;        false
            condition; tags.a in ["x"];     tags.a in ["x", "y"];       true
            condition; !(tags.a == "x");    (tags.a == "x");            true
            """)
    void tellsMeaningFromLayout(String dialect, String before, String after, boolean differs) {
        Folder folder = new Folder(path);

        Execution diff = diff(folder.write("old." + dialect, before), folder.write("new." + dialect, after));

        assertThat(diff.status()).as(diff.err()).isZero();
        assertThat(diff.records()).hasSize(differs ? 1 : 0);
    }

    @Test
    void theOrderOfTwoDerivationsOfOneItemIsPartOfTheDesign() {
        String study = """
                study: S
                schedule: {G: {events: {E: {forms: [F]}}}}
                forms: {F: {groups: {I: {items: {N: {type: number, derived: true}}}}}}
                rules:
                """;
        String first = "  a: {form: F, derive: '@Form.I.N', value: '1'}\n";
        String second = "  b: {form: F, derive: '@Form.I.N', value: '2'}\n";
        Folder folder = new Folder(path);

        Execution diff = diff(
                folder.write("old.yaml", study + first + second), folder.write("new.yaml", study + second + first));

        assertThat(diff.records()).extracting(fields("kind", "name")).containsExactly(tuple("design", "item F.I.N"));
    }

    @Test
    void findsImpliedRulesAndTheDesign() throws IOException {
        Path amended = edit(
                STUDY,
                "codelist: sex, required: true",
                "codelist: sex",
                "label: Week 4,",
                "label: Week 4, window: {from: $Treatment.Baseline, days: 28},",
                "label: Date of consent",
                "label: Date of consent, future: false",
                "SERIOUS: {type: codelist, codelist: yes_no",
                "SERIOUS: {type: codelist, codelist: yes_no, shown_when: {item: HOSPITAL, values: [Y]}",
                "0.45359237",
                "0.5",
                "  not_hypertensive:\n",
                "  not_hypertensive:\n    status: inactive\n");

        Execution diff = diff(STUDY, amended, DATA);

        assertThat(of("rule", diff))
                .extracting(fields("change", "rule", "where"))
                .containsExactlyInAnyOrder(
                        tuple("changed", "not_hypertensive", null),
                        tuple("removed", "required", "DM.DM.SEX"),
                        tuple("added", "event_window", "$Treatment.Week4"),
                        tuple("added", "future_date", "DM.DM.CONSENT"),
                        tuple("added", "progressive_display", "AE.AE.SERIOUS"));
        assertThat(of("design", diff))
                .extracting(fields("change", "name"))
                .containsExactly(tuple("changed", "unit weight"));
        assertThat(of("outcome", diff))
                .extracting(fields("rule", "subject", "old", "new"))
                .contains(tuple("bmi", "01-002", Map.of("value", 28.3), Map.of("value", 31.2)));
    }

    @Test
    void showsADefineThatChangesAMessage() throws IOException {
        String when = "@Form.BP.SYSBP <= @Form.BP.DIABP";
        Path before = edit(STUDY, when, "#define n @Form.BP.SYSBP\n      " + when, "{{@Form.BP.SYSBP}}", "{{n}}");

        assertThat(Execution.of("diff", before, edit(before, "n @Form.BP.SYSBP", "n @Form.BP.DIABP"))
                        .out())
                .contains("-   #define n @Form.BP.SYSBP", "+   #define n @Form.BP.DIABP");
    }

    @Test
    void aRuleThatIsRenamedAndEditedIsRemovedAndAdded() throws IOException {
        Path amended = edit(STUDY, "hospital_not_serious:", "stay:", "A hospital stay", "A stay");

        assertThat(diff(STUDY, amended, DATA).records())
                .extracting(fields("kind", "change", "rule"))
                .containsExactlyInAnyOrder(
                        tuple("rule", "added", "stay"),
                        tuple("rule", "removed", "hospital_not_serious"),
                        tuple("outcome", "added", "stay"),
                        tuple("outcome", "removed", "hospital_not_serious"));
    }

    @Test
    void guessesNoRenamingBetweenTwins() throws IOException {
        Path amended = edit(
                JOURNEY,
                "    any_reading:\n",
                "    first:\n      signal: code == \"HEALTH_MEASURE_REPORTED\"\n      to: measuring\n    second:\n");

        assertThat(of("rule", diff(JOURNEY, amended)))
                .extracting(fields("change", "rule"))
                .containsExactly(tuple("added", "first"), tuple("added", "second"), tuple("removed", "any_reading"));
    }

    @Test
    void comparesOneKindOfStudyWithAnother() throws IOException {
        Path yaml = Folder.RESOURCES.resolve("veeva/study.yaml");
        Path odm = EXAMPLES.resolve("odm/study.xml");
        Path imported =
                new Folder(path).write("odm.yaml", Execution.of("import", odm).out());
        Path workbook = new EditedDesign().item("DM", "NOTE", "Text").write(path);

        assertThat(Execution.of("diff", EditedDesign.EXAMPLE, yaml, EditedDesign.EXPORTS)
                        .out())
                .endsWith("Rules: no change\nOutcomes: no change; 17 the same\n");
        assertThat(diff(yaml, workbook).records())
                .extracting(fields("change", "kind"))
                .contains(tuple("added", "design"));
        Execution diff = Execution.of("diff", odm, imported, odm);
        assertThat(diff.out()).endsWith("Rules: no change\nOutcomes: no change; 3 the same\n");
        assertThat(diff.err()).containsOnlyOnce("has 2 subjects");
    }

    @Test
    void isWhatTwoRunsDifferIn() throws IOException {
        Path data = MadeUpPilot.write(new Folder(path), 60);
        Path amended =
                edit(MadeUpPilot.STUDY, "min: 55", "min: 60", ">= 190", ">= 150", "2.54", "2.5", "> 0.1", "> 0.2");
        List<Map<String, Object>> outcomes = new ArrayList<>(run(MadeUpPilot.STUDY, data));

        List<Map<String, Object>> differences = of("outcome", diff(MadeUpPilot.STUDY, amended, data));

        assertThat(differences).extracting(each -> each.get("change")).contains("added", "changed");
        for (Map<String, Object> difference : differences) {
            assertThat(difference.get("old")).isNotEqualTo(difference.get("new"));
            if (difference.containsKey("old")) {
                assertThat(outcomes.remove(side(difference, "old"))).isTrue();
            }
            if (difference.containsKey("new")) {
                outcomes.add(side(difference, "new"));
            }
        }
        assertThat(outcomes).containsExactlyInAnyOrderElementsOf(run(amended, data));
    }

    @Test
    void saysWhatOnlyOneSideReads() throws IOException {
        Path amended = edit(
                STUDY,
                "{F: Female, M: Male}",
                "{F: Female}",
                "  ae.csv: {form: AE, subject: SUBJECT, form_sequence: NUMBER}\n",
                "");

        Execution diff = diff(STUDY, amended, DATA);

        assertThat(diff.status()).isEqualTo(1);
        assertThat(diff.err()).contains("with " + amended + " only: passed over", "see data_error");
        assertThat(of("outcome", diff))
                .extracting(fields("change", "action", "subject"))
                .contains(tuple("added", "data_error", "01-002"));
        Execution refused = diff(STUDY, amended, DATA.resolve("ae.csv"));
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).startsWith("error: with " + amended + ": ");
        assertThat(refused.out()).isEmpty();
    }

    @Test
    void notesADifferentNumberOfSubjects() throws IOException {
        Path amended = edit(STUDY, "form: DM, subject: SUBJECT, site: SITE", "form: DM, subject: AGE");

        assertThat(diff(STUDY, amended, DATA).err())
                .contains(STUDY + " has 3 subjects, and " + amended + " has 6 subjects");
    }

    @Test
    void anErrorThatOnlyMovedIsTheSame() throws IOException {
        Path study = edit(STUDY, "/ 100, 2)", "* 0, 2)");
        Path survey = edit(SURVEY, "/ 18", "/ 0");

        for (Execution diff : List.of(
                diff(study, edit(study, "rules:\n", "\n\nrules:\n"), DATA),
                diff(survey, edit(survey, "\"scores\"", "\n\"scores\""), ANSWERS))) {
            assertThat(diff.out()).isEmpty();
            assertThat(diff.err()).containsPattern("both give the same [34] errors");
            assertThat(diff.status()).isEqualTo(1);
        }
    }

    @Test
    void saysWhyBothSidesCannotReadTheData() {
        Execution diff = diff(COLLECTION, COLLECTION, EVENTS);

        assertThat(diff.err()).containsPattern("both give the same .* the first error is: .*survey");
        assertThat(diff.status()).isEqualTo(1);
    }

    @Test
    void outcomesThatComeInAnotherOrderAreTheSame() throws IOException {
        Path swapped = edit(
                JOURNEY,
                "add_tag: CALLED",
                "FIRST",
                "add_task: Call about a high reading",
                "add_tag: CALLED",
                "FIRST",
                "add_task: Call about a high reading");

        assertThat(diff(JOURNEY, swapped, EVENTS).records())
                .extracting(fields("kind", "rule"))
                .containsExactly(tuple("rule", "high_reading"));
    }

    @Test
    void comparesSurveysRowByRow() throws IOException {
        Path amended =
                edit(SURVEY, "\"nausea\", \"score\": 2", "\"nausea\", \"score\": 3", "{{score}} <= 4", "score<=4");

        Execution diff = diff(SURVEY, amended, ANSWERS, "--subject", "visit");

        assertThat(diff.records())
                .extracting(fields("kind", "name", "rule", "subject", "row"))
                .containsExactly(
                        tuple("design", "block symptoms", null, null, null),
                        tuple("outcome", null, "burden", "Week 1", 3L),
                        tuple("outcome", null, "burden", "Week 1", 4L),
                        tuple("outcome", null, "percent", "Week 1", 3L),
                        tuple("outcome", null, "percent", "Week 1", 4L));
    }

    @Test
    void withholdsWhatEitherSideRestricts() throws IOException {
        Files.copy(SURVEY, path.resolve("headache.survey.json"));
        Files.copy(SURVEY.resolveSibling("mood.survey.json"), path.resolve("mood.survey.json"));
        Path open = edit(COLLECTION, "restricted: true", "restricted: false", "of 100.", "out of 100.");
        Path report = path.resolve("report.html");

        for (List<Path> sides : List.of(List.of(COLLECTION, open), List.of(open, COLLECTION))) {
            Execution diff = diff(sides.get(0), sides.get(1), SUBMISSIONS, "--report", report);
            assertThat(List.of(diff.out(), Files.readString(report)))
                    .allSatisfy(text -> assertThat(text)
                            .contains("Mood is [restricted] out of")
                            .doesNotContain("Mood is 17"));
            assertThat(diff.err()).contains("--show-restricted");
        }
        Execution shown = diff(COLLECTION, open, SUBMISSIONS, "--show-restricted");
        assertThat(shown.out()).contains("Mood is 17 out of");
        assertThat(shown.err()).isEmpty();
    }

    @Test
    void comparesJourneysMomentByMoment() throws IOException {
        Path amended = edit(JOURNEY, "7 days", "1 week", "Call about", "Ring about", "2 weeks", "15 days");

        Execution diff = diff(JOURNEY, amended, EVENTS, "--now", "2025-04-01");

        assertThat(diff.records())
                .extracting(fields("change", "rule", "action", "datetime"))
                .containsExactly(
                        tuple("changed", "high_reading", null, null),
                        tuple("changed", "graduated", null, null),
                        tuple("removed", "graduated", "move", "2025-03-17T09:00:00Z"),
                        tuple("added", "graduated", "move", "2025-03-18T09:00:00Z"),
                        tuple("changed", "high_reading", "add_task", "2025-03-04T08:10:00Z"));
    }

    @Test
    void countsDuplicatesAndPairsNoneByGuess() throws IOException {
        String card = "add_card: \"12\"";
        Path twice = edit(JOURNEY, card, card + ", " + card);

        assertThat(of("outcome", diff(JOURNEY, twice, EVENTS)))
                .extracting(fields("change"))
                .containsExactly(tuple("added"));
        assertThat(of("outcome", diff(twice, JOURNEY, EVENTS)))
                .extracting(fields("change"))
                .containsExactly(tuple("removed"));
        assertThat(of("outcome", diff(twice, edit(JOURNEY, "\"12\"", "\"13\""), EVENTS)))
                .extracting(each -> each.get("change"))
                .containsExactly("removed", "removed", "added");
    }

    @Test
    void scriptsSeeOneClockAndGoByRow() {
        Folder folder = new Folder(path);
        Path data = folder.write(
                "n.csv",
                IntStream.rangeClosed(1, 12).mapToObj(n -> n + "\n").collect(Collectors.joining("", "n\n", "")));

        Execution diff = diff(
                folder.write("a.formula", "If(n > 7, 1, 0) & Now()"),
                folder.write("b.formula", "If(n > 11, 1, 0) & Now()"),
                data);

        assertThat(of("outcome", diff))
                .extracting(fields("change", "rule", "row"))
                .containsExactly(
                        tuple("changed", "b", 9L),
                        tuple("changed", "b", 10L),
                        tuple("changed", "b", 11L),
                        tuple("changed", "b", 12L));
    }

    @Test
    void aTimeWithNoOffsetIsOneInstantInBothZones() throws IOException {
        Path before = edit(STUDY, "A hospital stay makes an event serious.", "\"{{Now(UTC)}}\"");
        Path after = edit(before, "study: HTN-01\n", "study: HTN-01\ntimezone: Asia/Tokyo\n");

        assertThat(diff(before, after, DATA, "--now", "2024-06-01T12:00").records())
                .extracting(fields("kind", "name"))
                .containsExactly(tuple("design", "study"));
    }

    @Test
    void showsWhereTwoLongTextsPart() {
        Folder folder = new Folder(path);
        Path data = folder.write("t.csv", "t\n" + "x".repeat(500) + "\n");

        assertThat(Execution.of("diff", folder.write("a.formula", "t & 1"), folder.write("b.formula", "t & 2"), data)
                        .out())
                .contains("xx1\n", "xx2\n");
    }

    @Test
    void failsOnlyOnWhatDiffers() throws IOException {
        Path amended = edit(STUDY, "max: 80", "max: 85");

        assertThat(diff(STUDY, amended, DATA, "--fail-on", "derive").status()).isZero();
        Execution failed = diff(STUDY, amended, DATA, "--fail-on", "query");
        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.err()).isEqualTo("failed on query: 1 difference\n");
    }

    @Test
    void refusesWhatItCannotCompare() throws IOException {
        Path broken = edit(STUDY, "@Form.AE.HOSPITAL", "@Form.AE.HOSPITL");

        Map.of(
                        "only two of one kind",
                        diff(STUDY, SURVEY, DATA),
                        broken + ": 1 error, 0 warnings; nothing was compared",
                        diff(broken, STUDY, DATA),
                        "did you mean HOSPITAL",
                        diff(STUDY, broken, DATA),
                        "there is no file",
                        diff(STUDY, path.resolve("none.yaml"), DATA),
                        "needs data",
                        diff(STUDY, STUDY, "--fail-on", "query"),
                        "jsonl",
                        Execution.of("diff", STUDY, STUDY, "--format", "csv"),
                        "it is an input",
                        diff(
                                STUDY,
                                Files.copy(EditedDesign.EXAMPLE, path.resolve("d.xlsx")),
                                "--report",
                                path.resolve("d.xlsx")))
                .forEach((message, refused) -> {
                    assertThat(refused.err()).contains(message);
                    assertThat(refused.status()).isEqualTo(2);
                    assertThat(refused.out()).isEmpty();
                });
    }

    @Test
    void writesAWorkbook() throws IOException {
        Path report = path.resolve("report.xlsx");

        diff(
                STUDY,
                edit(STUDY, "0.45359237", "0.5", "A hospital stay makes an event serious.", "\"=1+1\""),
                DATA,
                "--report",
                report);

        assertThat(rows(report, "Outcomes"))
                .containsExactly(
                        "Change|Rule|Subject|Site|Action|Form|Place|Old|New",
                        "changed|bmi|01-002|01|derive|DM|$Screening.Screening.DM.DM.BMI|28.3|31.2",
                        "changed|hospital_not_serious|01-002|01|query|AE|$Logs.Logs.AE[1].AE.SERIOUS|A hospital stay makes an event serious.|=1+1");
        assertThat(rows(report, "Rules"))
                .contains("changed|design|unit weight|from lb: $value__v * 0.45359237|from lb: $value__v * 0.5");
        assertThat(rows(report, "Summary")).contains("Outcomes changed|2", "Outcomes the same|8");
    }

    @Test
    void writesAPageThatKeepsTextAsText() throws Exception {
        String markup = "</script></td><img src=x onerror=alert(1)>";
        Path report = path.resolve("report.html");
        diff(
                STUDY,
                edit(STUDY, "max: 80", "max: 85", "A hospital stay makes an event serious.", "\"" + markup + "\""),
                DATA,
                "--report",
                report);

        assertThat(Browser.drive(report, """
                        choose("Change", "changed"); see("#list td:last-child"); see("#rules td:last-child");
                        press("range"); see("#list td:first-child"); seen.push(document.images.length);
                        """))
                .containsExactly(
                        markup, "message: " + markup + "|message: AGE is outside the range 18 to 85.", "removed", "0");
    }

    /** A copy of a file with each text replaced by the one after it. */
    private Path edit(Path file, String... replacements) throws IOException {
        String text = Files.readString(file);
        for (int i = 0; i < replacements.length; i += 2) {
            assertThat(text).contains(replacements[i]);
            text = text.replace(replacements[i], replacements[i + 1]);
        }
        return Files.writeString(Files.createTempFile(path, "edited", "-" + file.getFileName()), text);
    }

    private static Execution diff(Object... arguments) {
        return Execution.of(Stream.concat(Stream.of("diff", "--format", "jsonl"), Stream.of(arguments))
                .toArray());
    }

    private static List<Map<String, Object>> run(Path rules, Path data) {
        return Execution.of("run", rules, data, "--format", "jsonl").records();
    }

    private static List<Map<String, Object>> of(String kind, Execution diff) {
        return diff.records().stream()
                .filter(record -> record.get("kind").equals(kind))
                .toList();
    }

    /** The outcome as one side's run gives it. */
    private static Map<String, Object> side(Map<String, Object> difference, String side) {
        Map<String, Object> outcome = new HashMap<>(difference);
        outcome.keySet().removeAll(Set.of("kind", "change", "old", "new"));
        ((Map<?, ?>) difference.get(side)).forEach((key, value) -> outcome.put(key.toString(), value));
        return outcome;
    }

    private static List<String> rows(Path file, String sheet) {
        try (WorkbookFile book = WorkbookFile.open(file)) {
            return Stream.generate(book.rows(sheet))
                    .takeWhile(Objects::nonNull)
                    .map(row -> String.join("|", row.cells()))
                    .toList();
        }
    }
}
