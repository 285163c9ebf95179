package org.rubric.launcher.casebook;

import java.util.HashMap;
import java.util.Map;
import org.rubric.launcher.table.Row;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.value.Kind;

/** A column that fills something in a casebook. Cells with the same text share one value. */
final class Column {
    /** Past this many different cells, a column is free text, and remembering more would only cost memory. */
    private static final int MOST_REMEMBERED = 20_000;

    private final int index;
    private final Meaning meaning;
    private final boolean dependsOnSite;
    private final Map<String, Object> parsed = new HashMap<>();

    Column(int index, Meaning meaning) {
        this.index = index;
        this.meaning = meaning;
        this.dependsOnSite = meaning.type().kind() == Kind.DATETIME;
    }

    int index() {
        return index;
    }

    Meaning meaning() {
        return meaning;
    }

    Object value(Row row, Casebook casebook) {
        String cell = row.cell(index);
        Object value = parsed.get(cell);
        if (value == null) {
            value = meaning.parse(cell, casebook.siteZone());
            if (!dependsOnSite && parsed.size() < MOST_REMEMBERED) {
                parsed.put(cell, value);
            }
        }
        return value;
    }
}
