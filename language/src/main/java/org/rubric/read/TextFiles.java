package org.rubric.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.rubric.syntax.SourceText;

/** Opens text files in the encodings that editors and spreadsheets save: UTF-8, UTF-16 and Windows-1252. */
public final class TextFiles {
    private static final int BYTE_ORDER_MARK = 0xFEFF;
    private static final int BUFFER = 1 << 16;
    private static final char REPLACEMENT = '\uFFFD';

    /** The encoding of Western text that is not Unicode. */
    public static final Charset WINDOWS = Charset.forName("windows-1252");

    private TextFiles() {}

    public static SourceText read(Path file) {
        try (Reader reader = open(file)) {
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            return SourceText.of(file.toString(), text.toString());
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** The same for a file whose bytes come from elsewhere, such as a host's file system. */
    public static SourceText read(Path file, Content content) {
        try {
            byte[] bytes = content.bytes();
            String text = new String(bytes, detect(file, new ByteArrayInputStream(bytes)));
            return SourceText.of(file.toString(), text.indexOf(BYTE_ORDER_MARK) == 0 ? text.substring(1) : text);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** What gives a file's bytes. */
    @FunctionalInterface
    public interface Content {
        byte[] bytes() throws IOException;
    }

    /** Opens a file's bytes, each time from the start. */
    @FunctionalInterface
    public interface Bytes {
        InputStream open() throws IOException;
    }

    /** A reader of the file's text, past any byte-order mark. */
    public static BufferedReader open(Path file) {
        Bytes bytes = bytes(file);
        try {
            return open(bytes, encoding(file, bytes));
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** A reader of text in a known encoding, past any byte-order mark. */
    public static BufferedReader open(Bytes bytes, Charset encoding) throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(bytes.open(), encoding), BUFFER);
        reader.mark(1);
        if (reader.read() != BYTE_ORDER_MARK) {
            reader.reset();
        }
        return reader;
    }

    /** The bytes of a file. A pipe can be read only once, so its bytes are kept in memory. */
    public static Bytes bytes(Path file) {
        if (Files.isDirectory(file)) {
            throw new UnreadableFileException(file + " is a folder, not a file");
        } else if (Files.isRegularFile(file)) {
            return () -> new FileBytes(file);
        }
        try {
            byte[] piped = Files.readAllBytes(file);
            return () -> new ByteArrayInputStream(piped);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** A reader asks after each few thousand bytes whether there are more. The system need not be asked as well. */
    private static final class FileBytes extends BufferedInputStream {
        FileBytes(Path file) throws IOException {
            super(Files.newInputStream(file), BUFFER);
        }

        @Override
        public synchronized int available() throws IOException {
            return pos < count ? count - pos : super.available();
        }
    }

    /** UTF-8 or UTF-16 if the bytes are that, and otherwise {@link #WINDOWS}. Refuses UTF-8 with stray bytes. */
    public static Charset encoding(Path file, Bytes bytes) throws IOException {
        Charset charset;
        InputStream opened = bytes.open();
        try (InputStream stream = opened.markSupported() ? opened : new BufferedInputStream(opened, BUFFER)) {
            charset = detect(file, stream);
        }
        if (charset.equals(WINDOWS)) {
            refuseDamagedUtf8(file, bytes.open());
        }
        return charset;
    }

    private static Charset detect(Path file, InputStream bytes) throws IOException {
        bytes.mark(BUFFER);
        String head = new String(bytes.readNBytes(512), StandardCharsets.ISO_8859_1);
        bytes.reset();
        if (head.startsWith("\377\376\0\0") || head.startsWith("\0\0\376\377")) {
            return Charset.forName("UTF-32");
        } else if (head.startsWith("\377\376") || head.matches("(?s)([^\0]\0){2}.*")) {
            return StandardCharsets.UTF_16LE;
        } else if (head.startsWith("\376\377") || head.matches("(?s)(\0[^\0]){2}.*")) {
            return StandardCharsets.UTF_16BE;
        } else if (head.contains("\0")) {
            throw new UnreadableFileException(file + " is not a text file");
        }
        try {
            new InputStreamReader(bytes, UTF_8.newDecoder()).transferTo(Writer.nullWriter());
            return UTF_8;
        } catch (CharacterCodingException notUtf8) {
            if (head.startsWith("\357\273\277")) {
                throw new UnreadableFileException(
                        file + " is marked as UTF-8, but has bytes that are not; save it again as UTF-8");
            }
            return WINDOWS;
        }
    }

    /** Text in Windows-1252 hardly ever passes for UTF-8, so a file that mostly does would be misread as that. */
    private static void refuseDamagedUtf8(Path file, InputStream bytes) throws IOException {
        try (BufferedReader text = new BufferedReader(new InputStreamReader(bytes, UTF_8), BUFFER)) {
            long balance = 0;
            long number = 0;
            long firstDamaged = 0;
            for (String line = text.readLine(); line != null; line = text.readLine()) {
                number++;
                for (int i = 0; i < line.length(); i++) {
                    if (line.charAt(i) == REPLACEMENT) {
                        balance--;
                        firstDamaged = firstDamaged == 0 ? number : firstDamaged;
                    } else if (line.charAt(i) > Byte.MAX_VALUE) {
                        balance++;
                    }
                }
            }
            if (balance > 0) {
                throw new UnreadableFileException(file + " is in UTF-8, but line " + firstDamaged
                        + " has bytes that are not; mend that line, and save the file again as UTF-8");
            }
        }
    }

    /** Says in plain words why a file could not be read. */
    public static UnreadableFileException unreadable(Path file, IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return new UnreadableFileException("there is no file " + file);
        }
        return new UnreadableFileException(file + " cannot be read: "
                + (cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage()));
    }
}
