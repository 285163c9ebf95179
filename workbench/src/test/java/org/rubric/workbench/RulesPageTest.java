package org.rubric.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The list of rules, the editor, Try it and saving, in a browser. */
class RulesPageTest extends BrowserTestCase {
    @Test
    void rulesAreSearchedArchivedRestoredAndCopied() throws IOException {
        openExample("hypertension", "study.yaml", "data");
        String before = read("study.yaml");
        button("1 finding of pressures_swapped").waitFor();
        audit("rules");
        labelled("Search rules").fill("hospital");
        see("#rule-count", "1 of 6 rules");
        button("Archive hospital_not_serious").click();
        see("#rule-count", "0 of 5 rules");
        assertThat(read("study.yaml")).isEqualTo(before + "    status: archived\n");
        labelled("Show Archived Rules").check();
        button("Restore hospital_not_serious").click();
        see(".toast", "Restored");
        assertThat(read("study.yaml")).isEqualTo(before);

        labelled("Search rules").fill("");
        labelled("Show System Rules").check();
        list("Form").selectOption("DM");
        see("table.rules", "range: DM.DM.AGE");
        seeNo("table.rules", "pressures_swapped");
        labelled("Show System Rules").uncheck();
        list("Form").selectOption("");

        Path other = Files.writeString(folder.resolve("other.yaml"), before.replace("HOSPITAL", "ADMITTED"));
        button("Copy from another study…").click();
        page.locator("dialog input[type=file]").setInputFiles(other);
        labelled("hospital_not_serious").check();
        labelled("week_4_window").check();
        audit("copy-from-study");
        button("Copy 2 rules").click();
        see(".toast", "Copied 2 rules. 1 arrived as invalid.");
        see("tr:has-text('hospital_not_serious_2')", "Invalid");
        see("tr:has-text('week_4_window_2')", "Active");

        button("Copy pressures_swapped").click();
        button("Save").click();
        see(".toast", "Saved pressures_swapped_copy.");
        assertThat(read("study.yaml")).startsWith(before).contains("\n\n  pressures_swapped_copy:\n    form: VS\n");
    }

    @Test
    void aNewRuleIsWrittenWithTheEditorsHelp() throws IOException {
        openExample("hypertension", "study.yaml");
        button("New rule").click();
        box("Name").fill("tall");
        list("Form").selectOption("DM");
        button("Function Selector").click();
        labelled("Search functions").fill("blank");
        see("dialog .results button:first-child", "IsAnyBlank(");
        labelled("Search functions").fill("abs");
        see("dialog .results", "Abs(");
        audit("function-selector");
        page.keyboard().press("Enter");
        button("Item Selector").click();
        labelled("Search items").fill("SYSBP");
        see("dialog", "No item matches");
        list("Search in").selectOption("All Forms");
        see("dialog", "Week 4 › VS › BP");
        list("Search in").selectOption("This Form");
        labelled("Search items").fill("\"in cm\"");
        see("dialog [aria-busy=false]", "HEIGHT");
        audit("item-selector");
        page.keyboard().press("Enter");
        see(".code.formula", "Abs(@Form.DM.HEIGHT)");

        write("Expression", "@Form.DM.HEIGT > 210");
        see(".card:has(.code.formula)", "did you mean HEIGHT?");
        button("Save as inactive").waitFor();
        audit("editor-with-error");
        button("Change to HEIGHT").click();
        write("Item to query", "@Form.DM.");
        page.keyboard().press("Control+Space");
        page.locator(".cm-tooltip-autocomplete li", new Page.LocatorOptions().setHasText("Height in cm"))
                .click();
        write("Query text", "Is the height {{@Form.DM.HEIGHT}} cm?");
        see("#syntax", "No problems");
        box("Height in cm").fill("211");
        seeVerdict("Fires");
        page.keyboard().press("ControlOrMeta+s");
        see(".toast", "Saved tall.");
        assertThat(read("study.yaml")).endsWith("""

                  tall:
                    form: DM
                    when: "@Form.DM.HEIGHT > 210"
                    query:
                      target: "@Form.DM.HEIGHT"
                      message: Is the height {{@Form.DM.HEIGHT}} cm?
                """);

        Locator actions = list("Rule Action").locator("option");
        assertThat(actions.count()).isEqualTo(15);
        for (String action : actions.allTextContents()) {
            list("Rule Action").selectOption(action);
            page.locator("#try-it[aria-busy=false]").waitFor();
            assertThat(page.locator("main").textContent())
                    .as(action)
                    .doesNotContain("has no key", "more than one action", "because of a bug");
        }
    }

    @Test
    void anEditIsTriedComparedWithTheDataAndKeptAsATest() throws IOException {
        openExample("hypertension", "study.yaml", "data");
        follow("pressures_swapped");
        button("Fill in a case").click();
        seeVerdict("Fires");
        see("#try-it", "Case 1 of");
        audit("generated-case");
        button("Clear").click();
        seeVerdict("Does not fire");
        box("SYSBP").fill("130");
        box("DIABP").fill("115");
        seeVerdict("Does not fire");
        write("Query text", "Systolic is only {{systolic - diastolic}} above diastolic. Please confirm.");
        write(
                "Expression",
                "/* A narrow pulse pressure is most likely a typing error. */\n#define systolic @Form.BP.SYSBP\n#define diastolic @Form.BP.DIABP\nsystolic - diastolic < 20 && systolic > diastolic");
        seeVerdict("Fires");
        see("#try-it .explanation", "systolic - diastolic15");
        see("#on-data", "1 removed");
        see("#on-data", "Removed by your edit");
        audit("editor");

        write(
                "Expression",
                "#define systolic @Form.BP.SYSBP\n#define diastolic @Form.BP.DIABP\nsystolic - diastolic < 55");
        see("#on-data", "4 added");
        page.keyboard().press("ControlOrMeta+z");

        page.reload();
        see(".code.formula", "systolic - diastolic < 20");
        seeVerdict("Fires");
        button("Save rule and test").click();
        see(".toast", "Saved the test “pressures_swapped fires” in study.workbench.test.yaml.");

        follow("Tests and reports");
        see(".card:has(h1)", "1 case passed");
        see(".card:has(h1)", "Failed second reading swapped");
        see("main", "were seen both ways");
        audit("tests");
        assertThat(page.waitForDownload(() -> button("Test script (.xlsx)").click())
                        .path())
                .isNotEmptyFile();
        assertThat(Files.readString(
                        page.waitForDownload(() -> button("Report (.html)").click())
                                .path()))
                .contains("pressures_swapped");
        assertThat(page.waitForDownload(() -> button("Report (.xlsx)").click()).suggestedFilename())
                .isEqualTo("findings.xlsx");
    }

    @Test
    void aFileThatChangedOnDiskIsNotOverwrittenUnasked() throws IOException {
        openExample("hypertension", "study.yaml");
        follow("bmi");
        box("Description").fill("Body mass index");
        String theirs = read("study.yaml").replace("max: 80", "max: 85");
        Files.writeString(folder.resolve("study.yaml"), theirs);
        button("Save").click();
        see("dialog", "study.yaml has changed on disk");
        assertThat(read("study.yaml")).isEqualTo(theirs);
        button("Save my version of this rule").click();
        see(".toast", "Saved bmi.");
        assertThat(read("study.yaml").replace("    description: Body mass index\n", ""))
                .isEqualTo(theirs)
                .isNotEqualTo(read("study.yaml"));
    }

    @Test
    void whatIsTypedDuringASaveIsKept() throws IOException {
        openExample("hypertension", "study.yaml");
        follow("bmi");
        box("Description").fill("First");
        List<Route> held = new ArrayList<>();
        page.route("**/api/save", held::add);
        button("Save").click();
        page.waitForCondition(() -> !held.isEmpty());
        box("Description").fill("Second");
        held.get(0).resume();
        see(".toast", "Saved bmi.");
        see(".bar.page", "Unsaved");
        assertThat(box("Description").inputValue()).isEqualTo("Second");
        assertThat(read("study.yaml")).contains("description: First");
    }

    @Test
    void aWorkbookOffersItsFormulaAndANewStudy() throws IOException {
        openExample("veeva", "design.xlsx", "exports");
        see("#data-read", "subjects");
        audit("workbook");
        page.locator("tr:has-text('Open Query') a").first().click();
        write("Expression", "1 > 2");
        button("Copy formula").click();
        see(".toast", "Copied the formula");
        assertThat(page.evaluate("navigator.clipboard.readText()")).isEqualTo("1 > 2");
        button("Save as study.yaml").click();
        box("File name").fill("mine.yaml");
        page.keyboard().press("Enter");
        see(".project", "mine.yaml");
        see(".code.formula", "1 > 2");
        assertThat(read("mine.yaml")).contains("      1 > 2\n");
    }

    @Test
    void withNoFileThePageOffersExamplesAndTakesDroppedFiles() throws IOException {
        open(null);
        see(".examples", "A journey");
        audit("start");
        page.evaluate("""
                () => {
                  const dataTransfer = new DataTransfer();
                  dataTransfer.items.add(new File(["study: S\\nforms: [\\n"], "broken.yaml"));
                  dispatchEvent(new DragEvent("drop", {dataTransfer}));
                }""");
        see("[role=alert]", "--> broken.yaml:");
        Path clearance = RunningWorkbench.EXAMPLES.resolve("clearance");
        page.locator("input[type=file]")
                .setInputFiles(new Path[] {clearance.resolve("clearance.formula"), clearance.resolve("patients.csv")});
        see("#data-read", "3 records");
        follow("clearance");
        write("Expression", "weight * 2");
        box("weight").fill("21");
        see(".verdict", "42");
        assertThat(page.waitForDownload(() -> button("clearance.formula").click())
                        .suggestedFilename())
                .isEqualTo("clearance.formula");
        follow("Open…");
        page.getByText("A journey", new Page.GetByTextOptions().setExact(true)).click();
        see("table.rules", "high_reading");
    }

    @Test
    void aFileThatCannotBeUsedShowsItsErrorUntilItIsMended() throws IOException {
        open(folder.resolve("sum.formula"));
        see("[role=alert]", "There is no file");
        Files.writeString(folder.resolve("sum.formula"), "1 + 1");
        button("Read the file again").click();
        see("table.rules", "1 + 1");
    }
}
