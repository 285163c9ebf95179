package org.rubric.toolkit.run;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.outcome.RuleStatistics;
import org.rubric.toolkit.eval.Evaluator;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.toolkit.rules.RunData;
import org.rubric.toolkit.rules.RunOptions;
import org.rubric.toolkit.run.reconcile.Reconciliation;

/** Runs rules of any kind over data files. Subjects run in parallel, and their outcomes come in input order. */
public final class Runner {
    private final RunOptions options;
    private final InputListener input;
    private RunFilter filter = RunFilter.NONE;
    private Statistics statistics = new Statistics(false);
    private boolean keepsFindings;
    private boolean reconciles;

    public Runner(RunOptions options, InputListener input) {
        this.options = options;
        this.input = input;
    }

    /** Narrows the run to one subject, or to the explanations of one rule. */
    public Runner narrowedTo(RunFilter narrow) {
        this.filter = narrow;
        return this;
    }

    /** Adds the run's counts and times to these statistics. */
    public Runner timedBy(Statistics timer) {
        this.statistics = timer;
        return this;
    }

    /** Says whether the result keeps every outcome with the values that its rule read, as a report file needs. */
    public Runner keepingFindings(boolean keeps) {
        this.keepsFindings = keeps;
        return this;
    }

    /** Says whether a study's results are compared with Vault's, which its listings hold. */
    public Runner reconciling(boolean compares) {
        this.reconciles = compares;
        return this;
    }

    /** Takes null for the files if the user named no data. */
    public <S> RunResult run(RuleSet<S> rules, @Nullable List<DataFile> files, OutcomeListener listener) {
        Reconciliation reconciliation = reconciles ? new Reconciliation(rules) : null;
        RunData<S> data = rules.openData(files, options, input);
        ZoneId zone = rules.zone(options.settings());
        Instant now = options.settings().instant(zone);
        RunResult result = new RunResult(rules, data, now, keepsFindings, reconciliation);
        RuleStatistics byRule = statistics.wanted() || keepsFindings ? new RuleStatistics(result.trace()) : null;
        // The language starts on another core while the files are read.
        CompletableFuture<Evaluator> evaluator =
                CompletableFuture.supplyAsync(() -> Evaluator.at(now, zone, statistics.wanted()));
        CompletableFuture<Function<S, List<Outcome>>> loaded = evaluator.thenApplyAsync(started -> {
            Function<S, List<Outcome>> evaluate = rules.load(started, options.at(now), byRule);
            return filter.on(
                    started, reconciliation == null ? evaluate : reconciliation.around(evaluate), data::subjectOf);
        });
        try {
            new Loop<>(data, loaded, result, listener).run();
            statistics.endRun(evaluator.join(), result, byRule);
        } finally {
            close(evaluator, loaded);
        }
        listener.finish(result);
        return result;
    }

    /** Waits for the start to end, well or badly, so that the context is not closed while it is in use. */
    private static void close(CompletableFuture<Evaluator> evaluator, CompletableFuture<?> loaded) {
        loaded.handle((ready, failure) -> true).join();
        if (!evaluator.isCompletedExceptionally()) {
            evaluator.join().close();
        }
    }

    /** One pass over the subjects. */
    private final class Loop<S> {
        private final RunData<S> data;
        private final RunData.Plan plan;
        private final CompletableFuture<Function<S, List<Outcome>>> rules;
        private final RunResult result;
        private final OutcomeListener listener;
        private long subjects;

        Loop(
                RunData<S> data,
                CompletableFuture<Function<S, List<Outcome>>> rules,
                RunResult result,
                OutcomeListener listener) {
            this.data = data;
            this.plan = data.plan();
            this.rules = rules;
            this.result = result;
            this.listener = listener;
        }

        void run() {
            if (plan.startsFirst()) {
                Function<S, List<Outcome>> unused = rules.join();
                statistics.endPhase("start");
            }
            listener.start(data.rowHeadings());
            try (OrderedWork work =
                    new OrderedWork(plan.usesWorkers() ? Runtime.getRuntime().availableProcessors() : 0)) {
                data.read(subject -> submit(subject, work), error -> work.add(() -> addDataError(error)));
                work.finish();
            }
            data.finish();
            statistics.endPhase(plan.runPhase());
        }

        private void submit(Supplier<S> subject, OrderedWork work) {
            if (subjects++ == 0 && plan.readPhase() != null) {
                statistics.endPhase(plan.readPhase());
            }
            work.submit(() -> runSubject(subject.get(), work));
            input.progress(plan.activity(), subjects, plan.unit());
        }

        /** Runs on a worker. Returns a task that writes this subject's outcomes in input order. */
        private Runnable runSubject(S subjectData, OrderedWork work) {
            List<Outcome> outcomes = data.withSource(subjectData, rules.join().apply(subjectData));
            String subject = data.subjectOf(subjectData);
            String site = data.siteOf(subjectData);
            if (!filter.explains() && filter.admits(subject)) {
                data.review(subjectData, outcomes);
            }
            // Taken here, so that a casebook need not be kept until its turn comes.
            List<Object> rowCells = listener.writesRows() ? data.rowCells(subjectData) : List.of();
            Runnable write = listener.prepare(outcomes);
            return () -> {
                work.noteResults(outcomes.size());
                result.addSite(subject, site);
                outcomes.forEach(this::count);
                write.run();
                if (filter.admits(subject)) {
                    listener.endSubject(rowCells);
                }
            };
        }

        private void addDataError(Outcome error) {
            if (error.subject() == null || filter.admits(error.subject())) {
                count(error);
                listener.add(error);
            }
        }

        private void count(Outcome outcome) {
            data.observe(outcome);
            result.add(outcome);
        }
    }
}
