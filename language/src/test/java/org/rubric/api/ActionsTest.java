package org.rubric.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rubric.read.Json;

/** What rules give, over a whole casebook. */
class ActionsTest {
    private static List<String> run(Study study, String data) {
        return SampleStudy.brief(study.run(SampleStudy.casebook(data)));
    }

    @Test
    void theStudyWithEveryActionGivesItsOutcomes() throws IOException {
        Path folder = Path.of("src/test/resources/oncology");
        Study study = SampleStudy.RUBRIC.study(folder.resolve("study.yaml")).orElseThrow();
        List<Outcome> outcomes = Files.readAllLines(folder.resolve("casebooks.jsonl")).stream()
                .flatMap(line -> study.run(line).stream())
                .toList();
        List<String> expected = Files.readAllLines(folder.resolve("expected.jsonl"));
        assertThat(outcomes).hasSameSizeAs(expected);
        for (String line : expected) {
            assertThat(outcomes)
                    .as(line)
                    .filteredOn(outcome -> {
                        Map<String, Object> fields = new HashMap<>(outcome.details());
                        fields.putAll(Map.of(
                                "rule", outcome.rule(), "action", outcome.action(), "subject", outcome.subject()));
                        fields.put("target", outcome.target());
                        return ((Map<?, ?>) Json.parse(Json.write(fields)))
                                .entrySet()
                                .containsAll(((Map<?, ?>) Json.parse(line)).entrySet());
                    })
                    .hasSize(1);
        }
    }

    @Test
    void derivationsRunAfterWhatTheyReadAndBeforeQueries() {
        Study study = SampleStudy.with("""
                high: {form: LB, when: "@Form.HEAD.TOTAL > 10", query: {target: "@Form.HEAD.TOTAL", message: "{{@Item}}"}}
                total: {form: LB, derive: "@Form.HEAD.TOTAL", value: "Last(@Form.ROW[*].RUNNING)"}
                running: {form: LB, blanks: as_zero, derive: "@Form.ROW.RUNNING", value: "@Form.ROW[-1].RUNNING + @Form.ROW.RESULT"}
                """);
        assertThat(run(study, """
                $Cycle[1].Day1.LB.ROW[2].RESULT = 7.2
                $Cycle[1].Day1.LB.ROW[1].RESULT = 4.1
                """))
                .containsExactly(
                        "running $Cycle[1].Day1.LB.ROW[1].RUNNING 4.1",
                        "running $Cycle[1].Day1.LB.ROW[2].RUNNING 11.3",
                        "total $Cycle[1].Day1.LB.HEAD.TOTAL 11.3",
                        "high $Cycle[1].Day1.LB.HEAD.TOTAL 11.3");
    }

    @Test
    void aBlankDerivationClearsAStaleValueButNotThatOfAnotherRule() {
        Study study = SampleStudy.with("""
                fast: {form: VS, when: "@Form.VS.PULSE > 100", derive: "@Form.VS.CHANGE", value: 1.26}
                slow: {form: VS, derive: "@Form.VS.CHANGE", value: 'If(@Form.VS.PULSE < 50, -1, "")'}
                show: {form: VS, when: true, query: {target: "@Form.VS.PULSE", message: "is {{@Form.VS.CHANGE}}."}}
                """);
        assertThat(run(study, "$Start.Visit.VS.VS.PULSE = 120"))
                .containsExactly("fast $Start.Visit.VS.VS.CHANGE 1.3", "show $Start.Visit.VS.VS.PULSE is 1.3.");
        assertThat(run(study, "$Start.Visit.VS.VS.PULSE = 70\n$Start.Visit.VS.VS.CHANGE = 9"))
                .containsExactly("show $Start.Visit.VS.VS.PULSE is .");
    }

    @Test
    void aFormInProgressRunsOnlyDerivationsAndDisabling() {
        Study study = SampleStudy.with("""
                query: {form: DM, when: true, query: {target: "@Form.DM.SMOKER", message: m}}
                note: {form: DM, derive: "@Form.DM.NOTE", value: "'n'"}
                off: {form: DM, when: "Not(@Form.DM.SMOKER)", disable: ["@Form.DM"]}
                """);
        assertThat(run(study, "$Start.Visit.DM.form_status__v = \"in_progress__v\""))
                .containsExactly("off $Start.Visit.DM.DM", "note $Start.Visit.DM.DM.NOTE n");
    }

    @Test
    void anAddGoesToEveryEventGroupOrToTheCurrentOne() {
        Study study = SampleStudy.with("""
                here: {form: VS, within_event_group: true, when: "@Form.VS.PULSE > 100", add_forms: [$Cycle.Day8.PK]}
                everywhere: {form: VS, when: "@Form.VS.PULSE > 50", add_events: [$Cycle.Extra]}
                """);
        assertThat(run(study, "$Cycle[1].Day1.VS.VS.PULSE = 60\n$Cycle[2].Day1.VS.VS.PULSE = 110"))
                .containsExactly("everywhere $Cycle[1].Extra", "everywhere $Cycle[2].Extra", "here $Cycle[2].Day8.PK");
    }

    @Test
    void aFormIsAddedOnlyWhereTheDesignHasIt() {
        assertThat(run(
                        SampleStudy.with("pk: {form: VS, when: true, add_forms: ['@Event.PK']}"),
                        "$Cycle[1].Day1.VS.VS.PULSE = 60\n$Cycle[1].Day8.VS.VS.PULSE = 60"))
                .containsExactly("pk $Cycle[1].Day8.PK");
    }

    @Test
    void aRefusedUnitOrStatusDoesNotLeaveItsDefault() {
        Study study = SampleStudy.with("heavy: {form: VS, when: '@Form.VS.WEIGHT > 150', assign_arm: A}");
        assertThat(study.run(SampleStudy.casebook("""
                $Start.Visit.VS.VS.WEIGHT.unit__v = "lbs"
                $Start.Visit.VS.VS.WEIGHT = 200
                $Cycle[1].Day1.VS.VS.WEIGHT = 200
                $Cycle[1].Day1.VS.form_status__v = "started"
                $Cycle[1].Day8.VS.VS.WEIGHT = 20
                $Cycle[1].Day8.VS.VS.WEIGHT.value__v = 200
                """)))
                .map(Outcome::action)
                .containsExactly("data_error", "data_error", "data_error");
    }

    @Test
    void aQueryNeedsTheFormOfItsTargetButNotTheRow() {
        Study study = SampleStudy.with("""
                row: {when: true, query: {target: "$Cycle[1].Day1.LB.ROW[2].TEST", message: m}}
                form: {when: true, query: {target: "$Logs.Logs.AE[1].AE.TERM", message: m}}
                date: {form: LB, when: true, query: {target: "@Event.event_date__v", message: m}}
                """);
        assertThat(run(study, "$Cycle[1].Day1.LB.HEAD.FASTING = \"Y\""))
                .containsExactly("row $Cycle[1].Day1.LB.ROW[2].TEST m", "date $Cycle[1].Day1.event_date__v m");
    }

    @Test
    void laterRulesReadTheMostAdvancedStatus() {
        Study study = SampleStudy.with("""
                arm: {when: '@Casebook.subject_status__v = "Enrolled"', assign_arm: A}
                enrolled: {when: true, set_status: {status: Enrolled}}
                consented: {when: true, set_status: {status: Consented}}
                """);
        assertThat(run(study, "")).containsExactly("enrolled Enrolled", "consented Consented", "arm A");
        assertThat(run(study, "casebook = {\"subject_status__v\": \"Withdrawn\"}"))
                .doesNotContain("arm A");
    }

    @Test
    void anItemIsNotRequiredWhereItCannotBeEntered() {
        Study study = SampleStudy.with(
                "off: {form: LB, when: '@Form.HEAD.FASTING = \"N\"', disable: ['@Form.ROW']}",
                "RESULT: {type: number}",
                "RESULT: {type: number, required: true}",
                "PULSE: {type: number}",
                "PULSE: {type: number, required: true, label: Pulse}",
                "START: {type: date,",
                "START: {required: true, shown_when: {item: AE.GRADE, values: [3, 4]}, type: date,");
        assertThat(run(study, """
                $Start.Visit.VS.VS.PULSE = null
                $Cycle[1].Day1.VS.VS.PULSE.intentionally_left_blank__v = true
                $Cycle[1].Day8.VS.intentionally_left_blank__v = true
                $Cycle[1].Extra.did_not_occur__v = true
                $Cycle[1].Extra.VS.VS.PULSE = null
                $Cycle[1].Day1.LB.HEAD.FASTING = "N"
                $Cycle[1].Day1.LB.ROW[1].TEST = "K"
                $Logs.Logs.AE[1].AE.TERM = "Rash"
                $Logs.Logs.AE[2].AE.GRADE = 4
                """))
                .containsExactly(
                        "progressive_display $Logs.Logs.AE[1].AE.START",
                        "off $Cycle[1].Day1.LB.ROW[1]",
                        "required $Start.Visit.VS.VS.PULSE Pulse is required.",
                        "required $Logs.Logs.AE[2].AE.START START is required.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            $Logs.Logs.AE[1].AE.START = "2024-01-UN"                 |
            $Logs.Logs.AE[1].AE.START = "2024-01-14"                 | range
            $Logs.Logs.AE[1].AE.START = "2024-06-UN"                 |
            $Logs.Logs.AE[1].AE.START = "2024-06-02"                 | future_date
            $Logs.Logs.AE[1].AE.START = "2024-06-02";site = {"name__v": "201"} |
            $Start.Visit.DM.DM.DOSED = "2024-06-01T20:00"            |
            $Start.Visit.DM.DM.DOSED = "2024-06-01T20:01"            | future_date
            $Start.Visit.DM.DM.DOSED = "2024-06-01TUN:UN"            |
            $Start.Visit.DM.DM.DOSED = "2024-01-01T07:59"            | range
            $Start.Visit.VS.VS.WEIGHT = 200                          |
            $Start.Visit.VS.VS.WEIGHT = 200.1                        | range
            $Start.Visit.VS.VS.WEIGHT = 900;$Start.Visit.VS.VS.WEIGHT.unit__v = "g" | range
            $Cycle[1].Day8.event_date__v = "2024-06-02"              | future_date
            $Cycle[2].Day1.event_date__v = "2024-01-01";$Cycle[2].Day8.event_date__v = "2024-01-10" |
            $Cycle[2].Day1.event_date__v = "2024-01-01";$Cycle[2].Day8.event_date__v = "2024-01-06" | event_window
            $Cycle[1].Day1.event_date__v = "2024-01-01";$Cycle[2].Day8.event_date__v = "2024-03-01" |
            """)
    void systemRulesHoldValuesToTheirBounds(String data, String rule) {
        Study study = SampleStudy.with(
                "",
                "START: {",
                "START: {min: 2024-01-15, future: false, ",
                "DOSED: {",
                "DOSED: {min: '2024-01-01T08:00', future: false, ",
                "WEIGHT: {",
                "WEIGHT: {min: 1, max: 200, ",
                "Day8: {",
                "Day8: {future: false, window: {from: $Cycle.Day1, days: 7, early: 1, late: 2}, ");
        assertThat(study.run(SampleStudy.casebook(data.replace(';', '\n'))))
                .map(Outcome::rule)
                .isEqualTo(Stream.ofNullable(rule).toList());
    }

    @Test
    void anErrorNamesItsPlaceAndStopsNothingElse() {
        Study study = SampleStudy.with(
                "ratio: {form: AE, when: '6 / @Form.AE.GRADE > 1', query: {target: '@Form.AE.GRADE', message: m}}");
        List<Outcome> outcomes =
                study.run(SampleStudy.casebook("$Logs.Logs.AE[1].AE.GRADE = 0\n$Logs.Logs.AE[2].AE.GRADE = 2"));
        assertThat(SampleStudy.brief(outcomes))
                .containsExactly(
                        "ratio $Logs.Logs.AE[1].AE.GRADE cannot divide by zero", "ratio $Logs.Logs.AE[2].AE.GRADE m");
        assertThat(outcomes.get(0).action()).isEqualTo("error");
        assertThat(outcomes.get(0).details())
                .containsEntry("file", "study.yaml")
                .containsEntry("column", 28L);
    }

    @Test
    void aRuleThatWouldRunTooOftenIsAnError() {
        Study study = SampleStudy.with("""
                pairs: {form: AE, when: '@Form.AE.TERM = $Logs.Logs.CM.CM.DRUG', query: {target: '@Form.AE.TERM', message: m}}
                other: {when: true, assign_arm: A}
                """);
        String data = IntStream.rangeClosed(1, 1001)
                .mapToObj(n -> "$Logs.Logs.AE[" + n + "].AE.TERM = \"a\"\n$Logs.Logs.CM[" + n + "].CM.DRUG = \"b\"")
                .collect(Collectors.joining("\n"));
        assertThat(run(study, data))
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("pairs this rule would run more than 1,000,000 times"),
                        second -> assertThat(second).isEqualTo("other A"));
    }

    @Test
    void whatCannotBeReadIsADataErrorAndStaysBlank() {
        Study study = SampleStudy.with(
                "blank: {form: VS, when: 'IsBlank(@Form.VS.PULSE)', query: {target: '@Form.VS.PULSE', message: m}}");
        assertThat(run(study, """
                site = {"timezone__v": "Mars"}
                links = [["$Start.Visit.VS", "$Cycle[1].Day1.LB"]]
                $Start.Visit.VS.VS.PULSE = "60"
                $Start.Visit.VS.VS.PULS = 60
                $Start.Visit.VS.VS.WEIGHT.unit__v = "stone"
                $Start.Visit.DM.DM.CONSENT = "2024-02-UN"
                $Cycle[1].Day1.LB.HEAD.FASTING = "Yes"
                $Logs.Logs.AE.AE.TERM = "Rash"
                """))
                .containsExactly(
                        "data @Site.timezone__v \"Mars\" is not a time zone such as Europe/Oslo or UTC",
                        "data $Start.Visit.VS.VS.PULSE the text \"60\" is not a number",
                        "data $Start.Visit.VS.VS.PULS item group VS has no item PULS; did you mean PULSE?",
                        "data $Start.Visit.VS.VS.WEIGHT.unit__v \"stone\" is not a unit of mass; expected one of kg, g",
                        "data $Start.Visit.DM.DM.CONSENT the text \"2024-02-UN\" has unknown parts, which only an item with unknowns: true takes",
                        "data $Cycle[1].Day1.LB.HEAD.FASTING \"Yes\" is not a code of the codelist yes_no; expected one of Y, N",
                        "data $Logs.Logs.AE.AE.TERM form AE repeats, so it needs a sequence number, as in AE[1]",
                        "data $Start.Visit.VS the design has no link between form VS and form LB",
                        "blank $Start.Visit.VS.VS.PULSE m");
        assertThat(SampleStudy.brief(study.run("{\"subject\": ")))
                .singleElement()
                .asString()
                .startsWith("data this is not JSON");
    }
}
