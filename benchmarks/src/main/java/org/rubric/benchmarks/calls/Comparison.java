package org.rubric.benchmarks.calls;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.util.Statistics;
import org.rubric.benchmarks.Execution;

/**
 * Runs one {@link Work} under JMH and then in {@link Turns}, each contender in a JVM of its own, and prints its tables.
 *
 * @param quick whether to take one rule and few iterations, for a rough answer
 * @param forks in how many JVMs each contender takes its turns
 */
public record Comparison(boolean quick, int forks) {
    private static final TimeValue ITERATION = TimeValue.milliseconds(Figure.ITERATION_MILLIS);

    /** The arguments are the work's name, and those of any rules. The properties are {@code quick} and {@code forks}. */
    public static void main(String[] arguments) throws RunnerException, IOException {
        Execution.exitWithoutGraal();
        Comparison comparison = new Comparison(Boolean.getBoolean("quick"), Integer.getInteger("forks", 1));
        Work work = named(arguments[0], Work.ALL, Work::name);
        List<Check> all = List.of(Check.values());
        List<Check> checks = new ArrayList<>();
        for (int i = 1; i < arguments.length; i++) {
            checks.add(named(arguments[i], all, Check::title));
        }
        System.out.print(comparison
                .run(work, !checks.isEmpty() ? checks : comparison.quick ? List.of(Check.NUMERIC) : all)
                .markdown());
    }

    private static <T> T named(String name, List<T> choices, Function<T, String> naming) {
        List<String> names = choices.stream().map(naming).toList();
        if (!names.contains(name)) {
            System.err.println("error: " + name + " is none of " + String.join(", ", names));
            System.exit(2);
        }
        return choices.get(names.indexOf(name));
    }

    private Tables run(Work work, List<Check> checks) throws RunnerException, IOException {
        List<Tables.Row> rows = new ArrayList<>();
        if (work.byCheck()) {
            for (Check check : checks) {
                rows.add(row(work, check));
            }
        } else {
            rows.add(row(work, null));
        }
        return new Tables(work, rows);
    }

    private Tables.Row row(Work work, @Nullable Check check) throws RunnerException, IOException {
        String name = check == null ? work.name() : check.title();
        Map<Contender, Figure> figures = new EnumMap<>(Contender.class);
        for (Contender contender : work.contenders()) {
            ChainedOptionsBuilder options = options(work, contender);
            Figure figure = measure(check == null ? options : options.param("check", check.name()));
            System.err.printf(
                    Locale.ROOT, "%-8s %-10s %-20s %8.1f ns%n", work.name(), name, contender.title(), figure.nanos());
            figures.put(contender, figure);
        }
        Turns turns = new Turns();
        for (int fork = 0; fork < forks; fork++) {
            turns.take(work, check);
        }
        return new Tables.Row(name, figures, turns);
    }

    private ChainedOptionsBuilder options(Work work, Contender contender) {
        int seconds = work.warmUpSeconds(contender);
        return new OptionsBuilder()
                .include(work.benchmark().getName())
                .param("contender", contender.name())
                .jvmArgsAppend(contender.jvmOption())
                .forks(1)
                .warmupTime(ITERATION)
                .warmupIterations(seconds * 1000 / Figure.ITERATION_MILLIS)
                .measurementTime(TimeValue.milliseconds(300))
                .measurementIterations(quick ? 3 : 5)
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true);
    }

    private static Figure measure(ChainedOptionsBuilder options) throws RunnerException {
        WarmUpLog log = new WarmUpLog();
        RunResult result;
        try {
            result = new Runner(options.build(), log).runSingle();
        } catch (RunnerException e) {
            System.err.print(log.printed());
            throw e;
        }
        Statistics times = result.getPrimaryResult().getStatistics();
        double bytes = requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                .getScore();
        return new Figure(times.getPercentile(50), bytes, log.times());
    }
}
