package org.rubric.benchmarks.calls;

import static java.util.Objects.requireNonNull;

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
 * Runs one {@link Work} under JMH, each contender in a JVM of its own, and prints its tables.
 *
 * @param quick whether to take one rule and few iterations, for a rough answer
 */
public record Comparison(boolean quick, int forks) {
    private static final TimeValue ITERATION = TimeValue.milliseconds(Figure.ITERATION_MILLIS);

    /** The warm-up of what only the JVM's own compilers work on. */
    private static final int PLAIN_SECONDS = 2;

    /** The arguments are the work's name, and those of any rules. The properties are {@code quick} and {@code forks}. */
    public static void main(String[] arguments) throws RunnerException {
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

    private Tables run(Work work, List<Check> checks) throws RunnerException {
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

    /** Those that are compared run one after another, so that a change in the machine's load moves them alike. */
    private Tables.Row row(Work work, @Nullable Check check) throws RunnerException {
        String name = check == null ? work.name() : check.title();
        Map<Contender, Figure> figures = new EnumMap<>(Contender.class);
        for (Contender contender : work.contenders()) {
            ChainedOptionsBuilder options = options(work, contender);
            Figure figure = measure(check == null ? options : options.param("check", check.name()));
            System.err.printf(
                    Locale.ROOT, "%-8s %-10s %-20s %8.1f ns%n", work.name(), name, contender.title(), figure.nanos());
            figures.put(contender, figure);
        }
        return new Tables.Row(name, figures);
    }

    private ChainedOptionsBuilder options(Work work, Contender contender) {
        int seconds = contender.needsGraal()
                ? work.graalSeconds()
                : contender == Contender.INTERPRETED || !work.byCheck() ? PLAIN_SECONDS + 1 : PLAIN_SECONDS;
        return new OptionsBuilder()
                .include(work.benchmark().getName())
                .param("contender", contender.name())
                .jvmArgsAppend(
                        contender.needsGraal()
                                ? "-Dpolyglot.engine.CompilationFailureAction=ExitVM"
                                : "-Dtruffle.UseFallbackRuntime=true")
                .forks(forks)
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
        return new Figure(times.getPercentile(50), times.getMin(), times.getMax(), bytes, log.times());
    }
}
