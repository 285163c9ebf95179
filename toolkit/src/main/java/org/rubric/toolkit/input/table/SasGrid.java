package org.rubric.toolkit.input.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rubric.read.TextFiles;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.input.DataFile;

/** A SAS dataset. Its text is read as bytes, and an encoding is chosen when the first byte outside ASCII turns up. */
abstract class SasGrid implements Grid {
    /** How much text is enough to tell its encoding. */
    private static final int SAMPLE = 1 << 18;

    private static final Pattern CUT_UTF_8 =
            Pattern.compile("[\302-\364]\n|[\340-\364][\200-\277]\n|[\360-\364][\200-\277]{2}\n");

    final DataFile file;
    final TextFiles.Bytes bytes;
    private @Nullable TextEncoding encoding;

    SasGrid(DataFile file) {
        this.file = file;
        this.bytes = file.bytes();
    }

    abstract List<SasColumn> columns();

    /** The rows in the file's bytes, with a character for each byte of their text. */
    abstract Rows undecodedRows(InputStream stream) throws IOException;

    private Rows undecodedRows() {
        try {
            return undecodedRows(bytes.open());
        } catch (IOException e) {
            throw TextFiles.unreadable(file.path(), e);
        }
    }

    /** The encoding that the file names, or null. */
    abstract @Nullable Charset declaredEncoding();

    @Override
    public final Header header() {
        return Header.of(columns().stream().map(column -> decode(column.name())).toList());
    }

    @Override
    public final Rows rows() {
        Rows rows = undecodedRows();
        return new Rows() {
            @Override
            public @Nullable Row next() {
                Row row = rows.next();
                if (row != null) {
                    row.cells().replaceAll(SasGrid.this::decode);
                }
                return row;
            }

            @Override
            public void close() {
                rows.close();
            }
        };
    }

    private String decode(String text) {
        if (isAscii(text)) {
            return text;
        } else if (encoding == null) {
            Charset declared = declaredEncoding();
            encoding = declared != null && file.notation().encoding() == null
                    ? new TextEncoding(declared, List.of())
                    : sampleEncoding();
        }
        encoding.requireKnown();
        return new String(text.getBytes(ISO_8859_1), encoding.charset());
    }

    private TextEncoding sampleEncoding() {
        StringBuilder sample = new StringBuilder();
        Consumer<String> add = text -> sample.append(isAscii(text) ? "" : text.replace('\0', ' ') + "\n");
        columns().forEach(column -> add.accept(column.name()));
        try (Rows rows = undecodedRows()) {
            for (Row row = rows.next(); row != null && sample.length() < SAMPLE; row = rows.next()) {
                row.cells().forEach(add);
            }
        }
        // SAS cuts a text at its column's length, even inside a character.
        String uncut = CUT_UTF_8.matcher(sample).replaceAll("");
        boolean isUtf8 = !isAscii(uncut) && !new String(uncut.getBytes(ISO_8859_1), UTF_8).contains("\uFFFD");
        byte[] sampled = ("\n" + (isUtf8 ? uncut : sample)).getBytes(ISO_8859_1);
        return TextEncoding.of(file, () -> new ByteArrayInputStream(sampled));
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > Byte.MAX_VALUE) {
                return false;
            }
        }
        return true;
    }

    @Override
    public final List<String> notes() {
        return encoding == null ? List.of() : encoding.notes();
    }

    final UnreadableFileException damaged(String where) {
        return new UnreadableFileException(file.path() + " is damaged or cut short " + where + "; export it again");
    }
}
