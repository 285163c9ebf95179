package org.rubric.toolkit.input.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.text.Display;

/**
 * A table in a file: its headings, then its rows one at a time. Titles, empty rows, totals and notes are passed over.
 * Whatever was guessed is told to the listener when the last row has been read.
 */
public final class TableFile implements AutoCloseable {
    private final DataFile file;
    private final Path path;
    private final InputListener listener;
    private final Grid grid;
    private final Header header;
    private final List<String> headings;
    private final Predicate<String> isKnown;
    private final Conventions conventions;
    private final MissingCodes missing;
    private final StandardCells standard;
    private final RowLooks looks;
    private final @Nullable DataRows dataRows;
    private @Nullable RedcapInstruments instruments;
    private Rows rows;
    private int subjectColumn = -1;
    private @Nullable String respeltSubject;
    private String lastPlainSubject = "";
    private boolean isStarted;
    private boolean isFinished;

    private TableFile(DataFile file, Predicate<String> isKnown, InputListener listener) {
        this.file = file;
        this.path = file.path();
        this.isKnown = isKnown;
        this.listener = listener;
        this.grid = TableFormats.open(file, isKnown);
        this.rows = grid.rows();
        this.header = requireHeader(grid, rows, path);
        this.headings = header.headings();
        this.conventions = new Conventions(grid, header.row(), this::fitted, headings.size(), file.notation());
        this.missing = new MissingCodes(headings, file.notation());
        this.standard = new StandardCells(path, headings, file.notation(), conventions, missing);
        this.looks = new RowLooks(header);
        this.dataRows =
                grid.isFreeForm() && !file.notation().allRows() ? new DataRows(this::nextUnderHeader, looks) : null;
    }

    private static Header requireHeader(Grid grid, Rows rows, Path path) {
        Header header = grid.header();
        if (header != null) {
            return header;
        }
        try (rows) {
            // A fault that hid the header is a better message, and reading the rows brings it up.
            Row row = rows.next();
            while (row != null && row.isEmpty()) {
                row = rows.next();
            }
            throw new UnreadableFileException(path
                    + (row == null
                            ? " is empty; a table needs a row of headings"
                            : " has no headings in its first " + Header.ROWS_SEARCHED + " rows"));
        }
    }

    /** Opens a file about which nothing is stated, and gives no notes. */
    public static TableFile open(Path path, Predicate<String> isKnown) {
        return open(new DataFile(path, true), isKnown, note -> {});
    }

    /**
     * Opens a table in any format, and reads as far as its header.
     *
     * @param isKnown whether a text is a heading that the caller looks for, which tells the header from a title
     */
    public static TableFile open(DataFile file, Predicate<String> isKnown, InputListener listener) {
        return new TableFile(file, isKnown, listener);
    }

    /** Says which column names the subject, or -1 for none. That helps to tell totals and notes from data. */
    public void setSubjectColumn(int column) {
        subjectColumn = column;
        looks.setSubjectColumn(column);
    }

    /** The column of a REDCap export that names the repeating instrument of a row; -1 in any other table. */
    public int redcapInstrumentColumn() {
        return RedcapInstruments.column(headings);
    }

    public Path path() {
        return path;
    }

    /** With no spaces around them. */
    public List<String> headings() {
        return headings;
    }

    /** The column with this heading, or else with it in another letter case; -1 for none. */
    public int column(String heading) {
        grid.requireKnownEncoding();
        List<Integer> found = columns(heading::equals);
        if (found.isEmpty()) {
            found = columns(heading::equalsIgnoreCase);
        }
        if (found.size() > 1) {
            throw new UnreadableFileException(
                    path + " has " + found.size() + " columns headed " + heading + "; remove or rename all but one");
        }
        return found.isEmpty() ? -1 : found.get(0);
    }

    private List<Integer> columns(Predicate<String> matches) {
        return IntStream.range(0, headings.size())
                .filter(column -> matches.test(headings.get(column)))
                .boxed()
                .toList();
    }

    /** Says, once, that only these columns will be read from now on, and to the end. That makes rows cheaper, and the others may hold anything. */
    public void readOnly(int... columns) {
        boolean[] skipped = new boolean[headings.size()];
        Arrays.fill(skipped, true);
        for (int column : columns) {
            skipped[column] = false;
        }
        if (redcapInstrumentColumn() >= 0) {
            skipped[redcapInstrumentColumn()] = false;
        }
        rows.skip(skipped);
        if (isText()) {
            rows = new RowsAhead(rows);
        }
    }

    private boolean isText() {
        return grid.separator() != null;
    }

    /** The next row that holds anything, or null past the last. See {@link #misfit} before using its cells. */
    public @Nullable Row next() {
        Row row = nextEvenIfEmpty();
        while (row != null && row.isEmpty()) {
            row = nextEvenIfEmpty();
        }
        return row;
    }

    /** The next row, or null past the last. An empty line is a row of one empty cell. */
    public @Nullable Row nextEvenIfEmpty() {
        if (!isStarted) {
            start();
        }
        while (!isFinished) {
            Row row = dataRows == null ? nextUnderHeader() : dataRows.next();
            if (row == null) {
                finish();
            } else if (instruments == null || misfit(row) != null || row.isEmpty() || instruments.accept(row)) {
                return withPlainSubject(row);
            }
        }
        return null;
    }

    /** Two spellings of an id that look the same would otherwise split one subject in two. */
    private Row withPlainSubject(Row row) {
        if (subjectColumn < 0 || subjectColumn >= row.cells().size() || row.isError(subjectColumn)) {
            return row;
        }
        String written = row.cell(subjectColumn);
        String plain = written.equals(lastPlainSubject) ? written : PlainText.of(written);
        if (plain.equals(written)) {
            lastPlainSubject = written;
            return row;
        } else if (respeltSubject == null && !plain.equals(Row.trim(written))) {
            respeltSubject = InvalidValueException.quote(written) + " in row " + row.number() + " is "
                    + InvalidValueException.quote(plain);
        }
        return row.with(subjectColumn, plain);
    }

    private void start() {
        isStarted = true;
        grid.requireKnownEncoding();
        if (redcapInstrumentColumn() >= 0) {
            instruments = new RedcapInstruments(grid, header, isKnown);
        }
    }

    private @Nullable Row nextUnderHeader() {
        Row row = rows.next();
        while (row != null && row.number() <= header.row()) {
            row = rows.next();
        }
        return row == null || (row.cells().size() <= 1 && row.isEmpty() && isText()) ? row : fitted(row);
    }

    private void finish() {
        isFinished = true;
        grid.notes().forEach(listener::note);
        if (header.hasTwoRows()) {
            listener.note("read as one header in " + file.name() + ": rows " + (header.row() - 1) + " and "
                    + header.row() + "; --all-rows takes only one row for the header");
        }
        if (dataRows != null) {
            dataRows.notes(file.name()).forEach(listener::note);
        }
        if (instruments != null) {
            listener.otherInstruments(file.name(), instruments.others());
        }
        if (respeltSubject != null) {
            listener.note("the subject ids of " + file.name() + " are read in plain characters, so " + respeltSubject);
        }
        missing.notes(file.name()).forEach(listener::note);
    }

    /**
     * Evens out empty columns at the end. In text, a row that alone has another width may have its cells out of place,
     * and is left as it is.
     */
    private Row fitted(Row row) {
        int cells = row.cells().size();
        int width = headings.size();
        if (cells == width) {
            return row;
        }
        boolean fits = cells < width
                ? headings.subList(cells, width).stream().allMatch(String::isEmpty)
                : cells == header.bodyWidth() && row.isEmptyFrom(width);
        return !isText() || fits ? row.withWidth(width) : row;
    }

    /**
     * A cell as a clean file would have it: a date in ISO 8601, a number with a decimal point, a yes or no as true or
     * false. Text, and what is not of the kind, comes as it is written. A code for a missing value is empty.
     *
     * @param kind what the column holds; {@link Kind#UNKNOWN} to go by the look of the cell
     * @throws InvalidValueException if the cell holds a spreadsheet error, or a year whose century is not known
     * @throws UnreadableFileException if the cell has two meanings, and the file does not settle which
     */
    public String cell(Row row, int column, Kind kind) {
        return standard.of(row, column, kind);
    }

    /** As {@link #cell}, for a column that says where a row belongs. A code for a missing value means nothing there. */
    public String key(Row row, int column, Kind kind) {
        if (isMissing(row, column)) {
            return Row.trim(row.cell(column));
        }
        String key = cell(row, column, kind);
        if (row.looksLikeError(column)) {
            throw new InvalidValueException("the cell holds the spreadsheet error " + key);
        }
        return key;
    }

    /** Whether a cell holds a code that the user declared to mean a blank. */
    public boolean isMissing(Row row, int column) {
        return missing.isDeclared(column, row.cell(column));
    }

    /** Why a row cannot be used at all, or null if it can. */
    public @Nullable String misfit(Row row) {
        int cells = row.cells().size();
        if (cells == headings.size()) {
            return subjectColumn >= 0 && row.looksLikeError(subjectColumn)
                    ? "the row has " + row.cell(subjectColumn) + " in place of its subject, so it is left out"
                    : null;
        }
        return "the row has " + Display.count(cells, "cell") + " but the header has " + headings.size()
                + ", so it is left out"
                + (cells > headings.size() ? "; put quotes around a cell that holds the separator" : "");
    }

    /** The fields by which an outcome names a row. */
    public Map<String, Object> place(Row row) {
        return place(path, row.number());
    }

    /** The same for a row of a file that is no longer open. */
    public static Map<String, Object> place(Path path, long row) {
        Map<String, Object> place = new LinkedHashMap<>();
        place.put("file", path.toString());
        place.put("row", row);
        return place;
    }

    @Override
    public void close() {
        rows.close();
        conventions.close();
    }
}
