package org.rubric.toolkit.input.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.rubric.read.UnreadableFileException;

/** Cuts and damages a file in the same ways on every run. */
final class Damage {
    private static final int TRIES = 200;

    private Damage() {}

    /** A cut file must be refused or give every row. A file with changed bytes may also give other values. */
    static void assertOnlyClearErrors(Path file, byte[] whole) throws IOException {
        ReadTable intact = ReadTable.of(Files.write(file, whole));
        Random random = new Random(1);
        for (int i = 0; i < TRIES; i++) {
            // The length is odd, because nothing shows that a transport file was cut at the end of both a record and a
            // row.
            int length = random.nextInt(whole.length - 1) | 1;
            ReadTable cut = readOrRefuse(Files.write(file, Arrays.copyOf(whole, length)));
            assertThat(cut).as("cut to %d bytes", length).isIn(null, intact);

            byte[] changed = whole.clone();
            for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
                changed[random.nextInt(changed.length)] = (byte) random.nextInt(256);
            }
            readOrRefuse(Files.write(file, changed));
        }
    }

    private static ReadTable readOrRefuse(Path file) {
        try {
            return ReadTable.of(file);
        } catch (UnreadableFileException e) {
            assertThat(e.getMessage()).startsWith(file.toString()).doesNotContain("Exception", "null");
            return null;
        }
    }
}
