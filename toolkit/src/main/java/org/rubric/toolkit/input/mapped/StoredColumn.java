package org.rubric.toolkit.input.mapped;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import org.rubric.toolkit.input.packed.Cell;
import org.rubric.toolkit.input.packed.ColumnCells;
import org.rubric.toolkit.input.table.Row;
import org.rubric.toolkit.input.table.TableFile;

/**
 * The cells of one column of a {@link StoredTable}.
 *
 * @param place of its cell in a {@link StoredRow}
 * @param bySite the column, if the same text can mean another value at another site
 */
record StoredColumn(int place, ColumnCells cells, @Nullable Column bySite) {
    /** Takes in the row's cell, and returns its number. */
    int add(TableFile file, Row row, ZoneId siteZone) {
        Column column = bySite;
        return column == null
                ? cells.add(row)
                : cells.addUnshared(Cell.read(row.cell(cells.index()), () -> column.value(file, row, siteZone)));
    }
}
