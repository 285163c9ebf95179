package org.rubric.toolkit.input.mapped;

import java.time.ZoneId;
import org.rubric.model.study.Codelist;
import org.rubric.model.value.Kind;
import org.rubric.toolkit.input.table.Row;
import org.rubric.toolkit.input.table.TableFile;
import org.rubric.toolkit.input.table.YesNo;

/** A column that fills something in a casebook. */
record Column(int index, ColumnMapping meaning) {
    /** Whether the same text can mean another value at another site. */
    boolean dependsOnSite() {
        return meaning.type().kind() == Kind.DATETIME;
    }

    Object value(TableFile file, Row row, ZoneId siteZone) {
        Codelist choices = meaning.type().codelist();
        return meaning.parse(
                choices == null
                        ? file.cell(row, index, meaning.type().kind())
                        : YesNo.code(file.cell(row, index, Kind.TEXT), choices.labelsByCode()),
                siteZone);
    }
}
