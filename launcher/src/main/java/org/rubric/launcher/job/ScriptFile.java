package org.rubric.launcher.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rubric.launcher.console.Console;
import org.rubric.launcher.data.DataFile;
import org.rubric.launcher.data.Records;
import org.rubric.launcher.diff.Outline;
import org.rubric.launcher.engine.Evaluator;
import org.rubric.launcher.engine.ExpressionDialect;
import org.rubric.launcher.engine.Formula;
import org.rubric.launcher.engine.Settings;
import org.rubric.launcher.harness.Harness;
import org.rubric.launcher.harness.ScriptHarness;
import org.rubric.launcher.report.Dossier;
import org.rubric.launcher.report.RuleText;
import org.rubric.launcher.report.ValueReport;
import org.rubric.model.outcome.Outcome;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;

/** An expression in a file, which runs once, or once for each record of its data. */
final class ScriptFile implements RuleFile {
    private static final List<String> FIELDS =
            List.of("rule", "action", "type", "value", "message", "file", "row", "line", "record");

    private final SourceText text;

    private final ExpressionDialect dialect;
    private final List<String> names;

    ScriptFile(SourceText text, ExpressionDialect dialect, Diagnostics diagnostics) {
        this.text = text;
        this.dialect = dialect;
        this.names = dialect.check(text, diagnostics);
    }

    @Override
    public Outline outline() {
        return Outline.ofScript(ruleName(), dialect, text);
    }

    @Override
    public Set<String> actions() {
        return Set.of(Outcome.VALUE);
    }

    @Override
    public Harness<?> harness() {
        return new ScriptHarness(ruleName(), text, dialect, names, FIELDS);
    }

    @Override
    public void run(Run run) {
        List<DataFile> data = run.request().data();
        List<DataFile> files = data == null ? List.of() : readable(data, run.console());
        Statistics statistics = run.statistics();
        Settings settings = run.request().settings().withFixedClock();
        try (Evaluator evaluator = Evaluator.forFormulas(statistics.wanted())) {
            Formula formula = evaluator.formula(dialect, text.name(), text.text(), settings);
            statistics.endPhase("start");
            run.report(FIELDS, () -> new ValueReport(run.console()), outcomes -> {
                ScriptRun script = new ScriptRun(ruleName(), evaluator, formula, run, outcomes);
                if (data == null) {
                    script.record(Map.of(), Map.of());
                }
                files.forEach(new Records(names, dialect, script)::read);
                statistics.put("runtime", evaluator.runtime());
                statistics.put("records", script.records());
                run.forReport(report -> describe(report, settings, script.records()));
            });
            statistics.endPhase("run and write");
            statistics.put("compiled units", evaluator.compiledUnits());
        }
        run.readOnly(files);
    }

    private void describe(Dossier report, Settings settings, long records) {
        RuleText rule = new RuleText(ruleName(), Outcome.VALUE, text.text().strip(), RuleText.State.of(records > 0));
        report.describe(
                new Dossier.Description("Script", ruleName(), settings.instant(settings.zone()), List.of(rule)));
        report.count("Records", records);
    }

    private static List<DataFile> readable(List<DataFile> data, Console console) {
        List<DataFile> files = data.stream()
                .filter(file -> file.named() || Records.canRead(file))
                .toList();
        if (files.isEmpty()) {
            throw new UnreadableFileException(
                    "there is no data to run on: no .csv, .tsv, .json or .jsonl file was found");
        }
        DataFile.notePassedOver(
                data.stream().filter(file -> !files.contains(file)).toList(), "no data for a script", console);
        return files;
    }

    private String ruleName() {
        String file = String.valueOf(Path.of(text.name()).getFileName());
        return file.substring(0, file.lastIndexOf('.'));
    }
}
