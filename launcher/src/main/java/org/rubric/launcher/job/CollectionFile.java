package org.rubric.launcher.job;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rubric.check.survey.CheckedCollection;
import org.rubric.check.survey.CollectionChecker;
import org.rubric.launcher.data.DataFile;
import org.rubric.launcher.data.JsonLines;
import org.rubric.launcher.diff.Outline;
import org.rubric.launcher.engine.Settings;
import org.rubric.launcher.harness.CollectionHarness;
import org.rubric.launcher.harness.Harness;
import org.rubric.launcher.report.SummaryReport;
import org.rubric.model.survey.ScheduledSurvey;
import org.rubric.model.survey.SurveyCollection;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.CollectionReader;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;

/** A collection, whose rules run over each participant's submissions. */
final class CollectionFile implements RuleFile {
    private static final List<String> FIELDS = List.of(
            "rule",
            "action",
            "subject",
            "survey",
            "datetime",
            "target",
            "value",
            "result",
            "label",
            "display",
            "message",
            "to",
            "outputs",
            "restricted",
            "file",
            "line",
            "column");

    private final String name;
    private final List<Path> surveyFiles = new ArrayList<>();
    private final @Nullable CheckedCollection checked;

    CollectionFile(Path file, SourceText text, Function<Path, SourceText> texts, Diagnostics diagnostics) {
        SurveyCollection collection = CollectionReader.read(
                text,
                survey -> {
                    surveyFiles.add(file.resolveSibling(survey));
                    return texts.apply(file.resolveSibling(survey));
                },
                diagnostics);
        this.name = text.name();
        this.checked = collection == null ? null : CollectionChecker.check(collection, diagnostics);
    }

    private CollectionFile(CollectionFile original, SurveyCollection design) {
        this.name = original.name;
        this.surveyFiles.addAll(original.surveyFiles);
        this.checked = CollectionChecker.check(design, new Diagnostics());
    }

    /** This collection, in which a survey is restricted also if the other restricts it. */
    CollectionFile restrictingAlso(CollectionFile other) {
        SurveyCollection own = requireNonNull(checked).design();
        Map<String, ScheduledSurvey> surveys = new LinkedHashMap<>(own.surveys());
        for (ScheduledSurvey theirs :
                requireNonNull(other.checked).design().surveys().values()) {
            if (theirs.restricted()) {
                surveys.computeIfPresent(
                        theirs.name(),
                        (key, survey) ->
                                new ScheduledSurvey(survey.slot(), key, survey.design(), true, survey.schedules()));
            }
        }
        return new CollectionFile(
                this,
                new SurveyCollection(own.name(), own.zone(), surveys, own.unreadable(), own.variables(), own.rules()));
    }

    @Override
    public Outline outline() {
        return Outline.of(requireNonNull(checked));
    }

    @Override
    public Set<String> actions() {
        return SurveyRules.OF_COLLECTION;
    }

    @Override
    public Harness<?> harness() {
        return new CollectionHarness(requireNonNull(checked), FIELDS);
    }

    @Override
    public void run(Run run) {
        Settings settings = run.request().settings();
        List<DataFile> files = run.requireData("a collection needs submissions to run on: name a .jsonl file", name);
        if (settings.timezone() != null || settings.blanks() != null) {
            throw new InvalidValueException(
                    "--timezone and --blanks do not apply to a collection; write timezone: at its top, or blanks: on a rule");
        }
        CheckedCollection collection = requireNonNull(checked);
        List<DataFile> readable = JsonLines.among(files, "submissions", run.console());
        run.readOnly(readable);
        run.forReport(report -> surveyFiles.forEach(report::alsoRead));
        CollectionRun collectionRun = new CollectionRun(collection, run);
        run.report(
                FIELDS,
                () -> new SummaryReport(run.console(), collection.ruleNames(), collectionRun::title),
                outcomes -> collectionRun.run(readable, outcomes));
    }
}
