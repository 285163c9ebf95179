package org.rubric.toolkit.input.veeva.listing;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.model.outcome.Outcome;

/**
 * What is remembered of a file after it has been read.
 *
 * @param order its place among the run's files
 * @param name as the user knows it
 */
record ListingFile(int order, String name, List<String> headings) {
    /** A data error, with what is needed to tell it in the order of files and rows. */
    record Fault(int file, long row, Outcome outcome) {
        static final Comparator<Fault> ORDER =
                Comparator.comparingInt(Fault::file).thenComparingLong(Fault::row);
    }

    /** Takes -1 for the column if no one cell is at fault. */
    Fault fault(long row, int column, @Nullable String subject, @Nullable String target, String message) {
        Map<String, Object> place = new LinkedHashMap<>();
        place.put("file", name);
        place.put("row", row);
        if (column >= 0) {
            place.put("column", headings.get(column));
        }
        return new Fault(order, row, Outcome.dataError(subject, target, message, place));
    }
}
