package org.rubric.toolkit.input.mapped;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rubric.model.study.Table;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.FileType;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.input.UnreadFormat;
import org.rubric.toolkit.input.table.TableFile;

/** A file that holds one of the study's tables. */
record TableSource(Table table, DataFile file) {
    /** What may stand for a table, best first: text or a workbook, a dataset, and a format that is refused by its name. */
    private static final List<Predicate<DataFile>> STAND_INS = List.of(
            file -> file.type() == FileType.TABLE && !file.isDataset(),
            file -> file.type() == FileType.TABLE,
            file -> UnreadFormat.ofName(file.name()) != null);

    /** The files with the table's name; with none, a table that has the name with another ending, and is no other table's. */
    static List<DataFile> filesOf(Table table, List<Table> all, List<DataFile> files) {
        List<DataFile> exact = files.stream()
                .filter(file -> !file.isZip() && isNamed(file, table))
                .toList();
        if (!exact.isEmpty()) {
            return exact;
        }
        List<DataFile> sameStem = files.stream()
                .filter(file -> file.stem().equalsIgnoreCase(stem(table.file()))
                        && all.stream().noneMatch(other -> isNamed(file, other)))
                .toList();
        List<DataFile> alike = STAND_INS.stream()
                .map(kind -> sameStem.stream().filter(kind).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (alike.stream().map(DataFile::name).distinct().count() > 1) {
            throw new UnreadableFileException(
                    alike.stream().map(DataFile::name).distinct().collect(Collectors.joining(" and "))
                            + " could each be the table " + table.file()
                            + "; keep one, or write its full name under tables:");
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

    TableFile open(InputListener listener) {
        FormHeadings headings = new FormHeadings(table.form());
        return TableFile.open(
                file.with(table.notation().over(file.notation())),
                heading -> Stream.concat(table.columns().values().stream(), table.items().keySet().stream())
                                .anyMatch(heading::equalsIgnoreCase)
                        || !headings.meanings(heading).isEmpty()
                        // A REDCap export names the instrument of a row.
                        || heading.equalsIgnoreCase(table.form().name()),
                listener);
    }
}
