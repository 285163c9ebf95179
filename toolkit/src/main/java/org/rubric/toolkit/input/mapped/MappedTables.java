package org.rubric.toolkit.input.mapped;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Study;
import org.rubric.model.study.Table;
import org.rubric.toolkit.input.CasebookFormat;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.InputListener;

/** The files that a study lists under {@code tables:}. A file is known by its name, so all the files are matched at once. */
public final class MappedTables implements CasebookFormat {
    private final Study study;
    private final InputListener listener;
    private final List<TableSource> sources = new ArrayList<>();
    private final List<String> missing = new ArrayList<>();

    public MappedTables(Study study, List<DataFile> files, InputListener listener) {
        this.study = study;
        this.listener = listener;
        for (Table table : study.tables()) {
            List<DataFile> found = TableSource.filesOf(table, study.tables(), files);
            found.forEach(file -> sources.add(new TableSource(table, file)));
            if (found.isEmpty()) {
                missing.add(table.file());
            }
        }
    }

    /** The names of the tables that no file matches. */
    public List<String> missing() {
        return missing;
    }

    @Override
    public boolean accept(DataFile file) {
        return sources.stream().anyMatch(source -> source.file().equals(file));
    }

    @Override
    public void read(BiConsumer<String, Supplier<Casebook>> subjects, Consumer<Outcome> dataErrors) {
        TableImport tables = new TableImport(study, listener, sources);
        tables.tellFaults(dataErrors);
        tables.subjects().forEach(subject -> subjects.accept(subject, () -> tables.casebook(subject)));
    }
}
