package org.rubric.benchmarks.calls;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;

/** A comparison's figures as Markdown: one table of times, and one of ratios. */
record Tables(Work work, List<Row> rows) {
    /** The figures for one rule. */
    record Row(String name, Map<Contender, Figure> figures, Turns turns) {
        Figure of(Contender contender) {
            return requireNonNull(figures.get(contender));
        }
    }

    private record Column(String title, Function<Row, String> cell) {}

    String markdown() {
        List<Column> times = new ArrayList<>();
        for (Contender contender : work.contenders()) {
            times.add(new Column(contender.title(), row -> timeAndBytes(row.of(contender))));
        }
        times.add(new Column("Full speed after", row -> fullSpeed(row.of(Contender.RUBRIC))));
        List<Column> ratios = new ArrayList<>();
        work.ratios().forEach(ratio -> ratios.add(new Column(ratio.title(), row -> ratio(ratio, row))));

        return "\n## " + work.title() + "\n\nThe median nanoseconds " + work.unit()
                + ", with the bytes allocated in brackets:\n\n" + table(times)
                + "\nRubric's time as a multiple of the other's, when they take turns. These are measured apart"
                + " from the times above, and are much steadier:\n\n" + table(ratios);
    }

    private String table(List<Column> columns) {
        StringBuilder table =
                new StringBuilder(line("", columns.stream().map(Column::title).toList()));
        table.append("|---|").append("---:|".repeat(columns.size())).append('\n');
        for (Row row : rows) {
            table.append(line(
                    row.name(),
                    columns.stream().map(column -> column.cell().apply(row)).toList()));
        }
        return table.toString();
    }

    private static String line(String first, List<String> cells) {
        return "| " + first + " | " + String.join(" | ", cells) + " |\n";
    }

    private static String timeAndBytes(Figure figure) {
        return nanos(figure.nanos()) + String.format(Locale.ROOT, " (%,.0f)", figure.bytes());
    }

    private static String nanos(double nanos) {
        return String.format(Locale.ROOT, nanos < 100 ? "%.1f" : "%,.0f", nanos);
    }

    private static String fullSpeed(Figure figure) {
        OptionalDouble seconds = figure.secondsToFullSpeed();
        return seconds.isPresent()
                ? seconds.getAsDouble() + " s"
                : "over " + figure.warmUp().size() * Figure.ITERATION_MILLIS / 1000 + " s";
    }

    private static String ratio(Work.Ratio ratio, Row row) {
        return String.format(Locale.ROOT, "%.2f", row.turns().median(ratio));
    }
}
