package org.rubric.launcher.diff;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import java.util.HashMap;
import java.io.IOException;
import java.util.Map;
import java.io.UncheckedIOException;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.BufferedOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** Many lines in little memory, to be struck off one by one. They are compressed, and are found by their fingerprints. */
final class Baseline {
    private final MessageDigest sha = sha256();
    private final Map<Fingerprint, Integer> counts = new HashMap<>();
    private final ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    private final Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    private final DataOutputStream lines =
            new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(compressed, deflater)));

    private record Fingerprint(long high, long low) {}

    void add(String line) {
        byte[] bytes = line.getBytes(UTF_8);
        counts.merge(fingerprint(bytes), 1, Integer::sum);
        try {
            lines.writeInt(bytes.length);
            lines.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Strikes off one such line, and says whether there was one. */
    boolean strike(String line) {
        return strike(line.getBytes(UTF_8));
    }

    private boolean strike(byte[] line) {
        Fingerprint fingerprint = fingerprint(line);
        Integer count = counts.remove(fingerprint);
        if (count != null && count > 1) {
            counts.put(fingerprint, count - 1);
        }
        return count != null;
    }

    /** Gives the lines that were not struck off, in their order. Nothing can be added afterwards. */
    void finish(Consumer<String> left) {
        try {
            lines.close();
            deflater.end();
            try (DataInputStream in = new DataInputStream(new BufferedInputStream(
                    new InflaterInputStream(new ByteArrayInputStream(compressed.toByteArray()))))) {
                while (!counts.isEmpty()) {
                    byte[] line = in.readNBytes(in.readInt());
                    if (strike(line)) {
                        left.accept(new String(line, UTF_8));
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Fingerprint fingerprint(byte[] line) {
        ByteBuffer digest = ByteBuffer.wrap(sha.digest(line));
        return new Fingerprint(digest.getLong(), digest.getLong());
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
