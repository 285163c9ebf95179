package org.rubric.toolkit.input.mapped;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.rubric.toolkit.input.table.Row;
import org.rubric.toolkit.input.table.TableFile;

/**
 * Finds the rows of a REDCap export that say nothing about a table's form. Each record has a row for each event, whether or
 * not the form is in it, and the instances of a repeating form are in further rows.
 */
final class RedcapPadding {
    private final boolean isRedcap;
    private final boolean repeats;
    private final int instance;

    /** The form's status, which is empty in an event that lacks the form. */
    private final int status;

    private final int[] items;

    RedcapPadding(TableFile file, TableLayout layout) {
        List<String> headings = file.headings();
        int instrument = file.redcapInstrumentColumn();
        this.instance = Math.max(headings.indexOf("redcap_repeat_instance"), headings.indexOf("Repeat Instance"));
        this.isRedcap = instrument >= 0 || headings.contains("redcap_event_name");
        this.repeats = instance >= 0 && layout.form().repeating();
        this.status = headings.indexOf(layout.form().name().toLowerCase(Locale.ROOT) + "_complete");
        // The first column is always the record's id.
        this.items = layout.columns().stream()
                .mapToInt(Column::index)
                .filter(column -> column > 0)
                .toArray();
    }

    /** The columns that it reads, besides those of the items. */
    IntStream columns() {
        return isRedcap ? IntStream.of(instance, status).filter(column -> column >= 0) : IntStream.empty();
    }

    boolean isPadding(Row row) {
        if (!isRedcap
                || IntStream.of(items).anyMatch(column -> !row.cell(column).isBlank())) {
            return false;
        }
        return status >= 0
                ? row.cell(status).isBlank()
                : repeats && row.cell(instance).isBlank();
    }
}
