package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up workbooks and listings in Veeva's true layouts, and variations on them. Each must also run the same once imported. */
class VeevaCasesTest {
    private static final Path CASES = Folder.RESOURCES.resolve("veeva-cases");
    private static final String SCHEDULE = "Schedule - Tree";
    private static final String JOINED = "$g_START.e_INTAKE.INTAKE.s_INTAKE.JOINED";

    /** A grip test at intake and in two rounds, and two extra visits. */
    private static final String CASEBOOK = """
            {"subject": "1", "data": {
              "$g_START.e_INTAKE.event_date__v": "2031-01-01", "$g_START.e_INTAKE.INTAKE.s_INTAKE.JOINED": "2031-01-01",
              "$g_START.e_INTAKE.GRIP.s_GRIP.LEFT": 5,
              "$g_ROUND[1].e_OPEN.event_date__v": "2031-01-08", "$g_ROUND[1].e_OPEN.GRIP.s_GRIP.LEFT": 6,
              "$g_ROUND[1].e_CALL.event_date__v": "2031-01-22", "$g_ROUND[1].e_CALL.CALL.s_CALL.NOTE": "fine",
              "$g_ROUND[2].e_OPEN.event_date__v": "2031-02-21", "$g_ROUND[2].e_OPEN.GRIP.s_GRIP.LEFT": 7,
              "$g_EXTRA[1].e_EXTRA.PICK.s_PICK.SWABBED": "N", "$g_EXTRA[2].e_EXTRA.PICK.s_PICK.SWABBED": "Y"}}
            """.replace("\n", "");

    @TempDir
    Path folder;

    /** The study of the cases, with no rule that runs. */
    private static EditedDesign design() {
        return new EditedDesign(CASES.resolve("16-sheets-passed-over/design.xlsx")).without("Comparison Rules");
    }

    private List<Map<String, Object>> run(Path design, Path data) {
        Execution run = Execution.of("run", design, data, "--format", "jsonl");
        Path study = new Folder(folder)
                .write("study.yaml", Execution.of("import", design).out());
        assertThat(run.status()).as(run.err()).isLessThan(2);
        assertThat(Execution.of("run", study, data, "--format", "jsonl").out()).isEqualTo(run.out());
        return run.records();
    }

    private List<Map<String, Object>> run(EditedDesign design) throws IOException {
        return run(design.write(folder), new Folder(folder).write("data.jsonl", CASEBOOK));
    }

    private static String joined(List<Map<String, Object>> records, String field) {
        return records.stream().map(record -> String.valueOf(record.get(field))).collect(Collectors.joining(" "));
    }

    private static List<Map<String, Object>> problems(Path design) {
        return Execution.of("check", design, "--format", "jsonl").records();
    }

    private String codes(EditedDesign design) throws IOException {
        return joined(problems(design.write(folder)), "code");
    }

    static List<Path> cases() throws IOException {
        try (Stream<Path> cases = Files.list(CASES)) {
            return cases.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void anImportGivesTheSameOutcomes(Path example) {
        Path listings = example.resolve("listings");

        run(
                example.resolve("design.xlsx"),
                Files.exists(listings) ? listings : new Folder(folder).write("data.jsonl", CASEBOOK));

        assertThat(folder.resolve("study.yaml")).content().startsWith("study: KITE-7_DEV1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', emptyValue = "", textBlock = """
            01-scope-on-query            | ''             | $g_START.e_INTAKE.GRIP.s_GRIP.TESTED $g_START.e_INTAKE.GRIP.s_GRIP.TESTED $g_ROUND[1].e_OPEN.GRIP.s_GRIP.TESTED
            02-dynamic-scope-form        | ''             | $g_EXTRA[2].e_EXTRA.SWAB
            03-dynamic-scope-event       | ''             | $g_ROUND[2].e_CALL
            04-dynamic-scope-other-event | never-runs     | ''
            07-mail-tokens               | ''             | $g_LOGS.e_LOGS.FALL[1]
            11-one-stale-target          | deleted-target | $g_ROUND
            12-blank-form-derived        | ''             | ''
            13-window-inherit            | ''             | $g_ROUND[1].e_CALL.event_date__v
            14-window-yes                | ''             | $g_ROUND[1].e_CALL.event_date__v
            15-fixed-place-rule          | ''             | $g_START.e_INTAKE.GRIP.s_GRIP.LEFT
            """)
    void eachCaseGivesItsRightResult(String name, String codes, String targets) {
        Path design = CASES.resolve(name).resolve("design.xlsx");

        assertThat(joined(problems(design), "code")).isEqualTo(codes);
        assertThat(joined(run(design, design.resolveSibling("listings")), "target"))
                .isEqualTo(targets);
    }

    @ParameterizedTest
    @ValueSource(strings = {"09-text-into-number", "10-blank-branches", "17-noise"})
    void whatTheVendorDoesIsNoProblem(String name) {
        assertThat(problems(CASES.resolve(name).resolve("design.xlsx"))).isEmpty();
    }

    @Test
    void problemsAreFewAndInTheWordsOfTheWorkbook() {
        assertThat(joined(problems(CASES.resolve("16-sheets-passed-over/design.xlsx")), "message"))
                .contains("sheet Comparison Rules, so its 1 rule");
        List<Map<String, Object>> problems = problems(CASES.resolve("18-advice-for-yaml/design.xlsx"));
        assertThat(joined(problems, "code")).isEqualTo("unknown-item never-derived");
        assertThat(joined(problems, "message")).contains("Set Derived Value").doesNotContain("derive:");
    }

    @Test
    void mailTokensReadTheSubjectAndTheSite() {
        Path example = CASES.resolve("07-mail-tokens");

        assertThat(joined(run(example.resolve("design.xlsx"), example.resolve("listings")), "message"))
                .isEqualTo("Who: K-001\n<br>\nWhere: 0420 (0420), Norway");
    }

    @Test
    void aTokenOnARepeatingPartListsItsInstancesAndSendsOneMail() throws IOException {
        EditedDesign design = design().rule(
                        "MAIL",
                        "Send Email",
                        "INTAKE",
                        "true",
                        "Message: ${Custom.$g_ROUND.e_OPEN.GRIP.s_GRIP.LEFT} and ${Custom.$g_LOGS.e_LOGS.FALL.s_FALL.FELL}");

        assertThat(joined(run(design), "message")).isEqualTo("6, 7 and ");
    }

    @Test
    void aDatetimeComparedWithADateIsWarnedOf() throws IOException {
        assertThat(codes(design().rule(
                                "NEW",
                                "Open Query",
                                "SWAB",
                                "@Form.s_SWAB.TAKEN < @Event.event_date__v",
                                "{s_SWAB/TAKEN}")))
                .isEqualTo("datetime-beside-date");
    }

    @Test
    void aRuleWithNoFormRunsOnTheEventsThatItIsBoundTo() throws IOException {
        EditedDesign design = design().rule(
                        "NEW",
                        "Open Query",
                        "",
                        "Not(IsBlank(@Event.event_date__v))",
                        "{}",
                        "Rule Bindings=Start>Intake,\nRound>Call");

        assertThat(joined(run(design), "target"))
                .isEqualTo("$g_START.e_INTAKE.event_date__v $g_ROUND[1].e_CALL.event_date__v");
        assertThat(codes(design)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            $g_ROUND[1].e_OPEN.GRIP.s_GRIP.LEFT > 0                           | Round>Opening>Grip test | 6 7
            @Form.s_GRIP.LEFT > 0 && IsBlank(@Event.INTAKE.s_INTAKE.FIT)      | Start>Intake>Grip test  | 5
            @Form.s_GRIP.LEFT > 0 && IsBlank(@EventGroup.e_CALL.event_date__v) | Round>Opening>Grip test | 7
            """)
    void bindingsLeaveOutAPlaceWhereTheFormulaHasNothingToRead(String formula, String bindings, String values)
            throws IOException {
        EditedDesign design = design().rule(
                        "NEW",
                        "Open Query",
                        "GRIP",
                        formula,
                        "{s_GRIP/LEFT}",
                        "Query Text=${Custom.@Form.s_GRIP.LEFT}",
                        "Rule Bindings=" + bindings);

        assertThat(joined(run(design), "message")).isEqualTo(values);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            $g_START.e_INTAKE.event_date__v          | Start>Intake
            $g_START.e_INTAKE.INTAKE.s_INTAKE.JOINED | Start>Intake>Intake
            """)
    void aTriggerDoesNotLimitARuleWithNoForm(String start, String bindings) throws IOException {
        EditedDesign design = design().rule(
                        "NEW",
                        "Open Query",
                        "",
                        "@Event.event_date__v > " + start + " + 30",
                        "{}",
                        "Rule Bindings=" + bindings);

        assertThat(joined(run(design), "target")).isEqualTo("$g_ROUND[2].e_OPEN.event_date__v");
    }

    @Test
    void aRuleWithNoFormGivesAnOutcomeOnceForAllItsEvents() throws IOException {
        String dated = "Not(IsBlank(@Event.event_date__v))";
        EditedDesign design = design().rule("ADD", "Add Event Group", "", dated, "$g_LOGS")
                .rule("STATUS", "Set Subject Status", "", dated, "Enrolled\n{g_START/e_INTAKE}");

        assertThat(joined(run(design), "rule")).isEqualTo("ADD STATUS");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', emptyValue = "", textBlock = """
            $g_START.e_INTAKE.event_date__v                               | $g_START.e_INTAKE.event_date__v | ''
            Min($g_START.e_INTAKE.event_date__v, $g_LOGS.e_LOGS.event_date__v) | ''                         | never-runs
            """)
    void aRuleWithNoFormNeverRunsOnlyIfItsScopeLeavesItNoEvent(String date, String targets, String codes)
            throws IOException {
        EditedDesign design =
                design().rule("NEW", "Open Query", "", "@Event.event_date__v >= " + date, "{}", "Scope=Event Group");

        assertThat(joined(run(design), "target")).isEqualTo(targets);
        assertThat(codes(design)).isEqualTo(codes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "site": {"timezone__v": "Asia/Tokyo"},       | 2031-03-03T00:20
            "site": {"timezone__v": "America/Chicago"},  | 2031-03-03T23:20
            "site": {"timezone__v": "America/Chicago"},  | 2031-03-03TUN:UN
            "site": {"name__v": "has no time zone"},     | 2031-03-03T00:20
            """)
    void aStatusTakesTheDayOfADatetimeAtTheSite(String site, String taken) throws IOException {
        EditedDesign design = design().set("Form Definitions", List.of("TAKEN"), "Mask=dd MMM yyyy HH*:mm*")
                .rule("NEW", "Set Subject Status", "SWAB", "true", "Enrolled\n{s_SWAB/TAKEN}");
        Path data = new Folder(folder)
                .write(
                        "data.jsonl",
                        "{\"subject\": \"1\", %s \"data\": {\"$g_EXTRA[1].e_EXTRA.SWAB.s_SWAB.TAKEN\": \"%s\"}}"
                                .formatted(site, taken));

        assertThat(joined(run(design.write(folder), data), "date")).isEqualTo("2031-03-03");
        assertThat(codes(design)).isEmpty();
    }

    @Test
    void rulesThatFailLeaveRoomForQueriesInTheSummary() throws IOException {
        EditedDesign design = design().rule("WEAK", "Open Query", "GRIP", "@Form.s_GRIP.LEFT < 9", "{s_GRIP/LEFT}");
        for (int number = 1; number <= 20; number++) {
            design.rule(
                    "FAILS_" + number,
                    "Open Query",
                    "GRIP",
                    number + " / (@Form.s_GRIP.LEFT - 5) > 99",
                    "{s_GRIP/LEFT}");
        }

        assertThat(Execution.of("run", design.write(folder), new Folder(folder).write("data.jsonl", CASEBOOK))
                        .out())
                .containsPattern("WEAK +query +3")
                .containsPattern("WEAK +\\$g_ROUND\\[2]")
                .contains("cannot divide by zero");
    }

    @Test
    void nothingIsQueriedOnAFormThatNobodyHasOpened() throws IOException {
        EditedDesign design = design().rule(
                        "NEW",
                        "Open Query",
                        "",
                        "IsBlank($g_START.e_INTAKE.GRIP.s_GRIP.RIGHT)",
                        "{g_START/e_INTAKE/GRIP/s_GRIP/RIGHT}");

        assertThat(joined(run(design), "target")).isEqualTo("$g_START.e_INTAKE.GRIP.s_GRIP.RIGHT");
        assertThat(run(design.write(folder), CASES.resolve("12-blank-form-derived/listings")))
                .isEmpty();
    }

    @Test
    void aListingHasTheDayBeforeAnUnknownMonth() throws IOException {
        EditedDesign design = design().set("Form Definitions", List.of("FELL"), "Mask=dd* MMM* yyyy")
                .rule("NEW", "Send Email", "FALL", "true", "Message: ${Custom.@Form.s_FALL.FELL}");
        String listing = Files.readString(CASES.resolve("07-mail-tokens/listings/KITE-7_DEV1_FALL.csv"))
                .replace("2031-03-01,,", "2031-01-05,05-UNK-2031,");

        assertThat(joined(run(design.write(folder), new Folder(folder).write("falls.csv", listing)), "message"))
                .isEqualTo("2031-UN-05");
    }

    @Test
    void aDeletedEventGroupIsNamedAsTheCellHasIt() throws IOException {
        EditedDesign design =
                design().rule("NEW", "Open Query", "GRIP", "true", "{s_GRIP/LEFT}", "Event Group=Old round");

        assertThat(run(design)).isEmpty();
        assertThat(joined(problems(design.write(folder)), "message")).contains("no event group Old round");
    }

    @Test
    void eventGroupsMayShareTheLabelThatARuleNames() throws IOException {
        EditedDesign design = design().set(SCHEDULE, List.of("g_EXTRA"), "Event Group=Round")
                .rule("NEW", "Add Event Group", "", "@EventGroup.sequence__v = 2", "$g_LOGS", "Event Group=Round");

        assertThat(joined(run(design), "target")).contains("$g_LOGS");
        assertThat(codes(design)).isEmpty();
    }

    @Test
    void aTokenThatCannotBeReadStaysAsItIs() throws IOException {
        String unknown = "${Custom.@Site.fax__v} ${Custom.@Form.s_INTAKE.GONE} ${Custom.not a path}";
        EditedDesign design = design().rule(
                        "MAIL",
                        "Send Email",
                        "INTAKE",
                        "true",
                        "Email Groups: A\nSubject: B\nMessage: ${Custom.@Form.s_INTAKE.JOINED} " + unknown);

        assertThat(joined(run(design), "message")).isEqualTo("2031-01-01 " + unknown);
        assertThat(codes(design)).isEqualTo("unknown-token");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', emptyValue = "", textBlock = """
            $g_ROUND.e_OPEN.event_date__v    | Scope=Event Group                         | 6 7   | ''
            $g_ROUND[2].e_OPEN.event_date__v | Scope=Event Group                         | 7     | ''
            $g_START.e_INTAKE.event_date__v  | Scope=                                    | 5 6 7 | ''
            $g_LOGS.e_LOGS.event_date__v     | Scope=Event Group                         | ''    | never-runs
            @Var.joined                      | Scope=Event Group                         | 5 6 7 | ''
            @Event.event_date__v             | Rule Bindings=Round>Opening>Grip test     | 5 6 7 | ''
            $g_START.e_INTAKE.GRIP.s_GRIP.LEFT | Rule Bindings=Start>Intake>Grip test    | 5 6 7 | ''
            @Event.event_date__v             | Rule Bindings=Start>Intake>Intake         | 5 6 7 | ''
            @Event.event_date__v             | Rule Bindings=Round>Opening>Grip test,;Old>Name>Grip test | 5 6 7 | ''
            @Event.event_date__v             | Event Group=Start                         | 5     | ''
            @Var.arm                         | Scope=                                    | ''    | bad-variable
            """)
    void aQueryRunsOnlyWhereItsCellsAllow(String date, String cell, String values, String codes) throws IOException {
        EditedDesign design = design().add("Casebook Variables", "Name=arm")
                .add(
                        "Casebook Variables",
                        "Name=joined",
                        "Event Group=Start",
                        "Event=Intake",
                        "Form=Intake",
                        "Item Group=s_INTAKE",
                        "Item=JOINED")
                .rule(
                        "NEW",
                        "Open Query",
                        "GRIP",
                        "@Form.s_GRIP.LEFT > 0 && Not(IsBlank(" + date + "))",
                        "{s_GRIP/LEFT}",
                        "Query Text=${Custom.@Form.s_GRIP.LEFT}",
                        cell.replace(';', '\n'));

        assertThat(joined(run(design), "message")).isEqualTo(values);
        assertThat(codes(design)).isEqualTo(codes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', emptyValue = "", textBlock = """
            PICK | @Form.s_PICK.SWABBED = "Y"                  | Global      | ''          | $g_EXTRA[1].e_EXTRA.SWAB $g_EXTRA[2].e_EXTRA.SWAB $g_LOGS.e_LOGS.XRAY
            PICK | @Form.s_PICK.SWABBED = "Y"                  | Event Group | ''          | $g_EXTRA[2].e_EXTRA.SWAB
            ''   | $g_EXTRA.e_EXTRA.PICK.s_PICK.SWABBED = "Y"  | Event       | ''          | $g_EXTRA[2].e_EXTRA.SWAB
            PICK | Not(IsBlank($g_START.e_INTAKE.event_date__v)) && @Form.s_PICK.SWABBED = "Y" | Event | ''          | $g_EXTRA[2].e_EXTRA.SWAB
            PICK | Not(IsBlank($g_START.e_INTAKE.event_date__v)) && @Form.s_PICK.SWABBED = "Y" | Event | Event Group | ''
            """)
    void anAddReachesAsFarAsItsScopes(String form, String formula, String reach, String scope, String targets)
            throws IOException {
        assertThat(joined(
                        run(design().rule(
                                        "NEW",
                                        "Add Form",
                                        form,
                                        formula,
                                        "$g_EXTRA.e_EXTRA.SWAB,$g_LOGS.e_LOGS.XRAY,$g_LOGS.e_GONE.XRAY",
                                        "Dynamic Scope=" + reach,
                                        "Scope=" + scope)),
                        "target"))
                .isEqualTo(targets);
    }

    @Test
    void aFormMayBeDynamicInOneEventOnly() throws IOException {
        EditedDesign design = design().set(SCHEDULE, List.of("e_OPEN", "GRIP"), "Dynamic Rule=NEW")
                .rule("NEW", "Add Form", "INTAKE", "true", "$g_ROUND.e_OPEN.GRIP");
        run(design);

        assertThat(folder.resolve("study.yaml"))
                .content()
                .containsOnlyOnce("dynamic_forms: [GRIP]")
                .doesNotContain("dynamic: true");
        assertThat(codes(design)).isEmpty();
        assertThat(codes(design.rule("OTHER", "Add Form", "INTAKE", "true", "$g_START.e_INTAKE.GRIP")))
                .isEqualTo("not-dynamic");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', emptyValue = "", textBlock = """
            Inherit | Yes | 7 | 0  | $g_ROUND[2].e_OPEN.event_date__v
            Inherit | No  | 7 | 0  | ''
            Yes     | No  | 7 | 0  | $g_ROUND[2].e_OPEN.event_date__v
            No      | Yes | 7 | 29 | ''
            Inherit | Yes | 0 | 0  | ''
            Inherit | Yes | 7 | 30 | ''
            Inherit | Yes | 8 | 30 | $g_ROUND[1].e_OPEN.event_date__v
            ''      | Yes | 0 | 29 | $g_ROUND[2].e_OPEN.event_date__v
            """)
    void aWindowFollowsTheSettingAndItsRepeat(String choice, String setting, int days, int daysInRound2, String targets)
            throws IOException {
        EditedDesign design = design().set(
                        "Study Settings", List.of("Open Query on Out of Range Event Dates"), "Value=" + setting)
                .set(
                        SCHEDULE,
                        List.of("e_OPEN"),
                        "Event Window: Offset Type=Previous Event",
                        "Event Window: Offset Days=" + days,
                        "Event Window: Open Query=" + choice)
                .add(
                        "Repeating Event Groups",
                        "Event Group Name=g_ROUND",
                        "Sequence=2.0",
                        "Offset Type=Previous Event",
                        "Offset Days=" + daysInRound2);

        assertThat(joined(run(design), "target")).isEqualTo(targets);
        assertThat(codes(design)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Open Query        | GRIP | @Form.s_GRIP.OLD > 1 && @Form.s_GRIP.OLD < 9 | {s_GRIP/OLD}  | item group s_GRIP has no item OLD
            Open Query        | GRIP | @Form.s_GRIP.OLD > 1                         | {s_GRIP}      | item group s_GRIP has no item OLD
            Open Query        | GRIP | @Form.s_GRIP.LEFT > 1                        | {GRIP/s_GRIP} | item group s_GRIP has no item null
            Open Query        | ''   | @Event.CALL.s_CALL.OLD = "x"                 | {s_CALL/OLD}  | item group s_CALL has no item OLD
            Set Derived Value | GRIP | @Form.s_GRIP.LEFT * 2                        | {s_GRIP}      | item group s_GRIP has no item null
            Set Derived Value | CALL | 2                                            | {s_GRIP/OLD}  | item group s_GRIP has no item OLD
            Add Event Group   | GRIP | true                                         | $g_OLD,$g_X   | the schedule has no event group g_OLD
            """)
    void aDeletedPartIsOneError(String action, String form, String formula, String target, String message)
            throws IOException {
        EditedDesign design = design().rule("NEW", action, form, formula, target);
        if (action.equals("Set Derived Value")) {
            design.add(
                    "Form Definitions",
                    "Form Name=GRIP",
                    "Item Group Name=s_GRIP",
                    "Item Name=RENAMED",
                    "Data Type=Number",
                    "Derived=Yes");
        }

        assertThat(problems(design.write(folder)))
                .singleElement()
                .satisfies(
                        problem -> assertThat((String) problem.get("message")).startsWith(message));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#define Var @Form.s_GRIP.LEFT\n#define COUNT Count($g_ROUND[*].e_OPEN.GRIP.s_GRIP.LEFT)\nVar > COUNT",
                "Count($g_LOGS.e_LOGS.FALL[*].s_FALL[1].FELL) < @Form.s_GRIP.LEFT",
                "Count($g_LOGS[*].e_LOGS.FALL.s_FALL.FELL) < @Form.s_GRIP.LEFT",
                "not(IsBlank(" + JOINED + ".value__v)) && FindValue(5, @Form.s_GRIP.LEFT)",
                "Right(@Event.event_date__v, 2) = \"01\" || @Form.s_GRIP.LEFT > 0"
            })
    void whatLiveRulesDoGivesNoWarning(String formula) throws IOException {
        assertThat(codes(design().rule("NEW", "Open Query", "GRIP", formula, "{s_GRIP/LEFT}", "Post-save Rule=TRUE")))
                .isEmpty();
    }

    @Test
    void localLabsAreSaidToBeLeftOut() throws IOException {
        assertThat(codes(design().set("Study Settings", List.of("Enable Local Labs"), "Value=Yes")))
                .isEqualTo("unread-rules");
    }
}
