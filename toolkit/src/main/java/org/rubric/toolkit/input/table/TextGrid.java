package org.rubric.toolkit.input.table;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.read.TextFiles;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.input.DataFile;

/** Delimited text. */
final class TextGrid implements Grid {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t]*(?:\\r\\n?|\\n)");

    /** The characters in which the header is looked for. */
    private static final int START = 1 << 18;

    private final Path file;
    private final TextFiles.Bytes bytes;
    private final TextEncoding encoding;
    private final String start;
    private char separator = ',';
    private boolean isPadded;
    private @Nullable Header header;
    private @Nullable Reader pastStart;

    TextGrid(DataFile data, Predicate<String> isKnown) {
        this.file = data.path();
        this.bytes = data.bytes();
        this.encoding = TextEncoding.of(data, bytes);
        Reader text = open();
        String first = readStart(text);
        Matcher stated = SEPARATOR_LINE.matcher(first);
        boolean isStated = stated.lookingAt();
        this.start = isStated ? first.substring(stated.end()) : first;
        this.pastStart = text;
        for (char candidate : isStated ? List.of(stated.group(1).charAt(0)) : SEPARATORS) {
            List<Row> rows = firstRows(candidate, false);
            Header found = Header.find(rows, isKnown, data.notation());
            boolean padded = found != null && isPadded(rows, found);
            if (padded) {
                found = Header.find(firstRows(candidate, true), isKnown, data.notation());
            }
            if (found != null && (header == null || found.beats(header))) {
                header = found;
                separator = candidate;
                isPadded = padded;
            }
        }
    }

    /** Whether the separators are followed by a space, as in {@code 1, Rash}: all those of the header, or all those below it. */
    private static boolean isPadded(List<Row> rows, Header header) {
        return allSpaced(rows.stream().filter(row -> row.number() == header.row()))
                || allSpaced(rows.stream().filter(row -> row.number() > header.row()));
    }

    private static boolean allSpaced(Stream<Row> rows) {
        List<String> cells = rows.flatMap(row -> row.cells().stream().skip(1))
                .filter(cell -> !cell.isBlank())
                .toList();
        return !cells.isEmpty() && cells.stream().allMatch(cell -> cell.startsWith(" "));
    }

    private Reader open() {
        try {
            return TextFiles.open(bytes, encoding.charset());
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    private String readStart(Reader text) {
        CharBuffer first = CharBuffer.allocate(START);
        try {
            int read = 0;
            while (read >= 0 && first.hasRemaining()) {
                read = text.read(first);
            }
        } catch (IOException e) {
            throw new UnreadableFileException(file + " cannot be read: " + e.getMessage());
        }
        return first.flip().toString();
    }

    private List<Row> firstRows(char candidate, boolean padded) {
        List<Row> first = new ArrayList<>();
        try (Rows rows = new CsvRows(file, new StringReader(start), candidate, padded)) {
            for (Row row = rows.next(); row != null && first.size() < Header.ROWS_SEARCHED; row = rows.next()) {
                first.add(row);
            }
            return first;
        } catch (UnreadableFileException wrongSeparatorOrCutShort) {
            // A true fault comes up again when the whole file is read.
            return first;
        }
    }

    @Override
    public @Nullable Header header() {
        return header;
    }

    @Override
    public Rows rows() {
        Reader rest = pastStart;
        pastStart = null;
        if (rest == null) {
            rest = open();
            readStart(rest);
        }
        return new CsvRows(file, new JoinedReader(new StringReader(start), rest), separator, isPadded);
    }

    @Override
    public Character separator() {
        return separator;
    }

    @Override
    public boolean isFreeForm() {
        return true;
    }

    @Override
    public void requireKnownEncoding() {
        encoding.requireKnown();
    }

    @Override
    public List<String> notes() {
        return encoding.notes();
    }
}
