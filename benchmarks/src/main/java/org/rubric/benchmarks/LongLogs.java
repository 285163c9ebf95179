package org.rubric.benchmarks;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.rubric.api.Casebook;
import org.rubric.api.Changes;
import org.rubric.api.Rubric;
import org.rubric.api.Study;

/** Times rules that run on each row of one subject's log and read its other rows, with ten times the rows and without. */
public final class LongLogs {
    private static final int FEW = 1_000;
    private static final int MANY = 10_000;
    private static final int WARM_UPS = 5;
    private static final int RUNS = 15;
    private static final String ALL = "$Logs.Logs.AE[*].AE";
    private static final String DESIGN = """
            study: S
            schedule:
              Logs: {events: {Logs: {forms: [AE]}}}
              Cycle: {repeating: true, events: {Day1: {forms: [VS]}}}
            forms:
              AE:
                repeating: true
                groups: {AE: {items: {TERM: {type: text}, KIND: {type: text}, N: {type: number}, X: {type: number, derived: true}}}}
              VS: {groups: {VS: {items: {N: {type: number}, X: {type: number, derived: true}}}}}
            rules:
              rule:
                form: %1$s
                derive: "@Form.%1$s.X"
                value: |
                  %2$s
            """;

    private LongLogs() {}

    public static void main(String[] arguments) {
        System.out.println(
                "\n| Rule | Full run, 10,000 rows, ms | Beside 1,000 rows | One submission, 10,000 rows, ms | Beside 1,000 rows |");
        System.out.println("|---|---:|---:|---:|---:|");
        try (Rubric rubric = Rubric.create()) {
            measure(rubric, "The previous event", "VS", "@Form.VS.N - @PreviousEvent.VS.VS.N");
            measure(rubric, "`CountIf`", "AE", "CountIf(@Form.AE.TERM, " + ALL + ".TERM)");
            measure(rubric, "`FindValue`", "AE", "If(FindValue(@Form.AE.TERM, " + ALL + ".KIND), 1, 0)");
            measure(
                    rubric,
                    "`GetAllMatches`, no term twice",
                    "AE",
                    "Sum(GetAllMatches(@Form.AE.TERM, " + ALL + ".TERM, " + ALL + ".N))");
            measure(
                    rubric,
                    "`GetAllMatches`, five terms",
                    "AE",
                    "Sum(GetAllMatches(@Form.AE.KIND, " + ALL + ".KIND, " + ALL + ".N))");
            measure(rubric, "`Max` with the row's own value", "AE", "Max(@Form.AE.N, " + ALL + ".N)");
            measure(rubric, "`Average` with the row's own value", "AE", "Average(@Form.AE.N, " + ALL + ".N)");
            measure(rubric, "`Median` with the row's own value", "AE", "Median(@Form.AE.N, " + ALL + ".N)");
            measure(
                    rubric,
                    "`Sum` of `NoBlanks`, with the row's own value",
                    "AE",
                    "Sum(NoBlanks(@Form.AE.N, " + ALL + ".N))");
            measure(
                    rubric,
                    "`CountIf` in two lists",
                    "AE",
                    "CountIf(@Form.AE.TERM, " + ALL + ".TERM, " + ALL + ".KIND)");
            measure(
                    rubric,
                    "`CountIf` among the matches of five terms",
                    "AE",
                    "CountIf(@Form.AE.N, GetAllMatches(@Form.AE.KIND, " + ALL + ".KIND, " + ALL + ".N))");
            measure(rubric, "A total of the later rows", "AE", "Sum(NoBlanks(@Form.AE.N, @Form[+1].AE.X))");
        }
    }

    private static void measure(Rubric rubric, String name, String form, String formula) {
        Study study =
                rubric.study("study.yaml", DESIGN.formatted(form, formula)).orElseThrow();
        Log many = Log.of(study, form, MANY);
        List<Log> few = Stream.generate(() -> Log.of(study, form, FEW))
                .limit(MANY / FEW)
                .toList();
        System.out.println(
                "| " + name + " | " + compare(Log::run, many, few) + " | " + compare(Log::submit, many, few) + " |");
    }

    /**
     * The median milliseconds for the long log, and the median of its ratios to a short one. The two take turns, so that the
     * machine's load moves them alike. The short logs are as many rows in all, so that neither side fits a cache better.
     */
    private static String compare(Consumer<Log> work, Log many, List<Log> few) {
        double[] times = new double[RUNS];
        double[] ratios = new double[RUNS];
        for (int run = -WARM_UPS; run < RUNS; run++) {
            double ofMany = milliseconds(() -> work.accept(many));
            double ofFew = milliseconds(() -> few.forEach(work)) / few.size();
            if (run >= 0) {
                times[run] = ofMany;
                ratios[run] = ofMany / ofFew;
            }
        }
        return String.format(
                Locale.ROOT,
                "%.0f | %.1f×",
                Timings.median(DoubleStream.of(times)),
                Timings.median(DoubleStream.of(ratios)));
    }

    /** One subject, as data and as a live casebook. */
    private record Log(
            Study study, String form, int rows, Map<String, Object> subject, Casebook live, AtomicInteger submissions) {
        static Log of(Study study, String form, int rows) {
            Map<String, Object> subject = LongLogs.subject(form, rows);
            return new Log(study, form, rows, subject, study.open(subject), new AtomicInteger());
        }

        void run() {
            if (study.run(subject).size() < rows - 1) {
                throw new IllegalStateException("some rows have no result");
            }
        }

        void submit() {
            Changes unused = live.submit(path(form, rows / 2), Map.of(form + ".N", -submissions.incrementAndGet()));
        }
    }

    private static Map<String, Object> subject(String form, int rows) {
        Map<String, Object> data = new LinkedHashMap<>();
        for (int row = 1; row <= rows; row++) {
            String group = path(form, row) + "." + form;
            data.put(group + ".N", row);
            if (form.equals("VS")) {
                data.put(
                        "$Cycle[" + row + "].Day1.event_date__v",
                        LocalDate.of(1950, 1, 1).plusDays(row));
            } else {
                data.put(group + ".TERM", "term " + row);
                data.put(group + ".KIND", "kind " + row % 5);
            }
        }
        return Map.of("subject", "1", "data", data);
    }

    private static String path(String form, int row) {
        return form.equals("VS") ? "$Cycle[" + row + "].Day1.VS" : "$Logs.Logs.AE[" + row + "]";
    }

    private static double milliseconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return Timings.millisSince(start);
    }
}
