package org.rubric.toolkit.input.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Tells which rows of a REDCap export are wanted. One export holds every instrument. Each instance of a repeating
 * instrument has a row of its own, in which the columns of all other instruments are empty.
 */
final class RedcapInstruments {
    /** As REDCap heads the column in a raw export, and in one with labels. */
    private static final List<String> HEADINGS = List.of("redcap_repeat_instrument", "Repeat Instrument");

    private static final Pattern ON_EVERY_ROW = Pattern.compile(
            "redcap_.*|Repeat Instrument|Repeat Instance|Event Name|Data Access Group|Survey Identifier");

    /** The instrument of the row that holds everything that does not repeat. */
    private static final String NOT_REPEATING = "";

    private final int column;
    private final Set<String> wanted = new HashSet<>();
    private final Set<String> others = new TreeSet<>();

    /** Reads the file once, to find the instruments that have a known name or a value in a known column. */
    RedcapInstruments(Grid grid, Header header, Predicate<String> isKnown) {
        List<String> headings = header.headings();
        this.column = column(headings);
        // The first column is always the record's id.
        int[] known = IntStream.range(1, headings.size())
                .filter(index -> isKnown.test(headings.get(index))
                        && !ON_EVERY_ROW.matcher(headings.get(index)).matches())
                .toArray();
        try (Rows rows = grid.rows()) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                Row whole = row.withWidth(headings.size());
                String instrument = instrument(whole);
                if (row.number() > header.row()
                        && !wanted.contains(instrument)
                        && (known.length == 0
                                || (!instrument.isEmpty() && isKnown.test(instrument))
                                || IntStream.of(known)
                                        .anyMatch(index -> !whole.cell(index).isBlank()))) {
                    wanted.add(instrument);
                }
            }
        }
        if (wanted.isEmpty()) {
            wanted.add(NOT_REPEATING);
        }
    }

    /** The column that names a row's instrument; -1 if the table is no such export. */
    static int column(List<String> headings) {
        return HEADINGS.stream().mapToInt(headings::indexOf).max().orElse(-1);
    }

    private String instrument(Row row) {
        return Row.trim(row.cell(column));
    }

    boolean accept(Row row) {
        String instrument = instrument(row);
        if (wanted.contains(instrument)) {
            return true;
        }
        others.add(instrument.isEmpty() ? "those that do not repeat" : instrument);
        return false;
    }

    /** The instruments whose rows were not accepted. */
    List<String> others() {
        return List.copyOf(others);
    }
}
