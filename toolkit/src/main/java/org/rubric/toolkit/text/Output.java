package org.rubric.toolkit.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;

/** Text that goes to a stream in UTF-8. A failure to write is thrown as an {@link OutputException}. */
public final class Output {
    private static final int BUFFER = 1 << 16;

    private final OutputStream stream;
    private final Writer writer;

    public Output(OutputStream stream) {
        this.stream = stream;
        this.writer = new BufferedWriter(new OutputStreamWriter(stream, UTF_8), BUFFER);
    }

    /** For a library that writes the text itself. */
    public Writer writer() {
        return writer;
    }

    /** Writes one line. */
    public void print(String line) {
        try {
            writer.append(line).append('\n');
        } catch (IOException e) {
            throw new OutputException(e);
        }
    }

    /** Writes the first bytes of an array, which are text in UTF-8. */
    public void write(byte[] bytes, int length) {
        if (length > 0) {
            flush();
            try {
                stream.write(bytes, 0, length);
            } catch (IOException e) {
                throw new OutputException(e);
            }
        }
    }

    public void flush() {
        try {
            writer.flush();
        } catch (IOException e) {
            throw new OutputException(e);
        }
    }
}
