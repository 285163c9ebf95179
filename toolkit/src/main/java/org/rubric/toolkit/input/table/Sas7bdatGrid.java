package org.rubric.toolkit.input.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.epam.parso.Column;
import com.epam.parso.SasFileProperties;
import com.epam.parso.SasFileReader;
import com.epam.parso.date.OutputDateType;
import com.epam.parso.impl.SasFileReaderImpl;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Notation;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.TextFiles;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.text.Display;

/**
 * SAS's own format of datasets, read with Parso. Parso takes a file that ends early for a shorter one, and trusts the sizes
 * that a file states, so both are checked here.
 */
final class Sas7bdatGrid extends SasGrid {
    private static final int LONGEST_ROW = 1 << 24;

    private final List<SasColumn> columns;
    private final Set<Integer> numeric;
    private final SasFileProperties properties;

    Sas7bdatGrid(DataFile file) {
        super(file);
        List<Column> described;
        try (InputStream stream = bytes.open()) {
            SasFileReader reader = reader(stream);
            this.properties = reader.getSasFileProperties();
            described = reader.getColumns();
        } catch (IOException e) {
            throw TextFiles.unreadable(file.path(), e);
        }
        if (described.size() > Row.MOST_CELLS) {
            throw new UnreadableFileException(
                    file.path() + " has more than " + Display.count(Row.MOST_CELLS, "column"));
        } else if (described.isEmpty()
                || described.size() != properties.getColumnsCount()
                || properties.getRowCount() < 0
                || properties.getRowLength() < 1
                || properties.getRowLength() > LONGEST_ROW
                || described.stream()
                        .anyMatch(column -> column.getLength() < 0 || column.getLength() > properties.getRowLength())) {
            throw damaged("in its header");
        }
        this.columns = described.stream()
                .map(column -> SasColumn.of(
                        column.getName(),
                        column.getFormat().getName(),
                        column.getFormat().getWidth()))
                .toList();
        this.numeric = IntStream.range(0, described.size())
                .filter(column -> described.get(column).getType() == Number.class)
                .boxed()
                .collect(Collectors.toSet());
    }

    private SasFileReader reader(InputStream stream) {
        try {
            return new SasFileReaderImpl(stream, ISO_8859_1.name(), OutputDateType.SAS_VALUE);
        } catch (RuntimeException e) {
            throw damaged("in its header");
        }
    }

    @Override
    List<SasColumn> columns() {
        return columns;
    }

    @Override
    @Nullable
    Charset declaredEncoding() {
        String name = properties.getEncoding();
        try {
            return name == null || name.equals("US-ASCII") ? null : Notation.parseEncoding(name);
        } catch (InvalidValueException unknownToJava) {
            return null;
        }
    }

    @Override
    Rows undecodedRows(InputStream stream) {
        return new DatasetRows(stream);
    }

    private final class DatasetRows implements Rows {
        private final InputStream stream;
        private final SasFileReader reader;
        private long number;
        private long deleted;

        DatasetRows(InputStream stream) {
            this.stream = stream;
            this.reader = reader(stream);
        }

        /** Parso gives null both for a row that was deleted and for one that the file lacks. */
        @Override
        public @Nullable Row next() {
            while (number < properties.getRowCount()) {
                number++;
                Object[] values = read();
                if (values != null) {
                    return row(values);
                } else if (++deleted > Math.min(properties.getDeletedRowCount(), file.size())) {
                    throw damaged("in row " + number);
                }
            }
            return null;
        }

        private Object @Nullable [] read() {
            try {
                return reader.readNext();
            } catch (IOException | RuntimeException e) {
                throw damaged("in row " + number);
            }
        }

        private Row row(Object[] values) {
            List<String> cells = new ArrayList<>(columns.size());
            for (int column = 0; column < columns.size(); column++) {
                cells.add(
                        values[column] instanceof Number value
                                ? columns.get(column).text(value.doubleValue())
                                : Objects.toString(values[column], ""));
            }
            return new Row(number, cells, numeric, Set.of());
        }

        @Override
        public void close() {
            Rows.close(stream);
        }
    }
}
