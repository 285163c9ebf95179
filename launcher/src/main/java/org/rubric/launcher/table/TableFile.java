package org.rubric.launcher.table;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rubric.launcher.console.Display;
import org.rubric.read.TextFiles;
import org.rubric.read.UnreadableFileException;

/** A table in a file: its headings, then its rows one at a time. Titles and empty rows are passed over. */
public final class TableFile implements AutoCloseable {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t]*(?:\\r\\n?|\\n)");

    /** The characters in which the header is looked for. */
    private static final int START = 1 << 18;

    private final Path path;
    private final Reader text;
    private final CsvRows rows;
    private final List<String> headings;

    private TableFile(Path path, Reader text, Predicate<String> isKnown) throws IOException {
        this.path = path;
        this.text = text;
        String start = start(text);
        List<Character> separators = SEPARATORS;
        Matcher stated = SEPARATOR_LINE.matcher(start);
        if (stated.lookingAt()) {
            separators = List.of(stated.group(1).charAt(0));
            start = start.substring(stated.end());
        }
        Header header = Header.find(path, start, separators, isKnown);
        this.rows = new CsvRows(
                path, new JoinedReader(new StringReader(start), text), header == null ? ',' : header.separator());
        Row row = next();
        while (row != null && header != null && row.number() < header.row()) {
            row = next();
        }
        if (row == null) {
            throw new UnreadableFileException(path + " is empty; a table needs a row of headings");
        }
        this.headings = row.cells().stream().map(String::strip).toList();
    }

    /**
     * Opens a table and reads as far as its header.
     *
     * @param isKnown whether a text is a heading that the caller looks for, which tells the header from a title
     */
    public static TableFile open(Path path, Predicate<String> isKnown) {
        Reader text = TextFiles.open(path);
        try {
            return new TableFile(path, text, isKnown);
        } catch (IOException e) {
            close(text);
            throw new UnreadableFileException(path + " cannot be read: " + e.getMessage());
        } catch (UnreadableFileException e) {
            close(text);
            throw e;
        }
    }

    private static String start(Reader text) throws IOException {
        CharBuffer start = CharBuffer.allocate(START);
        int read = 0;
        while (read >= 0 && start.hasRemaining()) {
            read = text.read(start);
        }
        return start.flip().toString();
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

    /** The next row that holds anything, or null past the last. See {@link #misfit} before using its cells. */
    public @Nullable Row next() {
        Row row = rows.next();
        while (row != null && row.isEmpty()) {
            row = rows.next();
        }
        return row;
    }

    /** The next row, or null past the last. An empty line is a row of one empty cell. */
    public @Nullable Row nextEvenIfEmpty() {
        return rows.next();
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
        Map<String, Object> place = new LinkedHashMap<>();
        place.put("file", path.toString());
        place.put("row", row.number());
        return place;
    }

    @Override
    public void close() {
        close(text);
    }

    private static void close(Reader text) {
        try {
            text.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
