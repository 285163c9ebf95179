package org.rubric.toolkit.input.table;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rubric.read.TextFiles;
import org.rubric.read.UnreadableFileException;

/** Delimited text. */
final class TextGrid implements Grid {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t]*(?:\\r\\n?|\\n)");

    /** The characters in which the header is looked for. */
    private static final int START = 1 << 18;

    private final Path file;

    /** All the text of a pipe, which can be read only once. */
    private final @Nullable String piped;

    private final String start;
    private char separator = ',';
    private @Nullable Header header;
    private @Nullable Reader pastStart;

    TextGrid(Path file, Predicate<String> isKnown) {
        this.file = file;
        this.piped = Files.isRegularFile(file) ? null : TextFiles.read(file).text();
        Reader text = open();
        String first = readStart(text);
        Matcher stated = SEPARATOR_LINE.matcher(first);
        boolean isStated = stated.lookingAt();
        this.start = isStated ? first.substring(stated.end()) : first;
        this.pastStart = text;
        for (char candidate : isStated ? List.of(stated.group(1).charAt(0)) : SEPARATORS) {
            Header found = Header.find(firstRows(candidate), isKnown);
            if (found != null && (header == null || found.beats(header))) {
                header = found;
                separator = candidate;
            }
        }
    }

    private Reader open() {
        return piped == null ? TextFiles.open(file) : new StringReader(piped);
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

    private List<Row> firstRows(char candidate) {
        List<Row> first = new ArrayList<>();
        try (Rows rows = new CsvRows(file, new StringReader(start), candidate)) {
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
        return new CsvRows(file, new JoinedReader(new StringReader(start), rest), separator);
    }

    @Override
    public Character separator() {
        return separator;
    }
}
