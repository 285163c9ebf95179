package org.rubric.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A test's own files. */
record Folder(Path path) {
    static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();
    static final Path RESOURCES = CHECKOUT.resolve("launcher/src/test/resources");

    Path write(String name, String text) {
        try {
            Path file = path.resolve(name);
            Files.createDirectories(file.getParent());
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
