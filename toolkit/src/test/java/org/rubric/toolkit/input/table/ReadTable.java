package org.rubric.toolkit.input.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rubric.model.study.Notation;
import org.rubric.model.value.Kind;
import org.rubric.toolkit.input.DataFile;

/** All that a table gives when it is read to its end. Each row is its cells, joined with commas. */
record ReadTable(List<String> headings, List<String> rows, List<String> notes) {
    /** Looks for the headings ID, AGE and TERM, of which the first names the subject. */
    static ReadTable of(Path file) {
        return of(file, Notation.UNSTATED, Kind.TEXT);
    }

    /** Reads every cell as being of one kind. */
    static ReadTable of(Path file, Notation stated, Kind kind) {
        List<String> notes = new ArrayList<>();
        try (TableFile table = TableFile.open(
                new DataFile(file, true).with(stated), Set.of("ID", "AGE", "TERM")::contains, notes::add)) {
            table.setSubjectColumn(table.column("ID"));
            List<String> rows = Stream.iterate(table.next(), Objects::nonNull, row -> table.next())
                    .map(row -> IntStream.range(
                                    0,
                                    Math.min(
                                            row.cells().size(), table.headings().size()))
                            .mapToObj(column -> table.cell(row, column, kind))
                            .collect(Collectors.joining(",")))
                    .toList();
            return new ReadTable(table.headings(), rows, notes);
        }
    }
}
