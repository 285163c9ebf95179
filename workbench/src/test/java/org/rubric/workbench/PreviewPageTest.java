package org.rubric.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The casebook, the survey preview and the journeys, in a browser. */
class PreviewPageTest extends BrowserTestCase {
    private static final String MARKUP = "<img src=x onerror=alert(1)><b>Age</b>";

    private void enter(String label, String text) {
        box(label).fill(text);
        box(label).press("Enter");
    }

    @Test
    void aCasebookIsFilledInAsASiteWould() throws IOException {
        open(Files.writeString(folder.resolve("study.yaml"), """
                study: S
                schedule:
                  Start: {events: {Screening: {forms: [DM, PREG]}, Extra: {label: Extra visit, dynamic: true, forms: [DM]}}}
                codelists: {sex: {F: Female, M: Male}}
                forms:
                  DM:
                    groups:
                      DM:
                        items:
                          AGE: {type: number, label: "%s", min: 18}
                          MONTHS: {type: number, derived: true}
                          SEX: {type: codelist, codelist: sex}
                          BIRTHS: {type: number}
                  PREG: {label: Pregnancy test, dynamic: true, groups: {P: {repeating: true, items: {RESULT: {type: text}}}}}
                rules:
                  months: {form: DM, derive: "@Form.DM.MONTHS", value: "@Form.DM.AGE * 12"}
                  men: {form: DM, when: '@Form.DM.SEX = "M"', disable: ["@Form.DM.BIRTHS"]}
                  women: {form: DM, when: '@Form.DM.SEX = "F"', add_forms: [$Start.Screening.PREG]}
                  young: {form: DM, when: "@Form.DM.AGE < 30", add_events: [$Start.Extra]}
                """.formatted(MARKUP)));
        follow("Casebook");
        enter(MARKUP, "17");
        page.waitForCondition(() -> box("MONTHS").inputValue().equals("204"));
        list("SEX").selectOption("M");
        see(".item:has-text('BIRTHS')", "Disabled");
        seeNo(".schedule", "Extra visit");
        button("Submit").click();
        see("#form .query", MARKUP + " is below the minimum of 18.");
        see(".schedule", "Extra visit");
        assertThat(page.locator("main img, main b").count()).isZero();

        enter(MARKUP, "tall");
        see("[role=alert]", "\"tall\" is not a number");
        page.waitForCondition(() -> box(MARKUP).inputValue().equals("17"));
        enter(MARKUP, "40");
        see("#outcomes", "1 query closed");
        seeNo(".schedule", "Pregnancy test");
        list("SEX").selectOption("F");
        page.locator("[data-path='$Start.Screening.PREG']").click();
        enter("RESULT", "Negative");
        button("Add another P").click();
        see("#form", "P #2");
        page.reload();
        see("#form", "P #2");

        // The new casebook's schedule does not have the form that was open.
        button("Start again").click();
        see("#form", "$Start.Screening.DM");
    }

    @Test
    void aFindingOpensItsSubjectWithItsExplanation() throws IOException {
        openExample("hypertension", "study.yaml", "data");
        String data = read("data/vs.csv");
        button("1 finding of pressures_swapped").click();
        page.locator("dialog a").click();
        see("#why", "@Form.BP.SYSBP <= @Form.BP.DIABP");
        see("#form .query", "is not above diastolic");
        audit("casebook");
        page.locator(".item:has(.query) input").fill("190");
        page.keyboard().press("Enter");
        seeNo("#outcomes", "pressures_swapped");
        assertThat(read("data/vs.csv")).isEqualTo(data);
    }

    @Test
    void blocksComeAndGoWithScoresAndValidations() throws IOException {
        Path survey = RunningWorkbench.copyOf("headache", folder).resolve("headache.survey.json");
        Files.writeString(
                survey,
                Files.readString(survey)
                        .replaceFirst(
                                "\"scores\": \\[",
                                "\"validations\": [{\"name\": \"bearable\", \"function\": \"block.pain.answer < 10\"}],\n  \"scores\": ["));
        open(survey);
        follow("Survey Preview");
        see("#scores", "0 (Mild)");
        seeNo(".blocks", "What came with it?");
        labelled("10").check();
        labelled("Nausea").check();
        labelled("No").check();
        see("#scores", "16 (Severe)");
        see("#scores", "bearable");
        audit("survey");
        labelled("0").check();
        seeNo(".blocks", "Could you carry on as usual?");
        seeNo("#scores", "bearable");

        follow("Rules");
        follow("strong");
        labelled("6").check();
        seeVerdict("Is true");
        labelled("5").check();
        seeVerdict("Is false");

        follow("Rules");
        follow("burden");
        labelled("3").check();
        see(".verdict", "3 (Mild)");
        box("Text of result 1").fill("Low");
        see(".verdict", "3 · Low");
        audit("score-editor");
        button("Save rule and test").click();
        see(".toast", "Saved the test");
        assertThat(read("headache.survey.json")).contains("{ \"condition\": \"{{score}} <= 4\", \"value\": \"Low\" },");
    }

    @Test
    void aTestParticipantSubmitsSurveysOverSeveralDays() throws IOException {
        openExample("headache", "collection.yaml");
        follow("Survey Preview");
        labelled("2").check();
        button("Submit, and go to the next day").click();
        labelled("7").check();
        button("Submit, and go to the next day").click();
        see("#history", "Pain rose from 2 to 7.");
        list("Survey").selectOption("Mood");
        page.locator(".block input[type=text]").fill("5");
        button("Submit, and go to the next day").click();
        see("#history", "Mood is [restricted] of 100.");
        audit("collection");
        labelled("Show restricted surveys").click();
        see("#history", "Mood is 5 of 100.");

        follow("Rules");
        follow("pain_rising");
        button("Add a submission").click();
        labelled("1").check();
        button("Add a submission").click();
        labelled("5").last().check();
        seeVerdict("Fires");
        audit("collection-editor");
    }

    @Test
    void aTestParticipantMovesThroughAJourney() throws IOException {
        openExample("coaching", "journey.yaml");
        follow("Journey");
        button("Send event").click();
        see(".state.current", "measuring");
        list("Code").fill("HEALTH_MEASURE_REPORTED");
        box("values.pressure").fill("171|98");
        button("Send event").click();
        see("#path", "high_reading: measuring → measuring");
        see("#path", "splitat(values.PRESSURE, 0) >= 160");
        button("+ 1 week").click();
        see(".arrow.latest", "silent");
        audit("journey");
        button("+ 1 week").click();
        see(".state.current", "done");

        follow("Rules");
        follow("joined");
        button("Add an event").click();
        seeVerdict("Fires");
        button("Add action").click();
        box("Text of action 2").fill("Welcome, and thanks");
        see(".verdict", "Welcome, and thanks");
        audit("journey-editor");
        button("Save").click();
        see(".toast", "Saved joined.");
        assertThat(read("journey.yaml")).contains("do: [add_card: \"12\", {send_message: \"Welcome, and thanks\"}]");
    }
}
