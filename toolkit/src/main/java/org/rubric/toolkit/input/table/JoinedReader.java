package org.rubric.toolkit.input.table;

import java.io.IOException;
import java.io.Reader;

/** One text and then another. */
final class JoinedReader extends Reader {
    private final Reader first;
    private final Reader second;

    JoinedReader(Reader first, Reader second) {
        this.first = first;
        this.second = second;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int read = first.read(buffer, offset, length);
        return read < 0 ? second.read(buffer, offset, length) : read;
    }

    @Override
    public void close() throws IOException {
        first.close();
        second.close();
    }
}
