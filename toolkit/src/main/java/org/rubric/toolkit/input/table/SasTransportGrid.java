package org.rubric.toolkit.input.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rubric.read.TextFiles;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.text.Display;

/**
 * A SAS transport file (XPORT) of version 5 or 8. It is a series of 80-byte records: headers, a description of each column,
 * and then the rows, which all have the same length and run on from one record to the next.
 */
final class SasTransportGrid extends SasGrid {
    private static final int RECORD = 80;
    private static final String HEADER = "HEADER RECORD*******";
    private static final String LIBRARY = HEADER + "LIB";
    private static final String MEMBER = HEADER + "MEMB";
    private static final String DESCRIPTIONS = HEADER + "NAM";
    private static final String ROWS = HEADER + "OBS";
    private static final int LONGEST_ROW = 1 << 24;
    private static final int LONGEST_HEADER = 1 << 24;
    private static final int NUMERIC = 1;
    private static final int CHARACTER = 2;

    private final List<SasColumn> columns = new ArrayList<>();
    private final List<Field> fields = new ArrayList<>();
    private final Set<Integer> numeric = new HashSet<>();
    private int rowLength;
    private int headerLength;

    /** Where a column's value is in a row. */
    private record Field(int start, int length, boolean isNumber) {}

    /** Takes the file's first bytes, a character for each. */
    static boolean isTransport(String start) {
        return start.startsWith(LIBRARY);
    }

    SasTransportGrid(DataFile file) {
        super(file);
        try (InputStream stream = bytes.open()) {
            readHeader(stream);
        } catch (IOException e) {
            throw TextFiles.unreadable(file.path(), e);
        }
    }

    private void readHeader(InputStream stream) throws IOException {
        boolean hasLongNames = text(read(stream, 3 * RECORD), 0, RECORD).startsWith(LIBRARY + "V8");
        int descriptionLength = number(text(read(stream, 4 * RECORD), 0, RECORD), MEMBER, 74, 78);
        int count = number(text(read(stream, RECORD), 0, RECORD), DESCRIPTIONS, 48, 58);
        if (count == 0 || (descriptionLength != 140 && descriptionLength != 136)) {
            throw damaged("in its header");
        } else if (count > Row.MOST_CELLS) {
            throw new UnreadableFileException(
                    file.path() + " has more than " + Display.count(Row.MOST_CELLS, "column"));
        }
        for (int i = 0; i < count; i++) {
            addColumn(read(stream, descriptionLength), hasLongNames);
        }
        read(stream, Math.floorMod(-headerLength, RECORD));
        // Version 8 may have long labels here, which are not needed.
        String record;
        do {
            record = text(read(stream, RECORD), 0, RECORD);
        } while (!record.startsWith(ROWS));
    }

    private byte[] read(InputStream stream, int length) throws IOException {
        byte[] read = stream.readNBytes(length);
        headerLength += length;
        if (read.length < length || headerLength > LONGEST_HEADER) {
            throw damaged("in its header");
        }
        return read;
    }

    private int number(String record, String kind, int start, int end) {
        if (!record.startsWith(kind)
                || record.length() < end
                || !record.substring(start, end).matches("[ 0]*\\d{1,6}")) {
            throw damaged("in its header");
        }
        return Integer.parseInt(record.substring(start, end).strip());
    }

    private void addColumn(byte[] description, boolean hasLongNames) {
        ByteBuffer numbers = ByteBuffer.wrap(description);
        int type = numbers.getShort(0);
        int length = numbers.getShort(4);
        if (type == NUMERIC ? length < 2 || length > Double.BYTES : type != CHARACTER || length < 1) {
            throw damaged("in the description of column " + (columns.size() + 1));
        }
        String longName = hasLongNames ? text(description, 88, 32) : "";
        if (type == NUMERIC) {
            numeric.add(columns.size());
        }
        columns.add(SasColumn.of(
                longName.isEmpty() ? text(description, 8, 8) : longName,
                text(description, 56, 8),
                numbers.getShort(64)));
        fields.add(new Field(rowLength, length, type == NUMERIC));
        rowLength += length;
        if (rowLength > LONGEST_ROW) {
            throw new UnreadableFileException(
                    file.path() + " has rows of more than " + (LONGEST_ROW >> 20) + " MB each");
        }
    }

    /** Without the padding at its end. */
    private static String text(byte[] bytes, int start, int length) {
        int end = start + length;
        while (end > start && (bytes[end - 1] == ' ' || bytes[end - 1] == 0)) {
            end--;
        }
        return end == start ? "" : new String(bytes, start, end - start, ISO_8859_1);
    }

    /**
     * Reads an IBM mainframe's floating-point number: a sign, a power of 16 in excess of 64, and a fraction. Returns NaN for
     * a missing value, which is a point, a letter or an underscore with no fraction.
     */
    private static double ibmNumber(byte[] row, Field field) {
        long fraction = 0;
        for (int i = 1; i < Double.BYTES; i++) {
            fraction = (fraction << Byte.SIZE) | (i < field.length ? row[field.start + i] & 0xFF : 0);
        }
        byte first = row[field.start];
        if (fraction == 0) {
            return first == '.' || first == '_' || (first >= 'A' && first <= 'Z') ? Double.NaN : 0;
        }
        double size = Math.scalb((double) fraction, 4 * ((first & 0x7F) - 64) - 56);
        return first < 0 ? -size : size;
    }

    @Override
    List<SasColumn> columns() {
        return columns;
    }

    @Override
    @Nullable
    Charset declaredEncoding() {
        return null;
    }

    @Override
    Rows undecodedRows(InputStream stream) throws IOException {
        stream.skipNBytes(headerLength);
        return new TransportRows(stream);
    }

    private final class TransportRows implements Rows {
        private final InputStream stream;
        private final byte[] record = new byte[RECORD];
        private final byte[] row = new byte[rowLength];
        private int usedOfRecord = RECORD;
        private long number;

        TransportRows(InputStream stream) {
            this.stream = stream;
        }

        @Override
        public @Nullable Row next() {
            number++;
            int length = fillRow();
            boolean isPadding = isSpaces(length);
            if (length < rowLength) {
                if (isPadding && length < RECORD) {
                    return null;
                }
                throw damaged("in row " + number);
            }
            List<String> cells = new ArrayList<>(fields.size());
            for (int column = 0; column < fields.size(); column++) {
                Field field = fields.get(column);
                cells.add(
                        field.isNumber && !isPadding
                                ? columns.get(column).text(ibmNumber(row, field))
                                : text(row, field.start, field.length));
            }
            return new Row(number, cells, numeric, Set.of());
        }

        /** Spaces fill the last record, and may be enough for several short rows. */
        private boolean isSpaces(int length) {
            for (int i = 0; i < length; i++) {
                if (row[i] != ' ') {
                    return false;
                }
            }
            return true;
        }

        /** Returns how many of the row's bytes the file had. */
        private int fillRow() {
            int filled = 0;
            while (filled < rowLength && (usedOfRecord < RECORD || readRecord())) {
                int taken = Math.min(rowLength - filled, RECORD - usedOfRecord);
                System.arraycopy(record, usedOfRecord, row, filled, taken);
                usedOfRecord += taken;
                filled += taken;
            }
            return filled;
        }

        private boolean readRecord() {
            int read;
            try {
                read = stream.readNBytes(record, 0, RECORD);
            } catch (IOException e) {
                throw TextFiles.unreadable(file.path(), e);
            }
            if (read == 0) {
                return false;
            } else if (read < RECORD) {
                throw damaged("in row " + number);
            } else if (record[0] == 'H' && text(record, 0, RECORD).matches("(?s)HEADER RECORD\\*{7}(MEMB|LIB).*")) {
                throw new UnreadableFileException(
                        file.path() + " holds more than one dataset; export each to a file of its own");
            }
            usedOfRecord = 0;
            return true;
        }

        @Override
        public void close() {
            Rows.close(stream);
        }
    }
}
