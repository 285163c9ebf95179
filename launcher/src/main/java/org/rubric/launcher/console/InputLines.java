package org.rubric.launcher.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import org.jspecify.annotations.Nullable;
import org.rubric.read.UnreadableFileException;

/** The lines of standard input, which must be UTF-8. */
public final class InputLines {
    private final BufferedReader lines;

    public InputLines(InputStream in) {
        this.lines = new BufferedReader(new InputStreamReader(in, UTF_8.newDecoder()));
    }

    /** The next line without any byte-order mark, or null at the end. */
    public @Nullable String next() {
        try {
            String line = lines.readLine();
            return line != null && line.startsWith("\uFEFF") ? line.substring(1) : line;
        } catch (CharacterCodingException e) {
            throw new UnreadableFileException("standard input is not in UTF-8");
        } catch (IOException e) {
            throw new UnreadableFileException("standard input cannot be read: " + e.getMessage());
        }
    }
}
