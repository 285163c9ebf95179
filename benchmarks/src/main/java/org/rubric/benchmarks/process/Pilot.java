package org.rubric.benchmarks.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The rules for the CDISC pilot study, and copies of its tables, which the user brings. */
final class Pilot {
    private static final List<String> TABLES = List.of("dm.csv", "vs.csv", "ae.csv", "cm.csv", "ex.csv", "ds.csv");
    private static final String SUBJECT = "USUBJID";

    private Pilot() {}

    static Path writeStudy(Path file) throws IOException {
        return Files.writeString(file, resource("pilot.yaml"));
    }

    static String resource(String name) throws IOException {
        try (InputStream text = requireNonNull(Pilot.class.getResourceAsStream(name))) {
            return new String(text.readAllBytes(), UTF_8);
        }
    }

    /** Each copy of a row has a subject id of its own. Gives the bytes written. */
    static long writeCopies(Path from, Path to, int copies) throws IOException {
        long bytes = 0;
        for (String table : TABLES) {
            copy(from.resolve(table), to.resolve(table), SUBJECT, copies);
            bytes += Files.size(to.resolve(table));
        }
        return bytes;
    }

    /** Copies any table whose subject is under this heading. */
    static void copy(Path from, Path to, String heading, int copies) throws IOException {
        List<List<String>> rows;
        try (CsvReader<CsvRecord> reader =
                CsvReader.builder().detectBomHeader(true).ofCsvRecord(from)) {
            rows = reader.stream().map(CsvRecord::getFields).toList();
        }
        int subject = rows.get(0).indexOf(heading);
        if (subject < 0) {
            throw new IOException(from + " has no column " + heading);
        }
        try (CsvWriter writer = CsvWriter.builder().build(to)) {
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
