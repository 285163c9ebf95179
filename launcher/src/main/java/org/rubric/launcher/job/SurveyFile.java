package org.rubric.launcher.job;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.survey.CheckedSurvey;
import org.rubric.check.survey.SurveyChecker;
import org.rubric.launcher.console.Console;
import org.rubric.launcher.console.Display;
import org.rubric.launcher.data.DataFile;
import org.rubric.launcher.diff.Outline;
import org.rubric.launcher.engine.Evaluator;
import org.rubric.launcher.harness.Harness;
import org.rubric.launcher.harness.SurveyHarness;
import org.rubric.launcher.report.Dossier;
import org.rubric.launcher.report.Format;
import org.rubric.launcher.report.Report;
import org.rubric.launcher.report.ScoreTable;
import org.rubric.launcher.report.SummaryReport;
import org.rubric.launcher.submission.SurveyData;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.survey.Answer;
import org.rubric.model.survey.Submission;
import org.rubric.model.survey.Survey;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.SurveyReader;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;

/** A survey, which is scored for each submission. */
final class SurveyFile implements RuleFile {
    private final String name;
    private final @Nullable CheckedSurvey checked;
    private long submissions;
    private long unanswered;

    SurveyFile(SourceText text, Diagnostics diagnostics) {
        Survey survey = SurveyReader.read(text, diagnostics);
        this.name = text.name();
        this.checked = survey == null ? null : SurveyChecker.check(survey, diagnostics);
    }

    @Override
    public Outline outline() {
        return Outline.of(requireNonNull(checked));
    }

    @Override
    public Set<String> actions() {
        return SurveyRules.OF_SURVEY;
    }

    @Override
    public Harness<?> harness() {
        return new SurveyHarness(requireNonNull(checked));
    }

    @Override
    public void run(Run run) {
        Run.Request request = run.request();
        List<DataFile> files = run.requireData("a survey needs answers to score: name a table or a .jsonl file", name);
        if (request.settings().blanks() != null) {
            throw new InvalidValueException("--blanks is for scripts; in a survey's scores a blank is always 0");
        }
        CheckedSurvey survey = requireNonNull(checked);
        Console console = run.console();
        Statistics statistics = run.statistics();
        ZoneId zone = request.settings().zone();
        SurveyData data = new SurveyData(survey, files, request.subject(), zone, console);
        Instant now = request.settings().instant(zone);
        try (Evaluator evaluator = Evaluator.at(now, zone, statistics.wanted())) {
            Function<Submission, List<Outcome>> scorer =
                    run.focus().on(evaluator, evaluator.survey(survey, run.ruleStatistics()), Submission::subject);
            statistics.endPhase("start");
            Report report = request.format() == Format.CSV && !run.focus().explains()
                    ? new ScoreTable(
                            console, places(data), survey.design().scores().values())
                    : run.open(
                            SurveyHarness.FIELDS,
                            () -> new SummaryReport(
                                    console,
                                    survey.ruleNames(),
                                    () -> survey.design().name() + ": " + Display.count(submissions, "submission")));
            run.report(
                    report,
                    outcomes -> data.read(submission -> {
                        for (Outcome outcome : scorer.apply(submission)) {
                            outcomes.accept(data.hasSeveralFiles() ? withFile(outcome, submission) : outcome);
                        }
                        if (report instanceof ScoreTable table && run.focus().admits(submission.subject())) {
                            table.endRow(submission);
                        }
                        count(submission, console);
                    }));
            statistics.endPhase("read, run and write");
            statistics.put("runtime", evaluator.runtime());
            statistics.put("submissions", submissions);
            statistics.put("compiled units", evaluator.compiledUnits());
        }
        note(survey, console);
        run.readOnly(data.files());
        run.forReport(report -> {
            report.describe(new Dossier.Description(
                    "Survey", survey.design().name(), now, SurveyRules.of(survey, report.trace())));
            report.count("Submissions", submissions);
        });
    }

    private static List<String> places(SurveyData data) {
        return Stream.of("subject", "file", "row", "datetime")
                .filter(place -> (data.hasSeveralFiles() || !place.equals("file"))
                        && (data.hasDatetimes() || !place.equals("datetime")))
                .toList();
    }

    /** Rows count from 1 in each file. */
    private static Outcome withFile(Outcome outcome, Submission submission) {
        Map<String, Object> details = new LinkedHashMap<>(outcome.details());
        details.put("file", requireNonNull(submission.place().source().get("file")));
        return new Outcome(outcome.rule(), outcome.action(), outcome.subject(), outcome.target(), details);
    }

    private void count(Submission submission, Console console) {
        if (submission.isScored() && submission.answers().stream().noneMatch(Answer::isGiven)) {
            unanswered++;
        }
        console.progress().show("Scoring", ++submissions, "submission");
    }

    private void note(CheckedSurvey survey, Console console) {
        if (submissions == 0) {
            console.note("the data holds no submission");
        } else if (survey.scores().isEmpty()) {
            console.note("the survey has no scores");
        } else if (unanswered > 0) {
            console.note("scored with 0 for every block, for want of any answer: "
                    + Display.count(unanswered, "submission"));
        }
    }
}
