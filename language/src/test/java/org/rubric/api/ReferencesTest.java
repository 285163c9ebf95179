package org.rubric.api;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each kind of path reads, on one casebook. */
class ReferencesTest {
    private static final String CASEBOOK = SampleStudy.casebook("""
            site = {"name__v": "201", "locked__v": true}
            country = {"country_abbreviation__v": "JPN"}
            user = {"email__v": "dm@example.org", "team__c": "Safety"}
            links = [["$Logs.Logs.CM[1]", "$Logs.Logs.AE[4]"], ["$Logs.Logs.AE[1]", "$Logs.Logs.CM[1]"]]
            $Start.Visit.event_date__v = "2024-01-02"
            $Start.Visit.DM.DM.CONSENT = "2023-12-29"
            $Start.Visit.DM.DM.DOSED = "2024-01-03T06:00"
            $Start.Visit.VS.VS.PULSE = 60
            $Cycle[1].Day1.event_date__v = "2024-01-20"
            $Cycle[1].Day1.VS.VS.PULSE = 61
            $Cycle[1].Day1.VS.VS.WEIGHT = 70500
            $Cycle[1].Day1.VS.VS.WEIGHT.unit__v = "g"
            $Cycle[1].Day1.LB.ROW[1].RESULT = 5
            $Cycle[1].Day1.LB.ROW[3].RESULT = 7
            $Cycle[1].Day1.LB.ROW[3].RESULT.lab_modifier__v = "<"
            $Cycle[1].Day8.event_date__v = "2024-01-10"
            $Cycle[1].Day8.VS.VS.PULSE = 62
            $Cycle[3].Day1.event_date__v = "2024-02-01"
            $Cycle[3].Day1.VS.intentionally_left_blank__v = true
            $Cycle[3].Day1.VS.change_reason__v = "Device broke"
            $Cycle[3].Day8.event_date__v = "2024-02-08"
            $Cycle[3].Day8.VS.VS.PULSE = 64
            $Cycle[3].Day8.VS.VS.PULSE.previous_submit_value__v = 46
            $Cycle[3].Extra.did_not_occur__v = true
            $Logs.Logs.AE[1].AE.TERM = "Rash"
            $Logs.Logs.AE[1].AE.GRADE = 1
            $Logs.Logs.AE[4].AE.TERM = "Fever"
            $Logs.Logs.AE[4].AE.GRADE = 3
            $Logs.Logs.AE[4].AE.START = "UN-Feb-2024"
            $Logs.Logs.CM[1].CM.DRUG = "A"
            $Logs.Logs.CM[2].CM.DRUG = "B"
            """);

    /** The text of an expression in each run of a rule, parted by semicolons. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            form: VS | @Form.VS.PULSE                                             | 60;61;62;;64
            form: VS | @Event.VS.VS.PULSE & @Event.name__v & @Event.sequence__v   | 60Visit1;61Day11;62Day81;;64Day83
            form: VS | @EventGroup.name__v & @EventGroup.sequence__v              | Start1;Cycle1;Cycle1;Cycle3;Cycle3
            form: VS | @EventGroup.Day1.event_date__v                             | ;2024-01-20;2024-01-20;2024-02-01;2024-02-01
            form: VS | @EventGroup[-1].Day8.VS.VS.PULSE                           | ;;;62;62
            form: VS | @EventGroup[+1].Day8.event_date__v                         | ;2024-02-08;2024-02-08;;
            form: VS | @EventGroup[3].Day8.VS.VS.PULSE                            | ;64;64;64;64
            form: VS | Sum(NoBlanks(@EventGroup[*].Day8.VS.VS.PULSE))             | 0;126;126;126;126
            form: VS | $Cycle.Day8.VS.VS.PULSE                                    | 62;64;62;62;64;64
            form: VS | @PreviousEvent.VS.VS.PULSE                                 | ;62;60;61;61
            form: VS | @PreviousEvent.name__v & @PreviousEvent.LB.name__v         | ;;;Day1LB;Day1LB
            form: VS, sort_events_by: schedule | @PreviousEvent.VS.VS.PULSE       | ;60;61;62;62
            form: VS, skip_intentional_blanks: false | @PreviousEvent.VS.VS.PULSE | ;62;60;61;
            form: VS | @Form.change_reason__v & @Form.intentionally_left_blank__v | false;false;false;Device broketrue;false
            form: VS | @Form.VS.PULSE.previous_submit_value__v                    | ;;;;46
            form: VS, event_group: Start | @Form.form_status__v & @Form.submit_counter__v | submitted__v1
            form: VS, blanks: as_zero | @Form.VS.PULSE + 1                        | 61;62;63;1;65
            form: LB | @Form.ROW.RESULT & @Form.ROW.RESULT.lab_modifier__v        | 5;7<
            form: LB | @Form.ROW.RESULT - @Form.ROW[-1].RESULT                    | ;2
            form: LB | @ItemGroup.RESULT * @Form.ROW.sequence__v                  | 5;21
            form: LB | @Form.ROW.RESULT / Sum(@Form.ROW[*].RESULT) > 0.5          | false;true
            form: LB | @Form.ROW.RESULT + $Cycle.Day1.LB.ROW.RESULT               | 10;14
            form: LB | IsBlank(@Form.ROW[2].RESULT) & @Form.ROW.count__v          | true2
            form: AE | @Form[+1].AE.TERM & @Form.sequence__v                      | Fever1;4
            form: AE | $Logs.Logs.AE.AE.TERM                                      | Rash;Fever
            form: AE | @Form.AE.GRADE = Max(@Form[*].AE.GRADE)                    | false;true
            form: AE | (@Form.AE.START = "") & (@Form.AE.GRADE != "")             | truetrue;falsetrue
            form: AE | Right(@Form.AE.START, 5)                                   | ;02-UN
            form: AE | @Form/CM.CM.DRUG                                           | A;A
            form: CM | @Form/AE.AE.TERM                                           | Rash;Fever
            form: CM | @Form/AE.AE.GRADE & $Logs.Logs.AE.AE.GRADE                  | 11;13;31;33
            status: active | $site__vr.name__v                                    | 201
            form: CM | @Form/AE/AE.GRADE/2                                        | 0.5;1.5
            form: CM | @Form/AE.count__v & "/" & Sum(@Form/AE[*].AE.GRADE)        | 2/4;0/0
            event_group: Cycle | @EventGroup.Extra.did_not_occur__v               | false;true
            status: active | Count($Logs.Logs.CM[*]/AE[*].AE.TERM)                | 2
            status: active | $Cycle[*].Day1.VS.VS.PULSE                           | `61, `
            status: active | Sum($Cycle[*].Day1.LB.ROW.RESULT)                    | 12
            status: active | Count($Cycle[*].Day1.LB.ROW[1].RESULT)               | 2
            status: active | $Cycle[1].Day1.VS.VS.WEIGHT                          | 70.5
            status: active | $Cycle[1].Day1.VS.VS.WEIGHT.value__v & $Cycle[1].Day1.VS.VS.WEIGHT.unit__v | 70500g
            status: active | $Cycle[1].Day1.VS.VS.WEIGHT.value_translated__v & $Cycle[1].Day1.VS.VS.WEIGHT.translated_unit__v | 70.5kg
            status: active | $DM.DM.CONSENT = @Var.consent                        | true
            status: active | $Start.Visit.DM.DM.DOSED                             | 2024-01-03T06:00:00+09:00
            status: active | SiteDateValue($Start.Visit.DM.DM.DOSED) & Today()    | 2024-01-032024-06-02
            status: active | NetWorkdays(@Var.consent, $Start.Visit.event_date__v, 1, "clinic") | 2
            status: active | @Study.name__v & @Casebook.version__v & @Casebook.subject_name__v | TRIAL3S1
            status: active | @Site.locked__v & @StudyCountry.country_abbreviation__v & @User.team__c | trueJPNSafety
            status: active | @Casebook.subject_status__v                          | Pre Screen
            """)
    void aPathReads(String properties, String expression, String expected) {
        String place = properties.startsWith("form")
                ? "@Form"
                : properties.startsWith("event_group") ? "@EventGroup" : "$Start";
        Study study = SampleStudy.with("show: {" + properties + ", when: true, protocol_deviation: {target: '" + place
                + "', summary: '{{" + expression + "}}'}}");
        assertThat(study.run(CASEBOOK).stream()
                        .map(outcome -> (String)
                                outcome.details().getOrDefault("summary", requireNonNullElse(outcome.message(), "")))
                        .collect(Collectors.joining(";")))
                .isEqualTo(expected);
    }
}
