package org.rubric.launcher.job;

import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.rubric.check.study.CheckedStudy;
import org.rubric.launcher.casebook.StudyData;
import org.rubric.launcher.console.Display;
import org.rubric.launcher.engine.Evaluator;
import org.rubric.launcher.report.Dossier;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Owner;
import org.rubric.model.value.ValueText;

/** Runs a study's subjects in parallel, and gives their outcomes in the order of the data. */
final class StudyRun {
    private final CheckedStudy study;
    private final Run run;
    private long subjects;

    StudyRun(CheckedStudy study, Run run) {
        this.study = study;
        this.run = run;
    }

    String title() {
        return study.design().name() + ": " + Display.count(subjects, "subject");
    }

    void run(StudyData data, OutcomeSink outcomes) {
        Statistics statistics = run.statistics();
        Instant now = run.request().settings().instant(study.design().settings().zone());
        // The language starts on another core while the tables are read.
        CompletableFuture<Evaluator> evaluator = CompletableFuture.supplyAsync(() -> Evaluator.forStudy(now));
        CompletableFuture<Function<Casebook, List<Outcome>>> rules = evaluator.thenApplyAsync(
                started -> run.focus().on(started, started.study(study, run.ruleStatistics()), Casebook::subject));
        try (OrderedWork<Runnable> work =
                new OrderedWork<>(Runtime.getRuntime().availableProcessors(), Runnable::run)) {
            data.readLazily(
                    casebook -> {
                        if (subjects++ == 0) {
                            statistics.endPhase("read tables");
                        }
                        work.submit(() -> runSubject(casebook.get(), rules.join(), outcomes));
                        run.console().progress().show("Running rules", subjects, "subject");
                    },
                    fault -> work.add(() -> outcomes.accept(fault)));
            work.finish();
            statistics.endPhase("run and write");
            statistics.put("runtime", evaluator.join().runtime());
            statistics.put("subjects", subjects);
            statistics.put("compiled units", statistics.rules().compiledUnits());
        } finally {
            close(evaluator, rules);
        }
        run.forReport(report -> {
            report.describe(
                    new Dossier.Description("Study", study.design().name(), now, StudyRules.of(study, report.trace())));
            report.count("Subjects", subjects);
            report.passedOver(data.passedOver());
        });
        if (subjects == 0) {
            run.console().note("the data holds no subject, so no rule ran");
        }
    }

    /** The work of another thread. It gives what is left to do in the subject's turn. */
    private Runnable runSubject(Casebook casebook, Function<Casebook, List<Outcome>> rules, OutcomeSink outcomes) {
        String subject = casebook.subject();
        String site = ValueText.of(casebook.field(Owner.SITE, Owner.NAME));
        Runnable give = outcomes.prepare(rules.apply(casebook));
        return () -> {
            run.forReport(report -> report.site(subject, site));
            give.run();
        };
    }

    /** Waits for the start to end either way, so that the context is not closed under it. */
    private static void close(CompletableFuture<Evaluator> evaluator, CompletableFuture<?> rules) {
        rules.handle((ready, failure) -> true).join();
        if (!evaluator.isCompletedExceptionally()) {
            evaluator.join().close();
        }
    }
}
