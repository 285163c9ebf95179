package org.rubric.launcher.console;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.rubric.toolkit.text.OutputException;

/** Wraps each failure to write results, so that it cannot be mistaken for a failure to read input. */
final class ResultStream extends FilterOutputStream {
    private final Runnable beforeOutput;
    private boolean outlivesReader;
    private boolean readerLeft;

    ResultStream(OutputStream out, Runnable beforeOutput) {
        super(out);
        this.beforeOutput = beforeOutput;
    }

    void outliveReader() {
        outlivesReader = true;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        if (readerLeft) {
            return;
        }
        beforeOutput.run();
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            OutputException failure = new OutputException(e);
            readerLeft = outlivesReader && failure.isClosedPipe();
            if (!readerLeft) {
                throw failure;
            }
        }
    }
}
