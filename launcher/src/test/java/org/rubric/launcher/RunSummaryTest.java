package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A run in text stays within 100 lines, and the other formats keep everything. */
class RunSummaryTest {
    @TempDir
    Path path;

    @Test
    void aLargeStudyWithManyProblemsFits() throws IOException {
        EditedDesign design = new EditedDesign();
        for (int n = 0; n < 200; n++) {
            design.rule("OVER_" + n, "Open Query", "VS", "@Form.BP.SYSBP > " + n, "{BP/SYSBP}")
                    .rule("GONE_" + n, "Open Query", "VS", "@Form.BP.PULSE > " + n, "{BP/SYSBP}");
        }
        Folder folder = new Folder(path);
        for (int n = 0; n < 40; n++) {
            folder.write("data/" + n + ".csv", """
                    Subject,Event Group Name,Event Name,Form Name,Item Group Sequence Number,Opened Queries,S (BP.SYSBP),D%1$s (BP.DIABP)
                    %1$s,SCR,SCR,VS,1,0,150,high
                    %1$s,SCR,SCR,CALL,1,0,,
                    """.formatted(n));
        }
        Path workbook = design.write(path);
        Path report = path.resolve("report.html");
        Execution text = Execution.of("run", workbook, path.resolve("data"), "--reconcile", "--report", report);
        assertThat((text.out() + text.err()).lines()).hasSizeLessThanOrEqualTo(100);
        assertThat(text.out())
                .containsOnlyOnce("has no form \"CALL\"")
                .contains(
                        "(and 39 more like it)",
                        "more data errors of other kinds",
                        "rules raised nothing",
                        "--format csv");
        assertThat(text.err()).contains("200 errors", "rubric check").doesNotContain("GONE_");
        assertThat(report).content().contains("GONE_199", "has no item PULSE");
        assertThat(Execution.of("run", workbook, path.resolve("data"), "--format=jsonl")
                        .err())
                .contains("GONE_0", "rubric check --all");
    }

    @Test
    void aStudyThatCannotRunShowsItsFirstErrors() {
        Path study = new Folder(path)
                .write(
                        "study.yaml",
                        IntStream.range(0, 100)
                                .mapToObj(n -> "  r" + n + ": {form: F, when: 'nope" + n
                                        + "', query: {target: '@Form.G.N', message: M}}\n")
                                .collect(Collectors.joining("", """
                                        study: T
                                        schedule: {G: {events: {V: {forms: [F]}}}}
                                        forms: {F: {groups: {G: {items: {N: {type: number}}}}}}
                                        rules:
                                        """, "")));
        Execution run = Execution.of("run", study, path);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err().lines()).hasSizeLessThanOrEqualTo(100);
        assertThat(run.err()).contains("nope0", "100 errors", "nothing was run. For the rest, use rubric check");
    }
}
