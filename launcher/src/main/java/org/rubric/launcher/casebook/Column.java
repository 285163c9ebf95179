package org.rubric.launcher.casebook;

import java.time.ZoneId;
import org.rubric.launcher.table.Row;
import org.rubric.launcher.table.TableFile;
import org.rubric.launcher.table.YesNo;
import org.rubric.model.study.Codelist;
import org.rubric.model.value.Kind;

/** A column that fills something in a casebook. */
record Column(int index, Meaning meaning) {
    /** Whether the same text can mean another value at another site. */
    boolean dependsOnSite() {
        return meaning.type().kind() == Kind.DATETIME;
    }

    Object value(TableFile file, Row row, ZoneId siteZone) {
        Codelist choices = meaning.type().codelist();
        return meaning.parse(
                choices == null
                        ? file.cell(row, index, meaning.type().kind())
                        : YesNo.code(row.cell(index), choices.labelsByCode()),
                siteZone);
    }
}
