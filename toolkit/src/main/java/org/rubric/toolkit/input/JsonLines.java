package org.rubric.toolkit.input;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.rubric.read.TextFiles;
import org.rubric.read.UnreadableFileException;

/** Reads a file that has one JSON value on each line. */
public final class JsonLines {
    private JsonLines() {}

    /** The files to read for data that comes only as JSON Lines. Others in a folder are passed over. */
    public static List<DataFile> among(List<DataFile> files, String what, InputListener listener) {
        List<DataFile> others = files.stream()
                .filter(file -> file.type() != FileType.JSON_LINES)
                .toList();
        for (DataFile file : others) {
            if (file.named()) {
                throw new UnreadableFileException(file.path() + " is not a .jsonl file of " + what);
            }
        }
        if (others.size() == files.size()) {
            throw new UnreadableFileException("there is no data to run on: no .jsonl file of " + what + " was found");
        }
        DataFile.notePassedOver(others, "no " + what, listener);
        return files.stream().filter(file -> file.type() == FileType.JSON_LINES).toList();
    }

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
