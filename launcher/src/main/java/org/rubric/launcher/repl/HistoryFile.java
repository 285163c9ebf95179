package org.rubric.launcher.repl;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.launcher.console.Console;

/** The file of earlier entries. They may hold subjects' values, so only its owner may read it. */
public final class HistoryFile {
    private static final String VARIABLE = "RUBRIC_HISTORY";

    private HistoryFile() {}

    /** Null if the user wants none, or it cannot be written. */
    public static @Nullable Path open(Map<String, String> environment, Console console) {
        String name = environment.getOrDefault(
                VARIABLE,
                environment.getOrDefault("HOME", System.getProperty("user.home")) + File.separator + ".rubric_history");
        if (name.isEmpty()) {
            return null;
        }
        try {
            Path file = Path.of(name);
            if (!Files.exists(file)) {
                Files.createFile(file);
                if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
                }
            }
            if (Files.isRegularFile(file) && Files.isWritable(file)) {
                return file;
            }
        } catch (IOException | InvalidPathException e) {
            // The note below says all that a user can act on.
        }
        console.note(name + " cannot be written, so this session's history is not kept; " + VARIABLE
                + " names another file");
        return null;
    }
}
