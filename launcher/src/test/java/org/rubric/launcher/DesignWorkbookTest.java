package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DesignWorkbookTest {
    @TempDir
    Path folder;

    private static Execution run(Path design) {
        return Execution.of("run", design, EditedDesign.EXPORTS, "--format", "jsonl");
    }

    /** What the rule NEW gives for the first subject, from the workbook and from its import alike. */
    private List<Map<String, Object>> outcomes(EditedDesign edited) throws IOException {
        Path design = edited.write(folder);
        Execution run = run(design);
        assertThat(run.status()).as(run.err() + run.out()).isZero();
        assertThat(run(imported(design)).out()).isEqualTo(run.out());
        return run.records().stream()
                .filter(outcome -> outcome.get("rule").equals("NEW")
                        && outcome.get("subject").equals("101-001"))
                .toList();
    }

    private Path imported(Path design) {
        Execution written = Execution.of("import", design);
        assertThat(written.status()).as(written.err()).isZero();
        return new Folder(folder).write("study.yaml", written.out());
    }

    @Test
    void oneCommandTakesTheExampleToAReport() throws IOException {
        Path report = folder.resolve("findings.html");
        Execution run = Execution.of(
                "run", EditedDesign.EXAMPLE, EditedDesign.EXPORTS, "--report", report, "--format", "jsonl");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).isEqualTo(Files.readString(Folder.RESOURCES.resolve("veeva/expected.jsonl")));
        assertThat(report).content().contains("MIGRAINE-01", "Diastolic is not below systolic.", "OLD_PULSE");
    }

    @Test
    void aHiddenSheetOfRulesIsRead() throws IOException {
        assertThat(run(new EditedDesign().hiding("Rules").write(folder))).isEqualTo(run(EditedDesign.EXAMPLE));
    }

    @Test
    void theImportOfTheExampleIsItsPlainStudy() throws IOException {
        Path study = folder.resolve("new.yaml");
        assertThat(Execution.of("import", EditedDesign.EXAMPLE, "-o", study)).isEqualTo(new Execution(0, "", ""));
        assertThat(study).hasSameTextualContentAs(Folder.RESOURCES.resolve("veeva/study.yaml"));
        assertThat(run(study)).isEqualTo(run(EditedDesign.EXAMPLE));
        assertThat(Execution.of("import", EditedDesign.EXAMPLE, "-o", study).err())
                .contains("exists already");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DM | true | {DM/SEX}                        | $SCR.SCR.DM.DM.SEX
            DM | true | {SEX}                           | $SCR.SCR.DM.DM.SEX
            VS | true | {BP[2]/SYSBP}                   | $SCR.SCR.VS.BP[2].SYSBP $CYCLE[1].D1.VS.BP[2].SYSBP $CYCLE[1].D8.VS.BP[2].SYSBP
            DM | true | {VS/VS/WEIGHT}                  | $SCR.SCR.VS.VS.WEIGHT
            DM | true | {VS/WEIGHT}                     | $SCR.SCR.VS.VS.WEIGHT
            CM | true | {DM/DM/SEX}                     | $SCR.SCR.DM.DM.SEX
            DM | true | {D1/VS/VS/WEIGHT}               | $CYCLE[1].D1.VS.VS.WEIGHT
            DM | true | {LOGS/LOGS/AE[2]/AE/AETERM}     | $LOGS.LOGS.AE[2].AE.AETERM
            DM | true | {X/SCR/SCR/DM/DM/SEX}           | $SCR.SCR.DM.DM.SEX
            CM | true | {LOGS/LOGS/CM/AE/AE/AETERM}     | $LOGS.LOGS.AE[1].AE.AETERM
            DM | true | {}                              | $SCR.SCR.event_date__v
            DM | true | {CYCLE/D8}                      | $CYCLE[1].D8.event_date__v
            DM | true | {CYCLE/D8/event_date__v}        | $CYCLE[1].D8.event_date__v
            '' | true | {DM/SEX}                        | $SCR.SCR.DM.DM.SEX
            CM | @Form/AE.AE.AESEV = "1"   | {AE/AE/AETERM} | $LOGS.LOGS.AE[1].AE.AETERM
            '' | $CYCLE.D1.VS.VS.WEIGHT > 1 | {VS/WEIGHT}   | $CYCLE[1].D1.VS.VS.WEIGHT
            '' | @Event.event_date__v > Date(2024, 9, 20) | {} | $CYCLE[1].D8.event_date__v
            '' | @Event.VS.VS.WEIGHT > 65 | {VS/VS/WEIGHT}  | $SCR.SCR.VS.VS.WEIGHT
            """)
    void aTargetIsResolvedFromTheRight(String form, String formula, String target, String places) throws IOException {
        assertThat(outcomes(new EditedDesign().rule("NEW", "Open Query", form, formula, target)))
                .extracting("target")
                .containsExactly((Object[]) places.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Add Form        | DM | ''    | $PREG                      | $SCR.SCR.PREG
            Add Form        | CM | ''    | $SCR.PREG, $SCR.SCR.VS     | $SCR.SCR.PREG $SCR.SCR.VS
            Add Form        | '' | CYCLE | $D8.VS                     | $CYCLE[1].D8.VS
            Add Form        | '' | CYCLE | $VS                        | $CYCLE[1].D1.VS $CYCLE[1].D8.VS
            Add Event       | DM | ''    | $CYCLE.D8                  | $CYCLE[1].D8
            Add Event Group | '' | ''    | $CYCLE,$LOGS               | $CYCLE $LOGS
            """)
    void whatIsAddedIsFoundFromWhereTheRuleRuns(String action, String form, String group, String target, String places)
            throws IOException {
        assertThat(outcomes(new EditedDesign().rule("NEW", action, form, "true", target, "Event Group=" + group)))
                .extracting("target")
                .containsExactly((Object[]) places.split(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#define Var @Form.DM.SEX\r\n#define COUNT Count($LOGS.LOGS.AE[*].AE.AETERM)\r\nVar = \"F\" && COUNT = 2",
                "#define Var @Var.CONSENT_x000D_\nVar = @Event.event_date__v",
                "Sum($CYCLE[*].D1.VS.BP.SYSBP) = 118",
                "Count($LOGS.LOGS.AE[*].AE[1].AETERM) = 2 && Max($CYCLE[*].D1.VS.BP[1].DIABP) = 76",
                "FindValue(\"F\", @Form.DM.SEX) && FindValue(\"Y\", @Form.DM.SEX, @Form.DM.CHILDPOT, $LOGS.LOGS.AE[*].AE.AETRT)",
                "Right($LOGS.LOGS.AE[2].AE.AESTDAT, 2) = \"UN\" && Right(@Form.DM.ICDAT, 2) = \"02\"",
                "IsBlank(If(@Form.DM.SEX = \"F\", \"\", @Form.DM.ICDAT))",
                "$CYCLE[1].D1.VS.VS.WEIGHT.value__v = 140 && $CYCLE[1].D1.VS.VS.WEIGHT.unit__v = \"LB\"",
                "IsBlank($LOGS.LOGS.AE[2].AE.AECM) && Not(IsBlank($LOGS.LOGS.AE[1].AE.AECM))",
                "@Form/AE.count__v = 0",
                "@Site.name__v = \"101\" && @StudyCountry.name__v = \"Norway\" && $CYCLE[1].D8.VS.intentionally_left_blank__v"
            })
    void theIdiomsOfLiveRulesRun(String formula) throws IOException {
        assertThat(outcomes(new EditedDesign().rule("NEW", "Open Query", "DM", formula, "{DM/SEX}")))
                .hasSize(1);
    }

    @Test
    void setItemValueTakesAnItemThatIsNotDerivedAndTextTakesANumber() throws IOException {
        EditedDesign design = new EditedDesign()
                .item("DM", "AGE", "Text")
                .rule(
                        "NEW",
                        "Set item value",
                        "DM",
                        "Year(@Form.DM.ICDAT) - 1988 + $CYCLE[1].D8.VS.VS.WEIGHT",
                        "{DM/AGE}",
                        "Blank Handling=As zero");
        assertThat(outcomes(design)).extracting("value").containsExactly("36");
    }

    @Test
    void aMessageKeepsWhatIsNoToken() throws IOException {
        String text = "Sex: ${Custom.@Form.DM.SEX} # {{not a formula}}\n  \"${Other.token}\"";
        assertThat(outcomes(
                        new EditedDesign().rule("NEW", "Open Query", "DM", "true", "{DM/SEX}", "Query Text=" + text)))
                .extracting("message")
                .containsExactly(text.replace("${Custom.@Form.DM.SEX}", "F"));
    }

    @Test
    void aRuleWithAnErrorIsLeftOutAndTheOthersRun() throws IOException {
        Path design = new EditedDesign()
                .rule("GONE", "Open Query", "DM", "true &&\n@Form.DM.null = 1", "{DM/SEX}")
                .rule("ODD", "Ring Bell", "DM", "1 = 1", "")
                .write(folder);
        Execution run = run(design);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEqualTo(run(EditedDesign.EXAMPLE).out());
        assertThat(run.err())
                .contains(
                        "design.xlsx, sheet Rules, row 14, column Vault Rule Syntax, rule GONE",
                        "was deleted",
                        "left out of the run");
        assertThat(Execution.of("check", design, "--format", "jsonl").records())
                .extracting(Execution.fields("severity", "rule", "sheet", "row", "line"))
                .containsExactly(tuple("error", "GONE", "Rules", 14L, 2L), tuple("error", "ODD", "Rules", 15L, 1L));

        Path study = imported(design);
        assertThat(study)
                .content()
                .contains("status: invalid", "reason: item group DM has no item null", "@Form.DM.null = 1", "1 = 1");
        Execution again = run(study);
        assertThat(again.status()).isZero();
        assertThat(again.out()).isEqualTo(run.out());
        assertThat(again.err()).contains("warning[not-run]", "rule GONE", "rule ODD");
    }

    @Test
    void aCycleIsLeftOutOfTheImportAsItIsOfTheRun() throws IOException {
        Path design = new EditedDesign()
                .item("DM", "A", "Number")
                .item("DM", "B", "Number")
                .rule("A", "Set item value", "DM", "Count(@Form.DM.B)", "{DM/A}")
                .rule("B", "Set item value", "DM", "Count(@Form.DM.A)", "{DM/B}")
                .rule("B2", "Set item value", "DM", "2", "{DM/B}")
                .write(folder);
        Execution run = run(design);
        assertThat(run.err()).contains("A needs B needs A", "rule B2");
        assertThat(run(imported(design)).out()).isEqualTo(run.out());
    }

    @Test
    void whatCannotBeUsedIsAWarningThatSaysSo() throws IOException {
        EditedDesign design = new EditedDesign()
                .item("DM", "A", "Number", "Min Value/Date=low")
                .item("DM", "B", "Text", "Controlling Item=DM.GONE", "Controlling Item Values=1")
                .item("DM", "C", "Codelist", "Codelist=GONE")
                .add("Unit Codelists", "Name=WEIGHT", "Choice Code=ST", "Conversion=$value__v *")
                .add("Casebook Variables", "Name=UNMAPPED")
                .rule("NEW", "Open Query", "DM", "true", "{DM/SEX}", "Invalid=TRUE")
                .rule("NEW", "Create Protocol Deviation", "DM", "true", "")
                .rule("EMPTY", "Set Derived Value", "DM", "1", "{}");
        assertThat(outcomes(design)).isEmpty();
        assertThat(Execution.of("check", design.write(folder)).out())
                .contains(
                        "this bound is not checked",
                        "always shown",
                        "no choices for \"GONE\"",
                        "a value in ST",
                        "marks it as invalid",
                        "rule NEW (row 15)",
                        "its Action Target is empty",
                        "0 errors, 7 warnings");
    }

    @Test
    void controllingValuesMayHoldCommasAndAWindowMayComeBefore() throws IOException {
        EditedDesign design = new EditedDesign()
                .item(
                        "AE",
                        "SHOWN",
                        "Text",
                        "Controlling Item=AE.AETERM",
                        "Controlling Item Values=\"Pain, back\", Nausea")
                .add(
                        "Schedule - Tree",
                        "Event Group Name=CYCLE",
                        "Event Name=D0",
                        "Event Window: Offset Event=Day 1",
                        "Event Window: Offset Days=-2.0",
                        "Event Window: Open Query=Yes");
        Path study = imported(design.write(folder));
        assertThat(study)
                .content()
                .contains("values: ['Pain, back', Nausea]", "{from: $CYCLE.D1, days: -2, early: 0, late: 0}");
        assertThat(run(study).out()).contains("AE[2].AE.SHOWN");
    }

    @Test
    void anotherWorkbookIsRefused() throws IOException {
        Execution check = Execution.of(
                "check", new EditedDesign().without("Form Definitions").write(folder));
        assertThat(check.status()).isEqualTo(2);
        assertThat(check.err()).contains("is not a Study Design Specification: it has no sheet Form Definitions");
    }
}
