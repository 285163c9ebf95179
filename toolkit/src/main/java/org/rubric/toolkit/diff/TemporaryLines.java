package org.rubric.toolkit.diff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;
import org.rubric.read.UnreadableFileException;

/**
 * Lines that wait in a temporary file: all are added, and then taken in their order. They hold subjects' data, so only
 * the file's owner can read it, and the system deletes it however the process ends.
 */
final class TemporaryLines implements AutoCloseable {
    private static final int BUFFER = 1 << 16;

    private final FileChannel file;
    private final Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    private final DeflaterOutputStream compressed;
    private final DataOutputStream out;
    private @Nullable DataInputStream in;
    private long waiting;

    TemporaryLines() {
        try {
            file = FileChannel.open(Files.createTempFile("rubric-diff", null), READ, WRITE, DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw failure(e);
        }
        compressed = new DeflaterOutputStream(Channels.newOutputStream(file), deflater, BUFFER);
        out = new DataOutputStream(new BufferedOutputStream(compressed, BUFFER));
    }

    void add(String line) {
        byte[] bytes = line.getBytes(UTF_8);
        try {
            out.writeInt(bytes.length);
            out.write(bytes);
        } catch (IOException e) {
            throw failure(e);
        }
        waiting++;
    }

    boolean isEmpty() {
        return waiting == 0;
    }

    String take() {
        try {
            if (in == null) {
                out.flush();
                compressed.finish();
                in = new DataInputStream(new BufferedInputStream(
                        new InflaterInputStream(Channels.newInputStream(file.position(0))), BUFFER));
            }
            waiting--;
            return new String(in.readNBytes(in.readInt()), UTF_8);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public void close() {
        deflater.end();
        try {
            (in == null ? file : in).close();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private static UnreadableFileException failure(IOException cause) {
        return new UnreadableFileException("the old outcomes cannot be kept in a temporary file ("
                + cause.getMessage() + "); see that " + System.getProperty("java.io.tmpdir")
                + " can be written to and has room");
    }
}
