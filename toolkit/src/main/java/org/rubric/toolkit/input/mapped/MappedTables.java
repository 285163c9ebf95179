package org.rubric.toolkit.input.mapped;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Study;
import org.rubric.model.study.Table;
import org.rubric.toolkit.input.Archive;
import org.rubric.toolkit.input.CasebookFormat;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.InputListener;

/** The files that a study lists under {@code tables:}. A file is known by its name, so all the files are matched at once. */
public final class MappedTables implements CasebookFormat {
    private final Study study;
    private final InputListener listener;
    private final List<TableSource> sources = new ArrayList<>();
    private final List<String> missing = new ArrayList<>();
    private final Map<DataFile, List<DataFile>> entriesByZip = new LinkedHashMap<>();

    public MappedTables(Study study, List<DataFile> files, InputListener listener) {
        this.study = study;
        this.listener = listener;
        // A zip that only lies in the folder is opened for missing tables alone: the others may have been unpacked from
        // it.
        List<DataFile> loose = withEntries(files, DataFile::named);
        for (Table table : study.tables()) {
            List<DataFile> found = TableSource.filesOf(table, study.tables(), loose);
            if (found.isEmpty()) {
                found = TableSource.filesOf(table, study.tables(), withEntries(files, zip -> true));
            }
            found.forEach(file -> sources.add(new TableSource(table, file)));
            if (found.isEmpty() && !missing.contains(table.file())) {
                missing.add(table.file());
            }
        }
    }

    private List<DataFile> withEntries(List<DataFile> files, Predicate<DataFile> isOpened) {
        return files.stream()
                .flatMap(file ->
                        file.isZip() && isOpened.test(file) && !study.tables().isEmpty()
                                ? entriesByZip.computeIfAbsent(file, Archive::files).stream()
                                : Stream.of(file))
                .toList();
    }

    /** The names of the tables that no file matches. */
    public List<String> missing() {
        return missing;
    }

    @Override
    public boolean accept(DataFile file) {
        return sources.stream()
                .anyMatch(source ->
                        source.file().equals(file) || source.file().pathOnDisk().equals(file.path()));
    }

    @Override
    public void read(BiConsumer<String, Supplier<Casebook>> subjects, Consumer<Outcome> dataErrors) {
        entriesByZip.forEach((zip, entries) -> {
            if (accept(zip)) {
                DataFile.notePassedOver(
                        entries.stream().filter(entry -> !accept(entry)).toList(),
                        "no table of the study, in " + zip.name(),
                        listener);
            }
        });
        TableImport tables = new TableImport(study, listener, sources);
        tables.tellFaults(dataErrors);
        tables.subjects().forEach(subject -> subjects.accept(subject, () -> tables.casebook(subject)));
    }
}
