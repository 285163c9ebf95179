package org.rubric.benchmarks;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.rubric.model.study.Table;

/** Multiplies a study's exported tables. Each copy of a row has a subject id of its own. */
final class DataCopies {
    private DataCopies() {}

    static void write(List<Table> tables, Path from, Path to, int copies) throws IOException {
        for (Table table : tables) {
            List<List<String>> rows;
            try (CsvReader<CsvRecord> reader =
                    CsvReader.builder().detectBomHeader(true).ofCsvRecord(from.resolve(table.file()))) {
                rows = reader.stream().map(CsvRecord::getFields).toList();
            }
            int subject = rows.get(0).indexOf(table.columns().get(Table.Key.SUBJECT));
            if (subject < 0) {
                throw new IOException(table.file() + " lacks the subject column that the study names");
            }
            try (CsvWriter writer = CsvWriter.builder().build(to.resolve(table.file()))) {
                writer.writeRecord(rows.get(0));
                for (int copy = 1; copy <= copies; copy++) {
                    for (List<String> row : rows.subList(1, rows.size())) {
                        List<String> cells = new ArrayList<>(row);
                        cells.set(subject, row.get(subject) + "-" + copy);
                        writer.writeRecord(cells);
                    }
                }
            }
        }
    }
}
