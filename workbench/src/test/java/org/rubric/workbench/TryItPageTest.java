package org.rubric.workbench;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** Try it in the page, on rules that read more than their own form. */
class TryItPageTest extends BrowserTestCase {
    private void openRule(String rule) throws IOException {
        open(Files.writeString(folder.resolve("study.yaml"), """
                study: S
                schedule:
                  Start: {events: {One: {forms: [VS]}, Two: {forms: [VS]}}}
                  Logs: {events: {Logs: {forms: [AE, CM]}}}
                forms:
                  VS: {groups: {G: {items: {WEIGHT: {type: number}, PULSE: {type: number}}}}}
                  AE: {repeating: true, links: [CM], groups: {G: {items: {GRADE: {type: number}}}}}
                  CM: {repeating: true, groups: {G: {items: {DOSE: {type: number}}}}}
                rules:
                  no_earlier_weight:
                    form: VS
                    sort_events_by: schedule
                    when: IsBlank(@PreviousEvent.VS.G.WEIGHT)
                    query: {target: "@Form.G.WEIGHT", message: Check.}
                  unlinked: {form: AE, when: "@Form/CM.count__v = 0", query: {target: "@Form.G.GRADE", message: Check.}}
                """));
        follow(rule);
    }

    @Test
    void theVerdictIsAboutThePlaceThatIsTried() throws IOException {
        openRule("no_earlier_weight");
        seeVerdict("Fires");
        box("WEIGHT").fill("70");
        seeVerdict("Does not fire here, but fires elsewhere");
        see("#try-it > .explanation", "$Start.Two.VS");
    }

    @Test
    void linksAreShownAndCanBeRemoved() throws IOException {
        openRule("unlinked");
        seeVerdict("Does not fire");
        see("#try-it", "$Logs.Logs.AE[1] is linked to $Logs.Logs.CM[2]");
        audit("try-it-with-links");
        button("Remove an instance").click();
        button("Remove an instance").click();
        seeVerdict("Fires");
    }

    @Test
    void aFormThatIsFilledInAfterAGeneratedCaseIsLinked() throws IOException {
        openRule("unlinked");
        button("Fill in a case").click();
        seeVerdict("Fires");
        button("Save as test").click();
        see(".toast", "Saved the test “unlinked, ");
        write("Expression", "@Form/CM.G.DOSE > 5");
        box("DOSE").fill("6");
        see("#try-it", "$Logs.Logs.AE[1] is linked to $Logs.Logs.CM[1]");
        seeVerdict("Fires");
    }

    @Test
    void enterInTheItemSelectorWaitsForTheSearch() throws IOException {
        openRule("no_earlier_weight");
        write("Expression", "1 < ");
        button("Item Selector").click();
        see("dialog [aria-busy=false]", "WEIGHT");
        labelled("Search items").evaluate("""
                (box) => {
                  box.value = "pulse";
                  box.dispatchEvent(new Event("input"));
                  box.dispatchEvent(new KeyboardEvent("keydown", {key: "Enter", bubbles: true}));
                }""");
        see(".code.formula", "1 < @Form.G.PULSE");
    }
}
