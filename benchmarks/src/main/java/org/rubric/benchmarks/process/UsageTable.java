package org.rubric.benchmarks.process;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Prints a table in Markdown, a row at a time: a name, a {@link Usage}, and further cells. */
final class UsageTable {
    private final int furtherColumns;

    UsageTable(String title, String first, String... further) {
        this.furtherColumns = further.length;
        System.out.println("\n" + title + "\n");
        print(first, Usage.HEADINGS, List.of(further));
        System.out.println("|---|" + "---:|".repeat(Usage.HEADINGS.size()) + "---|".repeat(furtherColumns));
    }

    void add(String name, Usage usage, String... further) {
        List<String> cells = new ArrayList<>(List.of(further));
        while (cells.size() < furtherColumns) {
            cells.add("");
        }
        print(name, usage.cells(), cells);
    }

    static String ratio(double ratio) {
        return Double.isNaN(ratio) ? "unknown" : String.format(Locale.ROOT, "%.2f", ratio);
    }

    private static void print(String name, List<String> figures, List<String> further) {
        System.out.println(
                "| " + name + " | " + String.join(" | ", figures) + " | " + String.join(" | ", further) + " |");
    }
}
