package org.rubric.toolkit.input.mapped;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rubric.model.study.Table;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.FileType;
import org.rubric.toolkit.input.table.TableFile;

/** A file that holds one of the study's tables. */
record TableSource(Table table, DataFile file) {
    /** The files with the table's name; with none, a table that has it but for its ending and is no other's. */
    static List<DataFile> filesOf(Table table, List<Table> all, List<DataFile> files) {
        List<DataFile> exact =
                files.stream().filter(file -> isNamed(file, table)).toList();
        if (!exact.isEmpty()) {
            return exact;
        }
        List<DataFile> alike = files.stream()
                .filter(file -> file.type() == FileType.TABLE
                        && stem(file.name()).equalsIgnoreCase(stem(table.file()))
                        && all.stream().noneMatch(other -> isNamed(file, other)))
                .toList();
        if (alike.stream().map(DataFile::name).distinct().count() > 1) {
            throw new UnreadableFileException(
                    alike.stream().map(DataFile::name).distinct().collect(Collectors.joining(" and "))
                            + " could each be the table " + table.file() + "; keep one");
        }
        return alike;
    }

    private static boolean isNamed(DataFile file, Table table) {
        return file.name().equalsIgnoreCase(table.file());
    }

    private static String stem(String name) {
        int dot = name.lastIndexOf('.');
        return dot < 0 ? name : name.substring(0, dot);
    }

    TableFile open() {
        FormHeadings headings = new FormHeadings(table.form());
        return TableFile.open(
                file.path(),
                heading -> Stream.concat(table.columns().values().stream(), table.items().keySet().stream())
                                .anyMatch(heading::equalsIgnoreCase)
                        || !headings.meanings(heading).isEmpty(),
                table.notation().over(file.notation()));
    }
}
