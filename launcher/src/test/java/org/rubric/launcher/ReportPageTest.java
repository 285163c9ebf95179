package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The HTML report, in a browser. */
class ReportPageTest {
    @TempDir
    Path path;

    @Test
    void searchesFiltersAndSorts() throws Exception {
        Path example = Folder.CHECKOUT.resolve("examples/hypertension");
        Path report = path.resolve("report.html");
        Execution.of("run", example.resolve("study.yaml"), example.resolve("data"), "--report", report);
        assertThat(Browser.drive(report, """
                        search("HOSPITAL 01-002"); see("#list td");
                        press("Clear"); choose("Rule", "bmi"); see("#shown");
                        press("Value"); see("#list td:nth-child(7)");
                        press("Value"); see("#list td:nth-child(7)");
                        press("range"); see("#list td:last-child");
                        search("no such thing"); see("#list td");
                        $("#rules [value=FIRED]").click(); see("#rules tbody th");
                        seen.push(performance.getEntriesByType("resource").length);
                        """))
                .containsExactly(
                        "01-002|01|hospital_not_serious|query|AE|$Logs.Logs.AE[1].AE.SERIOUS|"
                                + "A hospital stay makes an event serious.|HOSPITAL = Y (Yes)\nSERIOUS = N (No)",
                        "1 to 3 of 3 · Rule: bmi",
                        "26.6|28.3|30.1",
                        "30.1|28.3|26.6",
                        "AGE = 83",
                        "",
                        "",
                        "0");
    }

    @Test
    void showsLabelsAndDifferencesAndPagesAThousandRules() throws Exception {
        EditedDesign design = new EditedDesign();
        for (int n = 0; n < 1_000; n++) {
            design.rule("R" + n, "Open Query", "VS", "@Form.BP.SYSBP = " + (1000 + n), "{BP/SYSBP}");
        }
        design.rule("GONE", "Open Query", "VS", "@Form.BP.PULSE > 1", "{BP/SYSBP}");
        Path listing = new Folder(path).write("AE.csv", """
                Subject,Event Group Name,Event Name,Form Name,Form Sequence Number,Opened Queries,T (AE.AETERM),R (AE.AETRT)
                1,LOGS,LOGS,AE,1,3,Rash,Yes
                """);
        Path report = path.resolve("report.html");
        Execution.of("run", design.write(path), listing, "--reconcile", "--report", report);
        assertThat(Browser.drive(report, """
                        search("treated with"); see("#list .label");
                        press("Show the differences"); see("#shown");
                        seen.push(all("#rules tbody tr").length);
                        const box = $("#rules [type=search]");
                        box.value = "1999"; box.dispatchEvent(new Event("input", { bubbles: true })); see("#rules tbody th");
                        press("Clear"); see("#problems td:nth-child(3)");
                        """))
                .containsExactly(
                        "Adverse Events|Logs: Treated with medication",
                        "1 to 1 of 1 · Action: difference",
                        "25",
                        "R999",
                        "GONE");
    }

    @Test
    void reachesEveryOneOfManyFindingsAndKeepsTextAsText() throws Exception {
        String markup = "</script><!--<script><img src=x onerror=alert(1)>";
        Folder folder = new Folder(path);
        Path data = folder.write(
                "data.csv",
                IntStream.range(1, 100_000)
                        .mapToObj(row -> "n" + row + "\n")
                        .collect(Collectors.joining("", "note\n", markup)));
        Path report = path.resolve("report.html");
        Execution.of("run", folder.write("echo.formula", "note /* " + markup + " */"), data, "--report", report);
        assertThat(Browser.drive(report, """
                        see("#shown"); press("Next"); see("#shown");
                        search("onerror"); see("#list td:nth-child(4)"); see("#rules td:last-child");
                        search("n9999"); dispatchEvent(new Event("beforeprint")); see("#shown");
                        search("n999"); dispatchEvent(new Event("beforeprint")); seen.push(all("#list tbody tr").length);
                        seen.push(document.images.length);
                        """))
                .containsExactly(
                        "1 to 100 of 100,000",
                        "101 to 200 of 100,000",
                        markup,
                        "note /* " + markup + " */",
                        "1 to 11 of 11 · “n9999”",
                        "111",
                        "0");
    }
}
