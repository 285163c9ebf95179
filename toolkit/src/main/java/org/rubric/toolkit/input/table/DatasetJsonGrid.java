package org.rubric.toolkit.input.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Notation;
import org.rubric.model.value.Numbers;
import org.rubric.read.TextFiles;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.text.Display;

/** CDISC Dataset-JSON 1.1: one object with {@code columns} and {@code rows}, or as NDJSON, that object and then a line for each row. */
final class DatasetJsonGrid implements Grid {
    private static final JsonFactory JSON = new JsonFactory();

    /** The exponent of the largest and smallest numbers that a rule can use. */
    private static final int LARGEST_EXPONENT = 400;

    private final Path file;
    private final TextFiles.Bytes bytes;
    private final List<String> names = new ArrayList<>();

    /** The columns of type decimal, whose numbers are written as text. */
    private final Set<Integer> decimals = new HashSet<>();

    DatasetJsonGrid(DataFile data) {
        this.file = data.path();
        this.bytes = data.bytes();
        try (JsonParser json = JSON.createParser(bytes.open())) {
            json.nextToken();
            while (names.isEmpty() && json.nextToken() == JsonToken.FIELD_NAME) {
                String key = json.currentName();
                json.nextToken();
                if (key.equals("clinicalData") || key.equals("referenceData")) {
                    throw new UnreadableFileException(file
                            + " is Dataset-JSON 1.0, which Rubric does not read; export it as version 1.1, or as .xpt");
                } else if (key.equals("columns") && json.isExpectedStartArrayToken()) {
                    readColumns(json);
                }
                json.skipChildren();
            }
        } catch (IOException e) {
            throw unreadable(e);
        }
        if (names.isEmpty()) {
            throw new UnreadableFileException(file + " is Dataset-JSON, but lists no columns");
        }
    }

    private void readColumns(JsonParser json) throws IOException {
        while (json.nextToken() != JsonToken.END_ARRAY) {
            String name = null;
            boolean isObject = json.isExpectedStartObjectToken();
            while (isObject && json.nextToken() == JsonToken.FIELD_NAME) {
                String key = json.currentName();
                String value = json.nextTextValue();
                json.skipChildren();
                if (key.equals("name")) {
                    name = value;
                } else if (key.equals("dataType") && "decimal".equals(value)) {
                    decimals.add(names.size());
                }
            }
            if (name == null) {
                throw new UnreadableFileException(file + ": column " + (names.size() + 1) + " has no name");
            } else if (names.size() == Row.MOST_CELLS) {
                throw new UnreadableFileException(file + " has more than " + Display.count(Row.MOST_CELLS, "column"));
            }
            names.add(name);
        }
    }

    @Override
    public Header header() {
        return Header.of(names);
    }

    @Override
    public Rows rows() {
        try {
            return new JsonRows(JSON.createParser(bytes.open()));
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private UnreadableFileException unreadable(IOException cause) {
        if (cause instanceof StreamConstraintsException) {
            return new UnreadableFileException(file + " has a value that is too long, or is nested too deeply");
        } else if (cause instanceof JsonProcessingException invalid) {
            JsonLocation place = invalid.getLocation();
            return new UnreadableFileException(file + " is damaged or cut short: it is not valid JSON in UTF-8"
                    + (place == null ? "" : " at line " + place.getLineNr() + ", column " + place.getColumnNr()));
        }
        return TextFiles.unreadable(file, cause);
    }

    private final class JsonRows implements Rows {
        private final JsonParser json;
        private long number;
        private long declared = -1;

        JsonRows(JsonParser json) {
            this.json = json;
        }

        @Override
        public @Nullable Row next() {
            try {
                for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                    if (token == JsonToken.FIELD_NAME) {
                        readMember();
                    } else if (token == JsonToken.START_ARRAY) {
                        return readRow();
                    } else if (token.isScalarValue() || (token == JsonToken.START_OBJECT && !isFirstValue())) {
                        throw fault(number + 1, "a row must be a list of values, in [ ]");
                    }
                }
            } catch (IOException e) {
                throw unreadable(e);
            }
            if (declared >= 0 && declared != number) {
                throw new UnreadableFileException(file + " says that it has " + Display.count(declared, "record")
                        + ", but it has " + Display.number(number) + "; export it again, or correct \"records\" in it");
            }
            return null;
        }

        private boolean isFirstValue() {
            return json.getParsingContext().getParent().inRoot()
                    && json.getParsingContext().getParent().getCurrentIndex() == 0;
        }

        /** Steps into the list of rows, and over anything else. */
        private void readMember() throws IOException {
            String key = json.currentName();
            JsonToken value = json.nextToken();
            if (key.equals("records") && value == JsonToken.VALUE_NUMBER_INT) {
                declared = json.getLongValue();
            } else if (!key.equals("rows")) {
                json.skipChildren();
            }
        }

        private Row readRow() throws IOException {
            number++;
            List<String> cells = new ArrayList<>(names.size());
            Set<Integer> numeric = new HashSet<>(decimals);
            for (JsonToken token = json.nextToken(); token != JsonToken.END_ARRAY; token = json.nextToken()) {
                int column = cells.size();
                if (column == names.size()) {
                    throw fault(number, "the row has more values than the " + Display.count(column, "column"));
                } else if (token == null || token.isStructStart()) {
                    throw fault(number, "the value of " + names.get(column) + " is a list or an object");
                } else if (token == JsonToken.VALUE_NULL) {
                    cells.add("");
                } else if (token.isNumeric()) {
                    numeric.add(column);
                    cells.add(token == JsonToken.VALUE_NUMBER_INT ? json.getText() : plain(json.getDecimalValue()));
                } else {
                    cells.add(decimals.contains(column) ? decimal(json.getText()) : json.getText());
                }
            }
            if (cells.size() < names.size()) {
                throw fault(
                        number,
                        "the row has " + Display.count(cells.size(), "value") + " for "
                                + Display.count(names.size(), "column"));
            }
            return new Row(number, cells, numeric, Set.of());
        }

        /** A decimal always has a point, and may have commas between its thousands. */
        private String decimal(String text) {
            return NumberSpellings.of(text).readings().getOrDefault(Notation.DecimalMark.POINT, text);
        }

        private String plain(BigDecimal value) {
            if (Math.abs((long) value.scale()) > LARGEST_EXPONENT || Double.isInfinite(value.doubleValue())) {
                return value.toString();
            }
            return Numbers.text(value.doubleValue());
        }

        private UnreadableFileException fault(long row, String cause) {
            return new UnreadableFileException(file + ", row " + row + ": " + cause);
        }

        @Override
        public void close() {
            Rows.close(json);
        }
    }
}
