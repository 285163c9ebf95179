package org.rubric.workbench;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** Rules that have the same name in two surveys, or in two states. */
class SharedNamesPageTest extends BrowserTestCase {
    private void openSecond(String rule) {
        page.locator("tbody a:text-is('" + rule + "')").nth(1).click();
    }

    @Test
    void aScoreIsTriedAndCountedInItsOwnSurvey() throws IOException {
        String survey = """
                {"name": "S", "sections": [{"name": "s", "blocks": [{"type": "numberScale", "name": "level", "heading": "Level"}]}],
                 "scores": [{"name": "total", "function": "score.level * %d"}]}
                """;
        Files.writeString(folder.resolve("itch.survey.json"), survey.formatted(1));
        Files.writeString(folder.resolve("pain.survey.json"), survey.formatted(100));
        open(
                Files.writeString(folder.resolve("collection.yaml"), """
                collection: c
                surveys:
                  Itch: {file: itch.survey.json, schedules: {daily: [activated]}}
                  Pain: {file: pain.survey.json, schedules: {daily: [activated]}}
                """),
                Files.writeString(folder.resolve("data.jsonl"), """
                {"subject": "P", "survey": "Itch", "datetime": "2025-02-01T20:00:00Z", "answers": {"level": 1}}
                {"subject": "P", "survey": "Itch", "datetime": "2025-02-02T20:00:00Z", "answers": {"level": 2}}
                {"subject": "P", "survey": "Pain", "datetime": "2025-02-02T20:00:00Z", "answers": {"level": 3}}
                """));
        button("2 findings of total").waitFor();
        openSecond("total");
        see("#on-data .bar", "1 finding");
        see("#on-data table", "300");
        button("Fill in a case").click();
        seeVerdict("Gives a value");
        box("Level").fill("4");
        see(".verdict", "400");
        button("Clear").first().click();
        button("Add a submission").click();
        box("Level").fill("5");
        see(".verdict", "500");
    }

    @Test
    void aTransitionIsTriedAndCountedInItsOwnState() throws IOException {
        open(
                Files.writeString(folder.resolve("journey.yaml"), """
                journey: j
                start: invited
                states:
                  invited: &waiting
                    next: {signal: code == "PARTICIPANT_CONSENTED", to: active}
                  active:
                    next: {signal: code == "ACTIVITY_REPORTED", to: done}
                  invited_again: *waiting
                  done: {}
                """),
                Files.writeString(folder.resolve("data.jsonl"), """
                {"subject": "A", "datetime": "2025-01-01T09:00:00Z", "code": "PARTICIPANT_CONSENTED"}
                {"subject": "B", "datetime": "2025-01-01T09:00:00Z", "code": "PARTICIPANT_CONSENTED"}
                {"subject": "B", "datetime": "2025-01-02T09:00:00Z", "code": "ACTIVITY_REPORTED"}
                """));
        button("2 findings of next").waitFor();
        openSecond("next");
        see("#on-data .bar", "1 finding");
        button("Fill in a case").click();
        see(".verdict", "done");
        seeNo(".verdict", "active");
        list("Code").last().fill("PARTICIPANT_CREATED");
        seeVerdict("Does not fire");
    }
}
