package org.rubric.toolkit.input.table;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.UnreadableFileException;

/** The rows of delimited text, empty ones too, numbered as a spreadsheet shows them. */
final class CsvRows implements Rows {
    /** FastCSV lets the end of the text close a quote. This last line comes back as a row only if none was open. It is random, so that no file has it. */
    static final String END = "\0" + ThreadLocalRandom.current().nextLong();

    private final Path file;
    private final Reader text;
    private final CsvCells collector;
    private final Iterator<List<String>> records;
    private long number;

    /** {@code isPadded} says that the spaces around a cell, outside any quotes, are no part of it. */
    CsvRows(Path file, Reader text, char separator, boolean isPadded) {
        this.collector = new CsvCells(isPadded);
        this.file = file;
        this.text = text;
        this.records = CsvReader.builder()
                .fieldSeparator(separator)
                .trimWhitespacesAroundQuotes(isPadded)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .build(collector, new LastLineReader(text, END))
                .iterator();
    }

    @Override
    public @Nullable Row next() {
        number++;
        try {
            List<String> cells = records.next();
            if (!cells.get(cells.size() - 1).endsWith(END)) {
                return new Row(number, cells);
            } else if (cells.equals(List.of(END))) {
                return null;
            }
            throw unreadable("a quote (\") opens a cell and is never closed");
        } catch (CsvParseException e) {
            throw unreadable(inWords(requireNonNullElse(e.getCause(), e)));
        } catch (UncheckedIOException e) {
            throw unreadable(
                    "the file cannot be read: " + requireNonNull(e.getCause()).getMessage());
        }
    }

    /** FastCSV wraps whatever is thrown while it reads a row, and tells its own faults apart only in words. */
    private static String inWords(Throwable cause) {
        if (cause instanceof Error outOfMemoryOrWorse) {
            throw outOfMemoryOrWorse;
        } else if (cause instanceof InvalidValueException refused) {
            return refused.getMessage();
        }
        return String.valueOf(cause.getMessage()).contains("maximum buffer size")
                ? "a cell has more than 16 million characters, or a quote (\") opens it and is never closed"
                : "a cell that opens with a quote (\") does not end with one; a quote inside such a cell is written twice";
    }

    @Override
    public void skip(boolean[] columns) {
        collector.skip(columns);
    }

    @Override
    public void close() {
        Rows.close(text);
    }

    private UnreadableFileException unreadable(String cause) {
        return new UnreadableFileException(file + ", row " + number + ": " + cause);
    }
}
