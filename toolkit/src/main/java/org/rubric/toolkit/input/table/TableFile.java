package org.rubric.toolkit.input.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Notation;
import org.rubric.model.value.Kind;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.text.Display;

/** A table in a file: its headings, then its rows one at a time. Titles and empty rows are passed over. */
public final class TableFile implements AutoCloseable {
    private final Path path;
    private Rows rows;
    private final List<String> headings;
    private final boolean isSheet;
    private final int bodyWidth;
    private final Conventions conventions;
    private final StandardCells standard;

    private TableFile(Path path, Grid grid, Rows rows, Notation stated) {
        this.path = path;
        this.rows = rows;
        Header header = grid.header();
        Row row = rows.next();
        while (row != null && (row.isEmpty() || (header != null && row.number() < header.row()))) {
            row = rows.next();
        }
        if (row == null) {
            throw new UnreadableFileException(path + " is empty; a table needs a row of headings");
        }
        this.headings = row.cells().stream().map(Row::trim).toList();
        this.isSheet = grid.separator() == null;
        this.bodyWidth = header == null ? 0 : header.bodyWidth();
        this.conventions = new Conventions(grid, row.number(), this::fitted, headings.size());
        this.standard = new StandardCells(path, headings, stated, conventions);
    }

    /** Opens a table about whose notation nothing is stated. */
    public static TableFile open(Path path, Predicate<String> isKnown) {
        return open(path, isKnown, Notation.UNSTATED);
    }

    /**
     * Opens delimited text or a workbook, and reads as far as its header.
     *
     * @param isKnown whether a text is a heading that the caller looks for, which tells the header from a title
     */
    public static TableFile open(Path path, Predicate<String> isKnown, Notation stated) {
        Grid grid = Grid.of(path, isKnown);
        Rows rows = grid.rows();
        try {
            return new TableFile(path, grid, rows, stated);
        } catch (UnreadableFileException e) {
            rows.close();
            throw e;
        }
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
        rows.skip(skipped);
        if (!isSheet) {
            rows = new RowsAhead(rows);
        }
    }

    /** The next row that holds anything, or null past the last. See {@link #misfit} before using its cells. */
    public @Nullable Row next() {
        Row row = rows.next();
        while (row != null && row.isEmpty()) {
            row = rows.next();
        }
        return row == null ? null : fitted(row);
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
                : cells == bodyWidth && row.isEmptyFrom(width);
        return isSheet || fits ? row.withWidth(width) : row;
    }

    /**
     * A cell as a clean file would have it: a date in ISO 8601, a number with a decimal point, a yes or no as true or
     * false. Text, and what is not of the kind, comes as it is written.
     *
     * @param kind what the column holds; {@link Kind#UNKNOWN} to go by the look of the cell
     * @throws UnreadableFileException if the cell has two meanings, and the file does not settle which
     */
    public String cell(Row row, int column, Kind kind) {
        return standard.of(row, column, kind);
    }

    /** The next row, or null past the last. An empty line is a row of one empty cell. */
    public @Nullable Row nextEvenIfEmpty() {
        Row row = rows.next();
        return row == null || (row.isEmpty() && row.cells().size() <= 1 && !isSheet) ? row : fitted(row);
    }

    /** Why the cells of a row cannot be matched with the headings, or null if they can. */
    public @Nullable String misfit(Row row) {
        int cells = row.cells().size();
        if (cells == headings.size()) {
            return null;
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
