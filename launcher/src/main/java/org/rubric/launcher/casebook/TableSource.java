package org.rubric.launcher.casebook;

import java.nio.file.Path;
import org.rubric.launcher.table.TableFile;
import org.rubric.model.study.Table;

/** A file that holds one of the study's tables. */
record TableSource(Table table, Path path) {
    TableFile open() {
        FormHeadings headings = new FormHeadings(table.form());
        return TableFile.open(
                path,
                heading -> table.columns().values().stream().anyMatch(heading::equalsIgnoreCase)
                        || !headings.meanings(heading).isEmpty());
    }
}
