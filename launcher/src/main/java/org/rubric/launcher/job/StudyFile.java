package org.rubric.launcher.job;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rubric.check.study.CheckedStudy;
import org.rubric.check.study.StudyChecker;
import org.rubric.launcher.casebook.StudyData;
import org.rubric.launcher.data.DataFile;
import org.rubric.launcher.design.VendorDesigns;
import org.rubric.launcher.diff.Outline;
import org.rubric.launcher.engine.Settings;
import org.rubric.launcher.harness.Harness;
import org.rubric.launcher.harness.StudyHarness;
import org.rubric.launcher.report.SummaryReport;
import org.rubric.model.study.Study;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.StudyReader;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;

/** A study, whose rules run on each subject's casebook. */
final class StudyFile implements RuleFile {
    private static final List<String> FIELDS = List.of(
            "rule",
            "action",
            "subject",
            "target",
            "value",
            "message",
            "date",
            "to",
            "title",
            "task",
            "summary",
            "category",
            "subcategory",
            "severity",
            "description",
            "file",
            "sheet",
            "row",
            "column",
            "line");

    private final String name;
    private final @Nullable CheckedStudy checked;
    private final boolean isVendors;

    StudyFile(SourceText text, Diagnostics diagnostics) {
        this(text.name(), StudyReader.read(text, diagnostics), false, diagnostics);
    }

    /** For a design from another system. */
    StudyFile(Path file, Diagnostics diagnostics) {
        this(file.toString(), VendorDesigns.read(file, diagnostics), true, diagnostics);
    }

    private StudyFile(String name, @Nullable Study study, boolean isVendors, Diagnostics diagnostics) {
        this.name = name;
        this.checked = study == null ? null : StudyChecker.check(study, diagnostics);
        this.isVendors = isVendors;
    }

    /** A vendor's design cannot be repaired here, so it runs without the rules that have errors. */
    @Override
    public boolean canRun(Diagnostics diagnostics) {
        return isVendors ? VendorDesigns.isUsable(diagnostics) : !diagnostics.hasErrors();
    }

    @Override
    public Outline outline() {
        return Outline.of(requireNonNull(checked));
    }

    @Override
    public Set<String> actions() {
        return StudyRules.actions();
    }

    @Override
    public Harness<?> harness() {
        return new StudyHarness(requireNonNull(checked), FIELDS);
    }

    @Override
    public void run(Run run) {
        Settings settings = run.request().settings();
        List<DataFile> files = run.requireData("a study needs data to run on: name a folder or files", name);
        if (settings.timezone() != null || settings.blanks() != null) {
            throw new InvalidValueException(
                    "--timezone and --blanks are for scripts; in a study, write timezone: at the top, or blanks: on a rule");
        }
        CheckedStudy study = requireNonNull(checked);
        StudyData data = new StudyData(study.design(), files, run.console());
        StudyRun studyRun = new StudyRun(study, run);
        run.report(
                FIELDS,
                () -> new SummaryReport(run.console(), study.ruleNames(), studyRun::title),
                outcomes -> studyRun.run(data, outcomes));
    }
}
