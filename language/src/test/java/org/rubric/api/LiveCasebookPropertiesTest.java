package org.rubric.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.rubric.read.Json;

/** After any changes, what stands in a live casebook is what a full run gives, and the changes told the host just that. */
class LiveCasebookPropertiesTest {
    private static final Study STUDY = SampleStudy.with(
            """
            off: {form: LB, when: '@Form.HEAD.FASTING = "N"', disable: ["@Form.ROW", "@Event.VS.VS.PULSE"]}
            running: {form: LB, blanks: as_zero, derive: "@Form.ROW.RUNNING", value: "@Form.ROW[-1].RUNNING + @Form.ROW.RESULT"}
            total: {form: LB, derive: "@Form.HEAD.TOTAL", value: "Last(@Form.ROW[*].RUNNING) + $Start.Visit.DM.DM.EVENTS"}
            events: {derive: $Start.Visit.DM.DM.EVENTS, value: "Count($Logs.Logs.AE[*].AE.TERM)"}
            change: {form: VS, derive: "@Form.VS.CHANGE", value: "@Form.VS.PULSE - @PreviousEvent.VS.VS.PULSE"}
            note_a: {form: AE, when: "@Form.AE.GRADE > 1", derive: $Start.Visit.DM.DM.NOTE, value: "'grade ' & @Form.AE.GRADE"}
            note_b: {form: DM, when: "@Form.DM.SMOKER", derive: "@Form.DM.NOTE", value: "'smoker'"}
            noted: {form: CM, when: "Not(IsBlank($Start.Visit.DM.DM.NOTE))", query: {target: "@Form.CM.DRUG", message: "{{$Start.Visit.DM.DM.NOTE}}"}}
            jump: {form: VS, post_save: true, when: "Abs(@Form.VS.CHANGE) > 0", query: {target: "@Form.VS.PULSE", message: "{{@Form.VS.CHANGE}}"}}
            before: {form: VS, sort_events_by: schedule, when: "@PreviousEvent.LB.HEAD.TOTAL > 1", query: {target: "@Event.event_date__v", message: m}}
            growth: {form: LB, when: "@Form.HEAD.TOTAL > @EventGroup[-1].Day1.LB.HEAD.TOTAL", query: {target: "@Form.HEAD.TOTAL", message: m}}
            share: {form: LB, when: "@Form.ROW.RESULT / Sum(NoBlanks($Cycle[*].Day1.LB.ROW[*].RESULT)) > 0.4", query: {target: "@Form.ROW.RESULT", message: m}}
            worse: {form: AE, when: "@Form.AE.GRADE > @Form[+1].AE.GRADE", query: {target: "@Form[+1].AE.GRADE", message: m}}
            linked: {form: CM, when: "@Form/AE.AE.GRADE > 1", query: {target: "@Form/AE.AE.TERM", message: "{{@Form/AE.AE.GRADE}}"}}
            lonely: {form: AE, when: "@Form/CM.count__v = 0", add_assessment: Review}
            cycles: {when: "Count($Cycle[*].Day8.event_date__v) > 1", assign_cohort: Long}
            each_cycle: {event_group: Cycle, when: "IsBlank(@EventGroup.Day1.event_date__v)", query: {target: "@EventGroup.Day8.VS.VS.PULSE", message: m}}
            crossed: {form: DM, when: "$Cycle.Day1.VS.VS.PULSE = $Logs.Logs.AE.AE.GRADE", query: {target: "$Cycle.Day1.VS.VS.PULSE", message: m}}
            extra: {form: AE, when: "@Form.AE.GRADE = 3", add_events: [$Cycle.Extra]}
            scoped: {form: VS, within_event_group: true, when: "@Form.VS.PULSE > $Cycle.Day1.VS.VS.PULSE", query: {target: "@Form.VS.PULSE", message: m}}
            second: {form: VS, within_event_group: true, when: "@Form.VS.PULSE = $Cycle[2].Day1.VS.VS.PULSE", add_assessment: Second}
            bound: {form: VS, events: [$Cycle.Day8], when: "@Form.VS.PULSE = 1", protocol_deviation: {summary: Low}}
            near: {form: VS, add_within: event_group, when: "@Form.VS.PULSE = 2", add_events: [$Cycle.Extra]}
            enrolled: {form: DM, when: "@Form.DM.SMOKER", set_status: {status: Enrolled, date: "@Event.event_date__v"}}
            withdrawn: {form: AE, when: "@Form.AE.GRADE = 3", set_status: {status: Withdrawn}}
            arm: {when: '@Casebook.subject_status__v = "Enrolled"', assign_arm: A}
            """,
            "PULSE: {type: number}",
            "PULSE: {type: number, required: true, max: 2}",
            "RESULT: {type: number}",
            "RESULT: {type: number, required: true}",
            "Day8: {",
            "Day8: {window: {from: $Cycle.Day1, days: 1}, repeat_windows: {2: {from: previous_event, days: 2}}, ",
            "Day1: {",
            "Day1: {window: {from: previous_event, days: 1}, ");

    @Property(seed = "4", tries = 120)
    void standingOutcomesEqualAFullRun(@ForAll long seed) {
        Random random = new Random(seed);
        Casebook casebook = STUDY.create("S1");
        Set<Outcome> told = new HashSet<>(casebook.outcomes());
        int accepted = 0;
        int withOutcomes = 0;
        for (int step = 0; step < 50; step++) {
            try {
                Changes changes = change(casebook, random);
                tell(told, changes);
                accepted++;
                withOutcomes += changes.raised().isEmpty() ? 0 : 1;
            } catch (RuleException refused) {
                assertThat(refused).hasMessageMatching("the casebook has no .*|.* cannot be linked");
            }
            if (random.nextInt(8) == 0) {
                casebook = STUDY.open(casebook.save());
            }
            tell(told, casebook.runPostSave());
            assertThat(casebook.outcomes())
                    .as(casebook::save)
                    .isEqualTo(STUDY.run(withoutDerivedValues(casebook.save())));
            assertThat(told).isEqualTo(new HashSet<>(casebook.outcomes()));
        }
        assertThat(accepted).as("changes that were not refused").isGreaterThan(25);
        assertThat(withOutcomes).as("changes that raised something").isGreaterThan(4);
    }

    private static String withoutDerivedValues(String line) {
        Map<?, ?> casebook = (Map<?, ?>) Json.parse(line);
        if (casebook.get("data") instanceof Map<?, ?> data) {
            data.entrySet().stream()
                    .filter(entry -> entry.getKey().toString().matches(".*(RUNNING|TOTAL|EVENTS|CHANGE|NOTE)"))
                    .forEach(entry -> entry.setValue(null));
        }
        return Json.write(casebook);
    }

    private static void tell(Set<Outcome> told, Changes changes) {
        changes.closed().forEach(outcome -> assertThat(told.remove(outcome)).isTrue());
        changes.raised().forEach(outcome -> assertThat(told.add(outcome)).isTrue());
    }

    private static Changes change(Casebook casebook, Random random) {
        String cycle = "$Cycle[" + random.nextInt(1, 4) + "]";
        String event = List.of("$Start.Visit", cycle + ".Day1", cycle + ".Day8").get(random.nextInt(3));
        String ae = "$Logs.Logs.AE[" + random.nextInt(1, 4) + "]";
        String cm = "$Logs.Logs.CM[" + random.nextInt(1, 3) + "]";
        String row = "ROW[" + random.nextInt(1, 4) + "]";
        Integer number = random.nextInt(5) == 0 ? null : random.nextInt(4);
        Map.Entry<String, Map<String, Object>> form =
                switch (random.nextInt(7)) {
                    case 0 -> Map.entry("$Start.Visit.DM", Map.of("DM.SMOKER", random.nextBoolean()));
                    case 1 -> Map.entry(event + ".VS", Collections.singletonMap("VS.PULSE", number));
                    case 2 ->
                        Map.entry(event + ".VS", Map.of("VS.PULSE.intentionally_left_blank__v", random.nextBoolean()));
                    case 3 -> Map.entry(cycle + ".Day1.LB", Collections.singletonMap(row + ".RESULT", number));
                    case 4 -> Map.entry(cycle + ".Day1.LB", Map.of("HEAD.FASTING", random.nextBoolean() ? "Y" : "N"));
                    case 5 -> Map.entry(ae, Collections.singletonMap("AE.GRADE", number));
                    default -> Map.entry(cm, Map.of());
                };
        return switch (random.nextInt(20)) {
            case 0 -> casebook.edit(form.getKey(), form.getValue());
            case 1 -> casebook.reset(form.getKey());
            case 2, 3 ->
                casebook.delete(List.of(form.getKey(), form.getKey(), cycle + ".Day1.LB." + row, event, cycle)
                        .get(random.nextInt(5)));
            case 4, 5, 6 -> casebook.setEventDate(event, number == null ? null : LocalDate.of(2024, 1, 1 + number));
            case 7 -> casebook.setEvent(event, Map.of("did_not_occur__v", random.nextInt(3) == 0));
            case 8, 9 -> random.nextInt(4) == 0 ? casebook.unlink(ae, cm) : casebook.link(cm, ae);
            case 10 -> casebook.addEventGroup(cycle);
            default -> casebook.submit(form.getKey(), form.getValue());
        };
    }
}
