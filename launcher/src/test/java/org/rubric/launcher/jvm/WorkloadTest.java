package org.rubric.launcher.jvm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rubric.syntax.Diagnostics;
import org.rubric.toolkit.RuleSets;
import org.rubric.toolkit.input.DataFile;

class WorkloadTest {
    @Test
    void theRunsOfRulesAreEstimatedFromTheRowsAndTheRulesOfAForm(@TempDir Path folder) throws IOException {
        Path study = Files.writeString(folder.resolve("study.yaml"), """
                study: S
                schedule: {A: {events: {A: {forms: [VS, DM]}}}}
                forms:
                  VS: {groups: {VS: {items: {N: {type: number, required: true}, M: {type: number, required: true}}}}}
                  DM: {groups: {DM: {items: {N: {type: number, required: true}, M: {type: number, required: true}}}}}
                """);
        Path table = Files.writeString(folder.resolve("vs.csv"), "0123456789,01234567\n".repeat(600_000));
        Workload work = Workload.of(RuleSets.open(study, new Diagnostics()), DataFile.list(List.of(table)));
        assertThat(work.rules()).isEqualTo(4);
        assertThat(work.ruleRuns()).isBetween(1_150_000L, 1_250_000L);
    }

    @Test
    void eachRowOfAScriptIsARecord(@TempDir Path folder) throws IOException {
        Path script = Files.writeString(folder.resolve("twice.formula"), "n * 2");
        Path table = Files.writeString(folder.resolve("n.csv"), "n\n" + "1234567\n".repeat(100_000));
        Workload work = Workload.of(RuleSets.open(script, new Diagnostics()), DataFile.list(List.of(table)));
        assertThat(work.records()).isBetween(95_000L, 105_000L);
    }

    @Test
    void graalPaysOnlyWhereEachRuleRunsMillionsOfTimes() {
        Workload fewRulesOnManyRows = new Workload(30, 450_000_000, 0);
        assertThat(Jit.pays(fewRulesOnManyRows, 2)).isTrue();
        assertThat(Jit.pays(fewRulesOnManyRows, 16)).isFalse();
        assertThat(Jit.pays(new Workload(100, 300_000_000, 0), 2)).isFalse();
        assertThat(Jit.pays(new Workload(20, 90_000_000, 0), 2)).isFalse();
    }
}
