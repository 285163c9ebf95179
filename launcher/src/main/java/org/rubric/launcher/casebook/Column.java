package org.rubric.launcher.casebook;

import java.util.HashMap;
import java.util.Map;
import org.rubric.launcher.table.Row;
import org.rubric.launcher.table.TableFile;
import org.rubric.launcher.table.YesNo;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.study.Codelist;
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

    Object value(TableFile file, Row row, Casebook casebook) {
        String cell = row.cell(index);
        // A workbook's number 1.234 and its text 1.234 may differ.
        boolean shared = !dependsOnSite && !row.numeric().contains(index);
        Object value = shared ? parsed.get(cell) : null;
        if (value == null) {
            Codelist choices = meaning.type().codelist();
            value = meaning.parse(
                    choices == null
                            ? file.cell(row, index, meaning.type().kind())
                            : YesNo.code(cell, choices.labelsByCode()),
                    casebook.siteZone());
            if (shared && parsed.size() < MOST_REMEMBERED) {
                parsed.put(cell, value);
            }
        }
        return value;
    }
}
