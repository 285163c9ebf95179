package org.rubric.toolkit.input.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rubric.toolkit.input.table.RowLooks.Look;
import org.rubric.toolkit.text.Display;

/**
 * The rows under a header, without further headings, totals, and notes under the table. Each of these is a guess, so
 * {@link #notes} lists them.
 */
final class DataRows {
    /** A table has no more rows of totals and notes under it than this. */
    private static final int LONGEST_FOOTER = 200;

    private final Supplier<@Nullable Row> source;
    private final RowLooks looks;
    private final Deque<Row> ready = new ArrayDeque<>();

    /** The rows that look like a footer, until either data follows them or the table ends. */
    private final List<Held> held = new ArrayList<>();

    private final Map<String, List<String>> leftOut = new LinkedHashMap<>();
    private final List<String> keptInDoubt = new ArrayList<>();
    private Look above = Look.DATA;
    private boolean atEnd;

    private record Held(Row row, Look look) {}

    DataRows(Supplier<@Nullable Row> source, RowLooks looks) {
        this.source = source;
        this.looks = looks;
    }

    /** The next row, which may be empty, or null past the last. */
    @Nullable
    Row next() {
        while (ready.isEmpty() && !atEnd) {
            Row row = source.get();
            if (row == null) {
                atEnd = true;
                leaveOutFooter();
            } else {
                Look look = looks.of(row, above);
                above = look == Look.EMPTY ? above : look;
                if (look == Look.DATA && held.isEmpty()) {
                    return row;
                }
                take(row, look);
            }
        }
        return ready.poll();
    }

    private void take(Row row, Look look) {
        if (look == Look.HEADINGS) {
            // A new page begins, so what is held was the footer of the page before.
            leaveOutFooter();
            leaveOut("further headings", row);
        } else if (look == Look.SUBTOTAL) {
            leaveOut("totals", row);
        } else if (look == Look.DATA || held.size() == LONGEST_FOOTER) {
            held.forEach(this::release);
            held.clear();
            release(new Held(row, look));
        } else if (look != Look.EMPTY) {
            held.add(new Held(row, look));
        } else if (held.isEmpty()) {
            ready.add(row);
        }
    }

    private void leaveOutFooter() {
        held.forEach(each -> leaveOut(each.look == Look.TOTAL ? "totals" : "notes under the table", each.row));
        held.clear();
    }

    private void release(Held each) {
        if (each.look == Look.TOTAL || each.look == Look.NOTE) {
            keptInDoubt.add(describe(each.row));
        }
        ready.add(each.row);
    }

    private void leaveOut(String what, Row row) {
        leftOut.computeIfAbsent(what, key -> new ArrayList<>()).add(describe(row));
    }

    private static String describe(Row row) {
        return "row " + row.number() + " (" + Display.cut(Display.line(RowLooks.label(row)), 30) + ")";
    }

    List<String> notes(String file) {
        List<String> notes = new ArrayList<>();
        leftOut.forEach((what, rows) -> notes.add("left out of " + file + " as " + what + ": " + Display.some(rows)
                + "; --all-rows reads such rows as data"));
        if (!keptInDoubt.isEmpty()) {
            notes.add("read as data in " + file + ", because more data follows: " + Display.some(keptInDoubt)
                    + "; remove any that are totals or notes");
        }
        return notes;
    }
}
