package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the author of a {@code study.yaml} is told about mistakes that are easy to make. */
class StudyAdviceTest {
    private static final String DESIGN = """
            study: TRIAL
            sites: {Tokyo: {timezone: Asia/Tokyo}}
            schedule:
              G: {events: {V1: {forms: [DM, VS, AE, CM, PREG], dynamic_forms: [PREG]}, V2: {forms: [VS, PREG]}}}
            forms:
              DM: {groups: {DM: {items: {SEX: {type: text}, CONSENT: {type: date}, DOSE: {type: datetime}}}}}
              VS: {groups: {VS: {items: {DONE: {type: boolean}}}, ROW: {repeating: true, items: {N: {type: number}}}}}
              AE: {repeating: true, groups: {AE: {items: {SER: {type: text}, DAYS: {type: number}}}}}
              CM: {repeating: true, groups: {CM: {items: {MG: {type: number}}}}}
              PREG: {groups: {PREG: {items: {RES: {type: text}}}}}
            rules:
              add: {form: DM, when: '@Form.DM.SEX = "F"', add_forms: [$G.V1.PREG]}
            """;

    @TempDir
    Path folder;

    private Path study(String rule) {
        return new Folder(folder).write("study.yaml", DESIGN + (rule.isEmpty() ? "" : "  new: {" + rule + "}\n"));
    }

    private Execution run(String rule, String... casebooks) {
        Path data = new Folder(folder)
                .write("data.jsonl", String.join("\n", casebooks).replace('\'', '"'));
        return Execution.of("run", study(rule), data, "--format", "jsonl");
    }

    private static String problems(Path study) {
        return Execution.of("check", study, "--format", "jsonl").records().stream()
                .map(problem -> problem.get("code") + ": " + problem.get("message"))
                .collect(Collectors.joining("\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            form: VS, when: 'Not(@Form.VS.DONE)' | $G.V1.VS $G.V2.VS
            form: VS, when: '@Form.ROW.N > 0'    | $G.V1.VS.ROW[1] $G.V1.VS.ROW[2]
            when: '$G.V1.AE.AE.SER = "Y"'        | $G.V1.AE[1] $G.V1.AE[2]
            form: DM, when: '$G.V1.AE.AE.SER = "Y"' | $G.V1.AE[1] $G.V1.AE[2]
            form: VS, when: '$G.V1.AE.AE.SER = "Y"' | $G.V1.VS $G.V2.VS
            """)
    void eachDeviationHasItsPlace(String rule, String places) {
        Execution run = run(
                rule + ", protocol_deviation: {summary: Missed}",
                "{'subject': '1', 'data': {'$G.V1.VS.ROW[1].N': 1, '$G.V1.VS.ROW[2].N': 2, '$G.V2.VS.VS.DONE': false,"
                        + " '$G.V1.DM.DM.SEX': 'M', '$G.V1.AE[1].AE.SER': 'Y', '$G.V1.AE[2].AE.SER': 'Y'}}");

        assertThat(run.records()).extracting("target").containsExactly((Object[]) places.split(" "));
    }

    @ParameterizedTest
    @CsvSource({"'protocol_deviation: {summary: Early'", "'set_status: {status: Enrolled'"})
    void theDateOfAnOutcomeIsTheDayAtTheSite(String action) {
        Execution run = run(
                "form: DM, when: 'true', " + action + ", date: '@Form.DM.DOSE'}",
                "{'subject': '1', 'site': {'name__v': 'Tokyo'}, 'data': {'$G.V1.DM.DM.DOSE': '2024-03-05T07:30'}}");

        assertThat(run.records()).extracting("date").containsExactly("2024-03-05");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {@Form.DM.CONSENT + 1} | true
            { Year(@Form.DM.CONSENT) } | true
            {help@example.org} or {$5} | false
            """)
    void aFormulaInSingleBracesIsWarnedOf(String message, boolean warned) {
        String rule = "form: DM, when: 'true', send_email: {to: [A], title: T, message: '" + message + "'}";

        assertThat(problems(study(rule)).contains("single-braces")).isEqualTo(warned);
    }

    @Test
    void dataInAFormThatNoRuleAddsIsNoted() {
        String data =
                "{'subject': '%s', 'data': {'$G.V1.DM.DM.SEX': '%s', '$G.V1.PREG.PREG.RES': 'neg', '$G.V2.PREG.PREG.RES': 'neg'}}";

        assertThat(run("", data.formatted(1, "M"), data.formatted(2, "F"), data.formatted(3, "M"))
                        .err())
                .contains("data in 2 dynamic forms that no rule adds for that subject: PREG (2)");
        assertThat(run("", data.formatted(2, "F")).err()).doesNotContain("dynamic");
    }

    @Test
    void aCasebookMayGiveTheFieldsOfRelatedRecords() {
        Execution run = run(
                "when: '$study__vr.phase__v = \"3\" && principal_investigator__vr.area__v = \"Eyes\"', assign_arm: A",
                "{'subject': '1', 'study': {'phase__v': '3'}, 'site': {'principal_investigator__vr.area__v': 'Eyes'}, 'data': {}}",
                "{'subject': '2', 'study': {'phase__v': '3'}, 'data': {}}");

        assertThat(run.records()).extracting("subject").containsExactly("1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', emptyValue = "", textBlock = """
            @Form.DM.DOSE < @Form.DM.CONSENT                                  | datetime-beside-date: .*SiteDateValue.@Form.DM.DOSE.
            @Event.event_date__v - @Form.DM.DOSE > 1                          | datetime-beside-date: .*
            DateValue(@Form.DM.DOSE) < @Form.DM.CONSENT                       | datetime-beside-date: .*
            Weekday(@Form.DM.DOSE) = 1                                        | datetime-beside-date: .*
            SiteDateValue(@Form.DM.DOSE) < @Form.DM.CONSENT                   | ``
            Sum(GetAllMatches("Y", $G.V1.AE[*].AE.SER, $G.V1.CM[*].CM.MG)) > 1 | unrelated-lists: .*
            HasDuplicates($G.V1.VS.ROW[*].N, $G.V2.VS.ROW[*].N)               | unrelated-lists: .*
            Sum(GetAllMatches("Y", $G.V1.AE[*].AE.SER, @Event.AE[*].AE.DAYS)) > 1 | ``
            principal_investigator__vr.area__v = "Eyes"                       | related-field: .*
            $study__vr.phaze__v = "3"                                         | unknown-field: .*did you mean phase__v.
            IsBlank(SER)                                                      | unknown-name: .*did you mean .G.V1.AE.AE.SER.
            """)
    void aConditionIsWarnedOf(String when, String problems) {
        assertThat(problems(study("form: DM, when: '" + when + "', add_assessment: Review")))
                .matches(problems);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            when: 'true', query: Please check                                 | as in {target:
            if: 'true', add_assessment: Review                                | did you mean when?
            when: 'true', add_assessment: Review, soon                        | a value with a comma in it needs quotes
            when: '@Event.VS.VS.DONE', disable: ['@Form.DM.SEX']              | disable-controller
            when: 'true', set_status: {status: Enrolled}                      | status-date
            when: 'true', add_assessment: Review, add_within: event           | only for add_forms
            when: 'true', add_assessment: Review, events: [$G.V3]             | the study has no event $G.V3
            when: 'true', add_assessment: Review, events: [$G.V2]             | so this rule never runs
            """)
    void aMistakeInTheKeysSaysWhatToWrite(String keys, String advice) {
        assertThat(problems(study("form: DM, " + keys))).contains(advice);
    }

    @Test
    void anUnknownTypeListsTheTypes() {
        assertThat(problems(new Folder(folder)
                        .write("study.yaml", DESIGN.replace("MG: {type: number}", "MG: {type: integer}"))))
                .contains(
                        "expected one of boolean, codelist, date, datetime, form_link, label, number, text, time, unit");
    }
}
