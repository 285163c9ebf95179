package org.rubric.launcher.data;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.rubric.read.TextFiles;
import org.rubric.read.UnreadableFileException;

/** Reads a file that has one JSON value on each line. */
public final class JsonLines {
    private JsonLines() {}

    /** Gives each line that is not empty, with the fields by which an outcome names it. */
    public static void read(Path file, BiConsumer<String, Map<String, Object>> reader) {
        try (BufferedReader text = TextFiles.open(file)) {
            long number = 0;
            for (String line = text.readLine(); line != null; line = text.readLine()) {
                number++;
                if (!line.isBlank()) {
                    Map<String, Object> place = new LinkedHashMap<>();
                    place.put("file", file.toString());
                    place.put("line", number);
                    reader.accept(line, place);
                }
            }
        } catch (IOException e) {
            throw new UnreadableFileException(file + " cannot be read: " + e.getMessage());
        }
    }
}
