package org.rubric;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that holds what the product is expected to write. {@code -Dregenerate} rewrites each, for review in the diff. */
final class Golden {
    private Golden() {}

    static void assertHolds(Path file, String actual) throws IOException {
        if (System.getProperty("regenerate") != null) {
            Files.writeString(file, actual);
        }
        assertThat(actual).isEqualTo(Files.readString(file));
    }
}
