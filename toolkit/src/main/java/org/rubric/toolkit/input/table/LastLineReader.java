package org.rubric.toolkit.input.table;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import org.jspecify.annotations.Nullable;

/** A text and one further line, with no empty line between them. */
final class LastLineReader extends Reader {
    private final Reader text;
    private final String line;
    private @Nullable Reader ending;
    private boolean isAtLineStart;

    LastLineReader(Reader text, String line) {
        this.text = text;
        this.line = line;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (ending == null) {
            int read = text.read(buffer, offset, length);
            if (read > 0) {
                char last = buffer[offset + read - 1];
                isAtLineStart = last == '\n' || last == '\r';
            }
            if (read >= 0) {
                return read;
            }
            ending = new StringReader(isAtLineStart ? line : "\n" + line);
        }
        return ending.read(buffer, offset, length);
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
