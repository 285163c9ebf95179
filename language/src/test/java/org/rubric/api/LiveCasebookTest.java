package org.rubric.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiveCasebookTest {
    private static final String AE1 = "$Logs.Logs.AE[1]";
    private static final String DM = "$Start.Visit.DM";

    private static void assertChanges(Changes changes, List<String> raised, List<String> closed) {
        assertThat(SampleStudy.brief(changes.raised())).as("raised").isEqualTo(raised);
        assertThat(SampleStudy.brief(changes.closed())).as("closed").isEqualTo(closed);
    }

    private static Changes grade(Casebook casebook, int sequence, int grade) {
        return casebook.submit("$Logs.Logs.AE[" + sequence + "]", Map.of("AE.GRADE", grade));
    }

    @Test
    void deletingInTheMiddleUpdatesNeighboursAndAggregates() {
        Casebook casebook = SampleStudy.with("""
                events: {form: DM, derive: "@Form.DM.EVENTS", value: "Count($Logs.Logs.AE[*].AE.TERM)"}
                worse: {form: AE, when: "@Form.AE.GRADE > @Form[-1].AE.GRADE", query: {target: "@Form.AE.GRADE", message: m}}
                """).create("S1");
        casebook.submit(DM, Map.of());
        grade(casebook, 1, 1);
        grade(casebook, 2, 3);
        grade(casebook, 3, 2);
        assertChanges(
                casebook.delete("$Logs.Logs.AE[2]"),
                List.of("events $Start.Visit.DM.DM.EVENTS 2", "worse $Logs.Logs.AE[3].AE.GRADE m"),
                List.of("events $Start.Visit.DM.DM.EVENTS 3", "worse $Logs.Logs.AE[2].AE.GRADE m"));
        assertThat(casebook.value(DM + ".DM.EVENTS")).isEqualTo(2L);
    }

    @Test
    void anOutcomeThatSeveralEventsGiveIsRaisedAndClosedOnce() {
        Casebook casebook = SampleStudy.with(
                        "seen: {when: 'Not(IsBlank(@Event.event_date__v))', set_status: {status: Enrolled}}")
                .create("S1");
        LocalDate day = LocalDate.of(2024, 1, 5);
        assertThat(casebook.setEventDate("$Start.Visit", day).raised()).hasSize(1);
        assertChanges(casebook.setEventDate("$Logs.Logs", day), List.of(), List.of());
        assertThat(casebook.outcomes()).map(Outcome::rule).containsExactly("seen");
        assertChanges(casebook.setEventDate("$Start.Visit", null), List.of(), List.of());
        assertThat(casebook.setEventDate("$Logs.Logs", null).closed()).hasSize(1);
    }

    @Test
    void aRuleThatIsNotReciprocalWaitsForItsOwnForm() {
        Study study = SampleStudy.with("""
                at_once: {form: AE, when: "$Start.Visit.DM.DM.SMOKER", query: {target: "@Form.AE.TERM", message: m}}
                later: {form: AE, reciprocal: false, when: "$Start.Visit.DM.DM.SMOKER", query: {target: "@Form.AE.TERM", message: m}}
                """);
        Casebook casebook = study.create("S1");
        grade(casebook, 1, 1);
        assertThat(casebook.submit(DM, Map.of("DM.SMOKER", true)).raised())
                .map(Outcome::rule)
                .containsExactly("at_once");
        assertThat(grade(study.open(casebook.save()), 1, 2).raised())
                .map(Outcome::rule)
                .containsExactly("later");
    }

    @Test
    void postSaveRulesWaitForTheHostAcrossASave() {
        Study study = SampleStudy.with(
                "slow: {form: AE, post_save: true, when: '@Form.AE.GRADE > 2', query: {target: '@Form.AE.GRADE', message: m}}");
        List<String> query = List.of("slow " + AE1 + ".AE.GRADE m");
        Casebook casebook = study.create("S1");
        assertChanges(grade(casebook, 1, 3), List.of(), List.of());
        casebook = study.open(casebook.save());
        assertChanges(casebook.runPostSave(), query, List.of());
        assertChanges(casebook.delete(AE1), List.of(), List.of());
        assertChanges(study.open(casebook.save()).runPostSave(), List.of(), query);
    }

    @Test
    void aMailIsRaisedOnceForEachChangeOfItsValue() {
        Study study = SampleStudy.with("""
                mail:
                  form: AE
                  when: "@Form.AE.GRADE > 2 && @Form.AE.GRADE.has_value_changed__v"
                  send_email: {to: [Safety], title: t, message: m}
                """);
        Casebook casebook = study.create("S1");
        List<Integer> mails = new ArrayList<>();
        for (int grade : new int[] {3, 3, 4, 5, 1, 5, 5}) {
            mails.add(grade(casebook, 1, grade).raised().size());
            Casebook reopened = study.open(casebook.save());
            assertThat(reopened.outcomes()).isEqualTo(casebook.outcomes());
            casebook = reopened;
        }
        assertThat(mails).containsExactly(1, 0, 1, 1, 0, 1, 0);
    }

    @Test
    void thePreviousValueIsThatOfTheLastSubmissionNotOfAnEdit() {
        Study study = SampleStudy.with(
                "was: {form: AE, when: true, query: {target: '@Form.AE.GRADE', message: '{{@Item.previous_submit_value__v}}/{{@Form.submit_counter__v}}'}}");
        Casebook casebook = study.create("S1");
        assertThat(grade(casebook, 1, 1).raised()).map(Outcome::message).containsExactly("/1");
        assertThat(casebook.edit(AE1, Map.of("AE.GRADE", 2)).closed()).hasSize(1);
        casebook.edit(AE1, Map.of("AE.GRADE", 3));
        assertThat(grade(study.open(casebook.save()), 1, 4).raised())
                .map(Outcome::message)
                .containsExactly("1/2");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aStatusRollsBackAndItsDateAsTheStudySays(boolean always) {
        Study study = SampleStudy.with("""
                consented: {form: DM, when: "Not(IsBlank(@Form.DM.CONSENT))", set_status: {status: Consented, date: "@Form.DM.CONSENT"}}
                withdrawn: {form: AE, when: "@Form.AE.GRADE = 5", set_status: {status: Withdrawn, date: "@Form.AE.START"}}
                """, "version: 3", "status_date_rollback: " + always);
        Casebook casebook = study.create("S1");
        casebook.submit(DM, Map.of("DM.CONSENT", LocalDate.of(2024, 1, 5)));
        casebook.submit(AE1, Map.of("AE.GRADE", 5, "AE.START", "2024-03-UN"));
        assertThat(casebook.status()).isEqualTo("Withdrawn");
        assertThat(casebook.statusDates())
                .isEqualTo(Map.of("Consented", LocalDate.of(2024, 1, 5), "Withdrawn", LocalDate.of(2024, 3, 1)));
        casebook.reset(DM);
        casebook = study.open(casebook.save());
        assertThat(casebook.statusDates().containsKey("Consented")).isEqualTo(!always);
        casebook.delete(AE1);
        assertThat(casebook.status()).isEqualTo("Pre Screen");
        assertThat(casebook.statusDates()).doesNotContainKey("Withdrawn");
    }

    @Test
    void historyKnowsTheUnitOfAQuantity() {
        Study study = SampleStudy.with(
                "was: {form: VS, when: true, query: {target: '@Form.VS.WEIGHT', message: '{{@Item.previous_submit_value__v}} {{@Item.has_value_changed__v}}'}}");
        Casebook casebook = study.create("S1");
        List<String> messages = new ArrayList<>();
        for (String unit : List.of("g", "g", "kg")) {
            casebook.submit("$Start.Visit.VS", Map.of("VS.WEIGHT", 500, "VS.WEIGHT.unit__v", unit));
            casebook = study.open(casebook.save());
            messages.add(casebook.outcomes().get(0).message());
        }
        assertThat(messages).containsExactly(" true", "0.5 false", "0.5 true");
    }

    @Test
    void aRuleForNewEventGroupsRunsOnlyThen() {
        Casebook casebook = SampleStudy.with("""
                extra: {event_group: Cycle, on_event_group_creation: true, when: $Start.Visit.DM.DM.SMOKER, add_events: ["@EventGroup.Extra"]}
                """).create("S1");
        casebook.addEventGroup("$Cycle[1]");
        assertChanges(casebook.submit(DM, Map.of("DM.SMOKER", true)), List.of(), List.of());
        assertChanges(
                casebook.setEventDate("$Cycle[2].Day1", LocalDate.of(2024, 1, 1)),
                List.of("extra $Cycle[2].Extra"),
                List.of());
        assertChanges(casebook.delete("$Cycle[2]"), List.of(), List.of("extra $Cycle[2].Extra"));
    }

    @Test
    void aRefusedChangeChangesNothing() {
        Casebook casebook = SampleStudy.with("").create("S1");
        grade(casebook, 1, 1);
        String before = casebook.save();
        assertThatThrownBy(() -> casebook.submit(AE1, new TreeMap<>(Map.of("AE.GRADE", 2, "AE.TREM", "Rash"))))
                .isInstanceOf(RuleException.class)
                .hasMessage("AE.TREM: item group AE has no item TREM; did you mean TERM?");
        assertThatThrownBy(() -> casebook.submit("$Logs.Logs.AE[2]", Map.of("AE.GRADE", "high")))
                .hasMessageContaining("is not a number");
        assertThatThrownBy(() -> casebook.submit(DM, Map.of("DM.EVENTS", 1))).hasMessageContaining("derived");
        assertThatThrownBy(() -> casebook.link(AE1, "$Logs.Logs.CM[1]")).hasMessageContaining("cannot be linked");
        assertThatThrownBy(() -> casebook.delete(DM)).hasMessage("the casebook has no " + DM);
        assertThat(casebook.save()).isEqualTo(before);
    }

    @Test
    void aDeletedFormIsKeptForAPostSaveRuleOnlyIfThatHasAQueryToClose() {
        Casebook casebook = SampleStudy.with("""
        severe: {form: AE, post_save: true, when: "@Form.AE.GRADE > 2", query: {target: "@Form.AE.GRADE", message: m}}
        """).create("1");
        String idle = casebook.save();
        casebook.submit("$Logs.Logs.AE[1]", Map.of("AE.GRADE", 3));
        assertThat(casebook.save()).contains("\"held\":[\"severe\"]");
        casebook.delete("$Logs.Logs.AE[1]");
        assertThat(casebook.save()).isEqualTo(idle);

        casebook.submit("$Logs.Logs.AE[1]", Map.of("AE.GRADE", 3));
        assertThat(casebook.runPostSave().raised()).hasSize(1);
        casebook.delete("$Logs.Logs.AE[1]");
        assertThat(casebook.runPostSave().closed()).hasSize(1);
    }
}
