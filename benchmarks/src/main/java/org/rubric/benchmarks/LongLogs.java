package org.rubric.benchmarks;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntSupplier;
import org.rubric.api.Casebook;
import org.rubric.api.Rubric;
import org.rubric.api.Study;

/** Times rules that run on each row of one subject's log and read its other rows, with ten times the rows and without. */
public final class LongLogs {
    private static final int FEW = 1_000;
    private static final int MANY = 10_000;
    private static final int RUNS = 9;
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
            measure(rubric, "A total of the later rows", "AE", "Sum(NoBlanks(@Form.AE.N, @Form[+1].AE.X))");
        }
    }

    private static void measure(Rubric rubric, String name, String form, String formula) {
        Study study =
                rubric.study("study.yaml", DESIGN.formatted(form, formula)).orElseThrow();
        // The larger goes first, so that the smaller runs warm.
        double[] many = times(study, form, MANY);
        double[] few = times(study, form, FEW);
        System.out.printf(
                Locale.ROOT,
                "| %s | %.0f | %.1f× | %.0f | %.1f× |%n",
                name,
                many[0],
                many[0] / few[0],
                many[1],
                many[1] / few[1]);
    }

    /** The milliseconds of a full run, and of one live submission. */
    private static double[] times(Study study, String form, int rows) {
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
        Map<String, Object> subject = Map.of("subject", "1", "data", data);
        Casebook live = study.open(subject);
        int[] value = {0};
        return new double[] {
            median(() -> study.run(subject).size()),
            median(() -> live.submit(path(form, rows / 2), Map.of(form + ".N", --value[0]))
                    .raised()
                    .size())
        };
    }

    private static String path(String form, int row) {
        return form.equals("VS") ? "$Cycle[" + row + "].Day1.VS" : "$Logs.Logs.AE[" + row + "]";
    }

    private static double median(IntSupplier work) {
        double[] milliseconds = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            int unused = work.getAsInt();
            milliseconds[run] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(milliseconds);
        return milliseconds[RUNS / 2];
    }
}
