package org.rubric.toolkit.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Rows of text, lined up. */
public final class Columns {
    private static final String GAP = "  ";

    private final Set<Integer> rightAligned;
    private final List<List<String>> rows = new ArrayList<>();
    private final List<Integer> widths = new ArrayList<>();

    /** Takes the indexes of the columns that hold numbers. */
    public Columns(Integer... rightAligned) {
        this.rightAligned = Set.of(rightAligned);
    }

    public void add(String... cells) {
        List<String> row = Stream.of(cells).map(Display::line).toList();
        rows.add(row);
        for (int column = 0; column < row.size(); column++) {
            if (column == widths.size()) {
                widths.add(0);
            }
            widths.set(column, Math.max(widths.get(column), Display.width(row.get(column))));
        }
    }

    /** A line for each row. */
    public List<String> lines() {
        return rows.stream().map(this::line).toList();
    }

    private String line(List<String> row) {
        StringJoiner line = new StringJoiner(GAP);
        for (int column = 0; column < row.size(); column++) {
            String cell = row.get(column);
            String padding = " ".repeat(widths.get(column) - Display.width(cell));
            line.add(rightAligned.contains(column) ? padding + cell : cell + padding);
        }
        return line.toString().stripTrailing();
    }
}
