package org.rubric.launcher.job;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.rubric.check.survey.CheckedCollection;
import org.rubric.launcher.console.Display;
import org.rubric.launcher.data.DataFile;
import org.rubric.launcher.engine.Evaluator;
import org.rubric.launcher.report.Dossier;
import org.rubric.launcher.submission.SubmissionLines;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.survey.ScheduledSubmission;
import org.rubric.model.survey.SurveyCollection;

/** Runs a collection's participants in parallel. Outcomes go by subject and datetime, whatever the order of the lines. */
final class CollectionRun {
    private final CheckedCollection collection;
    private final Run run;
    private final TreeMap<String, List<ScheduledSubmission>> bySubject = new TreeMap<>();
    private long subjects;
    private long submissions;
    private final List<String> repeated = new ArrayList<>();

    CollectionRun(CheckedCollection collection, Run run) {
        this.collection = collection;
        this.run = run;
    }

    String title() {
        return collection.design().name() + ": " + Display.count(subjects, "participant") + ", "
                + Display.count(submissions, "submission");
    }

    void run(List<DataFile> files, Consumer<Outcome> outcomes) {
        Statistics statistics = run.statistics();
        ZoneId zone = collection.design().zone();
        Instant now = run.request().settings().instant(zone);
        try (Evaluator evaluator = Evaluator.at(now, zone, statistics.wanted());
                OrderedWork<List<Outcome>> work =
                        new OrderedWork<>(Runtime.getRuntime().availableProcessors(), done -> done.forEach(outcomes))) {
            Function<List<ScheduledSubmission>, List<Outcome>> rules = run.focus()
                    .on(
                            evaluator,
                            evaluator.collection(collection, run.request().showsRestricted(), run.ruleStatistics()),
                            history -> history.get(0).subject());
            statistics.endPhase("start");
            read(files, outcomes);
            statistics.endPhase("read submissions");
            while (!bySubject.isEmpty()) {
                List<ScheduledSubmission> history =
                        inOrder(bySubject.pollFirstEntry().getValue());
                work.submit(() -> rules.apply(history));
                run.console().progress().show("Running rules", ++subjects, "participant");
            }
            work.finish();
            statistics.endPhase("run and write");
            statistics.put("runtime", evaluator.runtime());
            statistics.put("subjects", subjects);
            statistics.put("submissions", submissions);
            statistics.put("compiled units", evaluator.compiledUnits());
        }
        run.forReport(report -> {
            report.describe(new Dossier.Description(
                    "Collection", collection.design().name(), now, SurveyRules.of(collection, report.trace())));
            report.count("Participants", subjects);
            report.count("Submissions", submissions);
        });
        if (submissions == 0) {
            run.console().note("the data holds no submission, so no rule ran");
        } else if (!repeated.isEmpty()) {
            run.console()
                    .note(
                            "these have the subject, survey, schedule and datetime of an earlier line, and count as further submissions: "
                                    + Display.some(repeated));
        }
    }

    private void read(List<DataFile> files, Consumer<Outcome> faults) {
        SurveyCollection design = collection.design();
        SubmissionLines lines = new SubmissionLines(design.zone(), run.request().subject(), run.console());
        for (DataFile file : files) {
            lines.read(
                    file.path(),
                    design,
                    design.hasRestrictedSurvey() && !run.request().showsRestricted(),
                    submission -> {
                        bySubject
                                .computeIfAbsent(submission.subject(), subject -> new ArrayList<>())
                                .add(submission);
                        run.console().progress().show("Reading", ++submissions, "submission");
                    },
                    faults);
        }
    }

    private List<ScheduledSubmission> inOrder(List<ScheduledSubmission> history) {
        history.sort(ScheduledSubmission.ORDER);
        for (int i = 1; i < history.size(); i++) {
            if (ScheduledSubmission.ORDER.compare(history.get(i - 1), history.get(i)) == 0) {
                Map<String, Object> source = history.get(i).submission().place().source();
                repeated.add(source.get("file") + ":" + source.get("line"));
            }
        }
        return history;
    }
}
